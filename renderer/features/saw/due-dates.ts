import { getLocalTimeZone, today } from '@internationalized/date';
import { format, t } from '../../composables/text.ts';

/** How many days ahead the list reaches. */
export const SPANS = { today: 0, week: 7, all: null } as const;
export type Span = keyof typeof SPANS;

export function dayAfter(days: number): string {
  return today(getLocalTimeZone()).add({ days }).toString();
}

export function dueHeading(dueDate: string | null): string {
  if (dueDate === null) return t('saw.noDueDate');
  if (dueDate <= dayAfter(0)) return t(dueDate === dayAfter(0) ? 'saw.dueToday' : 'saw.overdue');
  return t('saw.dueOn', { date: format.date(dueDate) });
}
