import { LOCALE, type Language } from '../messages/language.ts';
import { moneyAsNumber, type Money } from './money.ts';

const numberFormats = new Map<string, Intl.NumberFormat>();

// Making a formatter costs far more than using one.
function formatWith(value: number, language: Language, options: Intl.NumberFormatOptions): string {
  const key = language + JSON.stringify(options);
  const format = numberFormats.get(key) ?? new Intl.NumberFormat(LOCALE[language], options);
  numberFormats.set(key, format);
  return format.format(value);
}

/** Grouped only from five digits on, and without trailing zeros: 4556, 19,780, 4555.19. */
export function formatNumber(value: number, language: Language, mostDecimals = 0): string {
  return formatWith(value, language, { maximumFractionDigits: mostDecimals, useGrouping: 'min2' });
}

export function formatPercent(share: number, language: Language): string {
  return `${formatNumber(share * 100, language, 2)}\u00a0%`;
}

/** `currency` is an ISO 4217 code, or null for a bare amount. */
export function formatMoney(money: Money, currency: string | null, language: Language): string {
  const digits = { minimumFractionDigits: 2, maximumFractionDigits: 4 };
  // A workshop has one currency, so $ needs no US before it.
  const sign = currency ? ({ style: 'currency', currency, currencyDisplay: 'narrowSymbol' } as const) : {};
  return formatWith(moneyAsNumber(money), language, { ...digits, ...sign });
}

export const DATE_ORDERS = ['day-first', 'month-first'] as const;

export interface DateStyle {
  language: Language;
  dateOrder?: (typeof DATE_ORDERS)[number] | null;
}

/** Only English is written both ways. */
export function isMonthFirst({ language, dateOrder }: DateStyle): boolean {
  return language === 'en' && dateOrder === 'month-first';
}

export function dateLocale(style: DateStyle): string {
  return isMonthFirst(style) ? 'en-US' : LOCALE[style.language];
}

/** `date` is a day such as 2026-12-21, or a full ISO moment, which is shown as its local day. */
export function formatDate(date: string, style: DateStyle): string {
  const moment = new Date(date.length === 10 ? `${date}T12:00:00` : date);
  return moment.toLocaleDateString(dateLocale(style), { dateStyle: 'medium' });
}
