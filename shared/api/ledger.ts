// The ledger behind every count, and what must be bought.
import { z } from 'zod';
import type { MaterialKind } from '../kinds/material-settings.ts';
import type { Rate } from '../prices/rate.ts';
import type { Length } from '../values/length.ts';
import { LIMITS } from '../values/limits.ts';
import type { Money } from '../values/money.ts';
import type { StockKind } from '../values/stock-kind.ts';
import { call } from './call.ts';
import { actionId, id, name, rate, revision, stockCount } from './fields.ts';
import type { OrderRef } from './order-ref.ts';
import type { OrderShare, StockRow } from './stock.ts';

export type EntryKind = 'delivery' | 'cut' | 'correction' | 'reversal';

export interface LedgerEntry {
  id: number;
  /** An ISO moment. */
  at: string;
  kind: EntryKind;
  stockId: number;
  stockKind: StockKind;
  material: string;
  materialKind: MaterialKind;
  offcutNumber: number | null;
  length: Length;
  width: Length | null;
  /** Signed. */
  change: number;
  /** The count on hand after it. */
  balance: number;
  note: string;
  /** Those that a cut or its undo was for, that a delivery was for, or that had reserved what was removed. */
  orders: OrderRef[];
  /** `ledger/reverse` takes it. */
  reversible: boolean;
}

export interface PurchaseLine {
  materialId: number;
  material: string;
  materialKind: MaterialKind;
  length: Length;
  width: Length | null;
  /** Bars, sheets, or metres of edging. */
  /** What is lacking, whether or not it is on order. */
  count: number;
  /** Of `count`, what only keeps the least stock. */
  forMinStock: number;
  /** What is on order from the supplier; in one order's list, that order's share of it. */
  ordered: number;
  /** The purchases that are not yet delivered in full, the oldest first. */
  purchases: { id: number; at: string }[];
  supplier: string;
  article: string;
  /** Today's, of one bar. */
  price: Money | null;
  rate: Rate | null;
  /** Of one bar, in the unit of `rate`. */
  amountEach: number | null;
  total: Money | null;
  kg: number | null;
  /** The stock type to book the delivery on, while it exists. */
  stockId: number | null;
  /** Of `count`, the bars for parts that a plan had to leave uncut. */
  forUncut: number;
  orders: OrderRef[];
  /** In one order's list: the bars that `reservation/take` would take from other orders, which must then buy them. */
  heldByOthers: OrderShare[];
}

export interface PurchaseList {
  /** Null for the list over all open orders. */
  order: OrderRef | null;
  /** The other orders of its plans. Their lists hold the same bars, which are to be bought once. */
  sharedWith: OrderRef[];
  currency: string | null;
  /** By material, then length. */
  lines: PurchaseLine[];
  /** Of the lines that have a price. */
  total: Money;
  /** Parts that fit no stock length need a bar or sheet of at least this size. */
  longerBars: { material: string; length: Length; width?: Length; orders: OrderRef[] }[];
  /** Orders whose plan is counted here, but is out of date. */
  outOfDate: OrderRef[];
}

export const ledgerCalls = {
  /** The bars go to `orderId` first, and else to the plan that has waited longest. `heldFor` says where they went. */
  'stock/deliver': call(
    z.strictObject({
      actionId,
      id,
      revision,
      count: stockCount.min(1),
      note: name.default(''),
      orderId: id.optional(),
      /** It becomes the stock type's price. Reversing the entry takes that back too. */
      price: rate.extend({ per: rate.shape.per.nullable() }).optional(),
    }),
  ).returns<{ entryId: number; stock: StockRow; heldFor: OrderShare[] }>(),
  /** Sets the count to what is really there. `entryId` is null if it was right. */
  'stock/correct': call(
    z.strictObject({ actionId, id, revision, onHand: stockCount, note: name.default('') }),
  ).returns<{ entryId: number | null; stock: StockRow }>(),
  /** The newest first; `before` is the id of the last entry of the page before. */
  'ledger/list': call(
    z.strictObject({
      materialId: id.optional(),
      stockId: id.optional(),
      before: id.optional(),
      limit: z.int().min(1).max(500).default(100),
    }),
  ).returns<{ entries: LedgerEntry[]; more: boolean }>(),
  /** Undoes a delivery, a correction or a removal, once. `entryId` is the reversal's, which can be reversed in turn. */
  'ledger/reverse': call(z.strictObject({ entryId: id })).returns<{ entryId: number; stock: StockRow }>(),
  /** Gives an order the bars of a row that it lacks, from the orders that hold them. */
  'reservation/take': call(z.strictObject({ actionId, orderId: id, stockId: id })).returns<null>(),
  /** Undoes the `reservation/take` with this `actionId`. */
  'reservation/giveBack': call(z.strictObject({ actionId })).returns<null>(),
  /** What open orders need beyond the rack: of one order, or of all together with the least stock. */
  'purchase/list': call(z.strictObject({ orderId: id.optional() })).returns<PurchaseList>(),
  /** Notes lines of a list as ordered, and gives the purchases' ids. `ordered` is what the line showed, and must still hold. */
  'purchase/mark': call(
    z.strictObject({
      actionId,
      orderId: id.optional(),
      lines: z
        .array(z.strictObject({ stockId: id, count: stockCount.min(1), ordered: stockCount }))
        .max(LIMITS.partRows),
    }),
  ).returns<number[]>(),
  /** Nothing more is expected of these purchases. `cancelled: false` undoes it. */
  'purchase/cancel': call(
    z.strictObject({ ids: z.array(id).max(LIMITS.partRows), cancelled: z.boolean().default(true) }),
  ).returns<null>(),
};
