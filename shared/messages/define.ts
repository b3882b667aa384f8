import type { Language } from './language.ts';

/** One text in every language, in ICU message syntax. */
export type Translations = Record<Language, string>;

export function defineMessages<Key extends string>(messages: Record<Key, Translations>): Record<Key, Translations> {
  return messages;
}
