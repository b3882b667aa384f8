// Months are written as 2026-12.
import { LOCALE, type Language } from '../../shared/language.ts';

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

export function monthName(month: string, language: Language, style: 'short' | 'long'): string {
  const options = style === 'long' ? ({ month: 'long', year: 'numeric' } as const) : ({ month: 'short' } as const);
  return new Date(`${month}-15T12:00:00`).toLocaleDateString(LOCALE[language], options);
}
