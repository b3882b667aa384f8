// Figures of the purchase list that the screen and the paper share.
import type { PurchaseLine } from '../api/ledger.ts';
import type { Language } from '../messages/language.ts';
import { RATE_UNIT_SIGN, supplierKey, toTwelveFigures } from '../prices/rate.ts';
import { formatNumber } from '../values/format.ts';

/** What is lacking and not yet on order. */
export function stillToOrder({ count, ordered }: PurchaseLine): number {
  return Math.max(0, count - ordered);
}

/** By the supplier's name. Lines without a supplier come last. */
export function bySupplier(lines: readonly PurchaseLine[]): { supplier: string; lines: PurchaseLine[] }[] {
  return [...Map.groupBy(lines, ({ supplier }) => supplierKey(supplier)).values()]
    .map((some) => ({ supplier: some[0].supplier, lines: some }))
    .sort((a, b) => Number(!a.supplier) - Number(!b.supplier) || a.supplier.localeCompare(b.supplier));
}

/** So many of a line in the unit that is priced. Null for a price by the piece. */
export function pricedAmount({ amountEach }: PurchaseLine, count: number): number | null {
  return amountEach === null ? null : toTwelveFigures(amountEach * count);
}

/** Such as "126.6 kg" or "0.0432 m³". */
export function pricedAmountText(line: PurchaseLine, count: number, language: Language): string {
  const amount = pricedAmount(line, count);
  if (amount === null || !line.rate) return '';
  const { per } = line.rate;
  return `${formatNumber(amount, language, per === 'm3' ? 4 : per === 'kg' ? 2 : 3)}\u00a0${RATE_UNIT_SIGN[per]}`;
}
