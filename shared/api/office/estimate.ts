// What an order or a product would cost. Nothing is stored or reserved.
import { z } from 'zod';
import type { MaterialKind } from '../../kinds/material-settings.ts';
import type { Size } from '../../kinds/shape.ts';
import type { Unit } from '../../values/length.ts';
import type { Money } from '../../values/money.ts';
import type { StockKind } from '../../values/stock-kind.ts';
import { call } from '../call.ts';
import { id, quantity } from '../fields.ts';
import { sizes, type Sizing } from '../parts.ts';

export interface EstimateLine {
  material: string;
  materialKind: MaterialKind;
  /** What is taken, or the offcuts that are `left` over, whose total is negative. */
  kind: StockKind | 'left';
  /** Null for what is left, which has many sizes. */
  size: Size | null;
  count: number;
  /** A stock type's price, or else the piece's book value. */
  valueEach: Money | null;
  total: Money | null;
}

export interface Estimate {
  /** For `report/export`. */
  runId: string;
  /** The order's number and name, or the product's name. */
  name: string;
  /** Of a product. */
  count: number | null;
  sizing: Sizing | null;
  unit: Unit;
  currency: string | null;
  lines: EstimateLine[];
  /** The value of all that is taken, that of the offcuts left, and the difference. Lines without a value are left out. */
  taken: Money;
  left: Money;
  cost: Money;
  /** Pieces that fit no stock, and so are in no figure. */
  uncut: { material: string; pieces: number }[];
  /** Materials that are costed as if more could be bought, though the stock says otherwise. */
  short: string[];
}

export const estimateCalls = {
  'estimate/order': call(z.strictObject({ id })).returns<Estimate>(),
  'estimate/product': call(z.strictObject({ id, count: quantity, sizes: sizes.default([]) })).returns<Estimate>(),
};
