import type { StockKind } from '../../../shared/values/stock-kind.ts';

/** The heading of each is the text `rack.<column>`. */
export type StockColumn =
  | 'number'
  | 'label'
  | 'length'
  | 'barPrice'
  | 'price'
  | 'onHand'
  | 'reserved'
  | 'free'
  | 'canBuy'
  | 'location'
  | 'origin'
  | 'material';

export const STOCK_COLUMNS: Record<StockKind, readonly StockColumn[]> = {
  bar: ['length', 'barPrice', 'onHand', 'reserved', 'free', 'canBuy', 'location'],
  offcut: ['number', 'length', 'price', 'onHand', 'reserved', 'free', 'location', 'origin'],
  surplus: ['label', 'length', 'onHand', 'reserved', 'free', 'location', 'origin'],
};

export function isFigure(column: StockColumn): boolean {
  return !['number', 'label', 'canBuy', 'location', 'origin', 'material'].includes(column);
}

/** What a row's buttons open. */
export type StockDialog = 'delivery' | 'correction' | 'ledger' | 'angles';
