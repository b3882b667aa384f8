import { LOCALE, type Language } from '../../../shared/messages/language.ts';
import { fold } from '../../../shared/values/fold.ts';
import { isMonthFirst, type DateStyle } from '../../../shared/values/format.ts';

const ISO = /^(?<year>\d{4})-(?<first>\d\d?)-(?<second>\d\d?)$/;
const DIGITS_ALONE = /^(?<first>\d\d)(?<second>\d\d)(?<year>\d\d|\d{4})$/;
const SPACED = /^(?<first>\d\d?|[a-z]{3,})[ ./-]+(?<second>\d\d?|[a-z]{3,})(?:[ ,./-]+(?<year>\d\d|\d{4}))?\.?$/;

function monthNumber(typed: string, language: Language): number {
  if (/^\d/.test(typed)) return Number(typed);
  const { format } = new Intl.DateTimeFormat(LOCALE[language], { month: 'long' });
  const names = Array.from({ length: 12 }, (_, month) => fold(format(new Date(2000, month))));
  // Three letters tell the months apart, also where a date declines them, as Croatian does.
  return names.findIndex((name) => name.startsWith(typed.slice(0, 3))) + 1;
}

/** Which day a date without a year is: the one nearest to today, the last up to today, or the first from a given day. */
export type YearRule = 'nearest' | 'past' | { from: string };

function impliedYear(month: number, day: number, today: Date, rule: YearRule): number {
  const after = (otherMonth: number, otherDay: number): number => month - otherMonth || day - otherDay;
  // Typed in December, 15.1. means next January.
  if (rule === 'nearest') return today.getFullYear() + Math.round((today.getMonth() + 1 - month) / 12);
  if (rule === 'past') return today.getFullYear() - Number(after(today.getMonth() + 1, today.getDate()) > 0);
  const [year, fromMonth, fromDay] = rule.from.split('-').map(Number);
  return year + Number(after(fromMonth, fromDay) < 0);
}

/** A day such as 2027-01-15, or null. A month's name may stand on either side of the day. */
export function parseDay(text: string, style: DateStyle, today: Date, rule: YearRule = 'nearest'): string | null {
  const typed = fold(text).trim();
  const parts = (ISO.exec(typed) ?? DIGITS_ALONE.exec(typed) ?? SPACED.exec(typed))?.groups;
  if (!parts) return null;
  const { first, second } = parts;
  const monthLeads = /^\d/.test(second) && (isMonthFirst(style) || ISO.test(typed) || /^\D/.test(first));
  const month = monthNumber(monthLeads ? first : second, style.language);
  const day = Number(monthLeads ? second : first);
  const year = parts.year ? Number(parts.year.padStart(4, '20')) : impliedYear(month, day, today, rule);
  const date = new Date(Date.UTC(year, month - 1, day));
  // A day that its month does not have runs over into another month.
  return year >= 1900 && date.getUTCMonth() === month - 1 ? date.toISOString().slice(0, 10) : null;
}
