// The words of an estimate, for the screen and for paper.
import type { Estimate } from '../api/office/estimate.ts';
import type { Language } from '../messages/language.ts';
import type { Translate } from '../messages/translate.ts';
import { formatNumber } from '../values/format.ts';
import type { Money } from '../values/money.ts';
import { sizedName } from './sizing.ts';

/** Such as "8 × Table, 1600 × 800". */
export function estimateSubject({ name, count, sizing }: Estimate, language: Language): string {
  return count === null ? name : `${formatNumber(count, language)} × ${sizedName(name, sizing, language)}`;
}

/** The last is the material cost. None where nothing has a price. */
export function estimateTotals(
  { lines, taken, left, cost, count }: Estimate,
  t: Translate,
): { label: string; amount: Money }[] {
  if (lines.every(({ total }) => total === null)) return [];
  return [
    ...(left > 0 ? [{ label: t('estimate.taken'), amount: taken }] : []),
    ...(count && count > 1 ? [{ label: t('estimate.each'), amount: Math.round(cost / count) }] : []),
    { label: t('costs.title'), amount: cost },
  ];
}

/** What makes the cost too low, or less sure. */
export function estimateWarnings({ lines, uncut, short }: Estimate, t: Translate): string[] {
  const unpriced = [...new Set(lines.filter(({ total }) => total === null).map(({ material }) => material))];
  return [
    ...(unpriced.length > 0 ? [t('estimate.unpriced', { materials: unpriced.join(', ') })] : []),
    ...uncut.map((each) => t('estimate.uncut', each)),
    ...short.map((material) => t('estimate.short', { material })),
  ];
}
