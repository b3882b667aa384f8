import type { Consumption } from '../../../shared/api/reports.ts';
import { lengthInUnit, type Length } from '../../../shared/values/length.ts';
import { stockWordOf, type StockWord } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { useSettings } from '../../stores/settings.ts';

export interface UsageLine {
  name: string;
  usage: Consumption;
  /** A `detail` stands under its `total`. */
  rank?: 'total' | 'detail';
}

/** A line that has nothing at all counts as one of bars. */
export function hasBars(usage: Consumption): boolean {
  const { stockLength, partsLength, scrapLength, area, edgingLength } = usage;
  return Boolean(stockLength || partsLength || scrapLength) || (!area && !edgingLength);
}

export function isEdging(usage: Consumption): boolean {
  return !hasBars(usage) && !usage.area;
}

export function stockWordOfUsage(all: readonly Consumption[]): StockWord {
  return stockWordOf({ bars: all.filter(hasBars).length, sheets: all.filter(({ area }) => area).length });
}

/** Many bars end to end: in metres, or in feet where the workshop measures in inches. */
export function totalLengthText(length: Length): string {
  return useSettings().settings.unit === 'in'
    ? t('costs.feet', { length: format.number(lengthInUnit(length, 'in') / 12, 1) })
    : t('costs.metres', { length: format.number(lengthInUnit(length, 'm'), 2) });
}

export function massText(kg: number): string {
  return t('toBuy.kg', { kg: format.number(kg, 1) });
}

/** What the totals of a table leave out; empty if nothing. */
export function omissionsText({ unpriced, unweighed }: { unpriced: boolean; unweighed: boolean }): string {
  return [unpriced && t('costs.someUnpriced'), unweighed && t('costs.someUnweighed')].filter(Boolean).join(' ');
}
