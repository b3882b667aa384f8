import { DECIMAL_SIGN, type DecimalSign, type Language } from '../messages/language.ts';

export const CSV_SEPARATORS = ['comma', 'semicolon', 'tab'] as const;

export interface CsvStyle {
  separator: (typeof CSV_SEPARATORS)[number];
  decimal: DecimalSign;
}

/** What Excel expects where this language is spoken. */
export function usualCsvStyle(language: Language): CsvStyle {
  const decimal = DECIMAL_SIGN[language];
  return { separator: decimal === 'comma' ? 'semicolon' : 'comma', decimal };
}
