import { IntlMessageFormat } from 'intl-messageformat';
import { catalogue, type MessageCode } from './catalogue.ts';
import { LOCALE, type Language } from './language.ts';

export type MessageValues = Record<string, string | number>;

/** A text that is not yet in any language. */
export interface Message {
  code: MessageCode;
  values?: MessageValues;
}

export type Translate = (code: MessageCode, values?: MessageValues) => string;

const compiled = new Map<string, IntlMessageFormat>();

// Plural counts are grouped as `formatNumber` groups them: 4556, but 19,780.
const formatters = {
  getNumberFormat: memoised((locale, options) => new Intl.NumberFormat(locale, { useGrouping: 'min2', ...options })),
  getDateTimeFormat: memoised((locale, options) => new Intl.DateTimeFormat(locale, options)),
  getPluralRules: memoised((locale, options) => new Intl.PluralRules(locale, options)),
};

function memoised<Format>(
  make: (locale: Intl.LocalesArgument, options?: object) => Format,
): (locale?: Intl.LocalesArgument, options?: object) => Format {
  const made = new Map<string, Format>();
  return (locale, options) => {
    const key = JSON.stringify([locale, options]);
    const format = made.get(key) ?? make(locale, options);
    made.set(key, format);
    return format;
  };
}

/** A text that has words for sheets or edging too speaks of bars unless it is told otherwise. */
const OF_BARS = { stock: 'bars', kind: 'bars' };

export function translate(language: Language, code: MessageCode, values?: MessageValues): string {
  const key = `${language} ${code}`;
  const format =
    compiled.get(key) ??
    new IntlMessageFormat(catalogue[code][language], LOCALE[language], undefined, { ignoreTag: true, formatters });
  compiled.set(key, format);
  return String(format.format({ ...OF_BARS, ...values }));
}

export function translator(language: Language): Translate {
  return (code, values) => translate(language, code, values);
}
