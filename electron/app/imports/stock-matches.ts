// Finds the stock type that a row of a stock list is about. The preview and the import both use it.
import type { BarSettings } from '../../../db/tables/imports.ts';
import type { NewStock, StockFields } from '../../../shared/api/stock.ts';
import { sizeKey, sizeOf } from '../../../shared/kinds/shape.ts';
import type { ReadRow } from '../../../shared/part-lists/list-reading.ts';
import type { StockKind } from '../../../shared/values/stock-kind.ts';

type KnownBar = Pick<StockFields, 'length' | 'width' | 'price' | 'canBuy' | 'location'> & { kind: StockKind };

export interface ListedStock extends NewStock {
  kind: StockKind;
  /** Set where the list does not state `canBuy`, so that it only holds for a new row. */
  isCanBuyGuessed?: boolean;
}

export function listedStock({
  length,
  quantity,
  label,
  angleStart,
  angleEnd,
  stock,
  panel,
}: Required<Pick<ReadRow, 'stock'>> & ReadRow): ListedStock {
  const { kind, price, rate, location, canBuy, isCounted, statesCanBuy } = stock;
  const size = sizeOf({ length, ...panel });
  if (kind === 'bar')
    return { kind, ...size, price, rate, location, canBuy, isCanBuyGuessed: !statesCanBuy, onHand: quantity };
  const ofPart = kind === 'surplus' ? { label, angleStart, angleEnd } : {};
  return { kind, ...size, price, location, onHand: isCounted ? quantity : 1, ...ofPart };
}

/**
 * For each row of one material, the bar or sheet of its size that it delivers to or updates. A bar that one row describes
 * exactly is not updated by another, so a list can hold one length at two prices.
 */
export function matchBars<Bar extends KnownBar>(
  stock: readonly Bar[],
  rows: readonly ListedStock[],
): (Bar | undefined)[] {
  const barsOfSize = Map.groupBy(
    stock.filter(({ kind }) => kind === 'bar'),
    sizeKey,
  );
  const candidates = (row: ListedStock): Bar[] => (row.kind === 'bar' ? (barsOfSize.get(sizeKey(row)) ?? []) : []);
  const exact = rows.map((row) => candidates(row).find((bar) => Object.keys(changesTo(bar, row)).length === 0));
  const taken = new Set(exact);
  return rows.map((row, at) => {
    if (exact[at]) return exact[at];
    const free = candidates(row).filter((bar) => !taken.has(bar));
    const alike =
      free.find(({ location }) => location === row.location) ?? free.find(({ price }) => price === row.price);
    const bar = alike ?? free[0];
    taken.add(bar);
    return bar;
  });
}

/** An empty cell changes nothing. */
export function changesTo(bar: KnownBar, row: ListedStock): BarSettings {
  const { price, rate, location, canBuy, isCanBuyGuessed } = row;
  return {
    ...(typeof price === 'number' && price !== bar.price && { price, ...(rate && { rate }) }),
    ...(location && location !== bar.location && { location }),
    ...(canBuy !== undefined && !isCanBuyGuessed && canBuy !== bar.canBuy && { canBuy }),
  };
}
