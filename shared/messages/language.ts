export const LANGUAGES = ['en', 'hr', 'de'] as const;
export type Language = (typeof LANGUAGES)[number];

export type DecimalSign = 'point' | 'comma';

export const LOCALE: Readonly<Record<Language, string>> = { en: 'en-GB', hr: 'hr-HR', de: 'de-DE' };
export const DECIMAL_SIGN: Readonly<Record<Language, DecimalSign>> = { en: 'point', hr: 'comma', de: 'comma' };
