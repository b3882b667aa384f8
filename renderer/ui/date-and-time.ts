import { LOCALE } from '../../shared/language.ts';
import { locale } from './use-text.ts';

/** `moment` is an ISO moment. */
export function dateAndTime(moment: string): string {
  return new Date(moment).toLocaleString(LOCALE[locale.language], { dateStyle: 'medium', timeStyle: 'short' });
}
