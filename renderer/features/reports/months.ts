// Months are written as 2026-12.
import { LOCALE, type Language } from '../../../shared/messages/language.ts';

export const PERIODS = ['twelveMonths', 'thisYear', 'lastYear', 'all'] as const;
export type Period = (typeof PERIODS)[number];

const serialOf = (month: string): number => Number(month.slice(0, 4)) * 12 + Number(month.slice(5)) - 1;
const monthOf = (serial: number): string => `${Math.floor(serial / 12)}-${String((serial % 12) + 1).padStart(2, '0')}`;

export function boundsOf(period: Period, today: Date): { from?: string; to?: string } {
  if (period === 'all') return {};
  const january = today.getFullYear() * 12;
  const now = january + today.getMonth();
  const [from, to] = {
    twelveMonths: [now - 11, now],
    thisYear: [january, january + 11],
    lastYear: [january - 12, january - 1],
  }[period];
  return { from: monthOf(from), to: monthOf(to) };
}

/** Both are included. */
export function monthsBetween(from: string, to: string): string[] {
  return Array.from({ length: serialOf(to) - serialOf(from) + 1 }, (_, step) => monthOf(serialOf(from) + step));
}

const STYLES = { short: { month: 'short' }, long: { month: 'long', year: 'numeric' } } as const;
/** Making a format takes far longer than using it, and a chart of ten years names a thousand months. */
const formats = new Map<string, Intl.DateTimeFormat>();

export function monthName(month: string, language: Language, style: keyof typeof STYLES): string {
  const format = formats.get(language + style) ?? new Intl.DateTimeFormat(LOCALE[language], STYLES[style]);
  formats.set(language + style, format);
  return format.format(new Date(`${month}-15T12:00:00`));
}
