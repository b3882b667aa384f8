// What orders have cost, and what they would have cost. Nothing here books anything.
import { z } from 'zod';
import type { MaterialKind } from '../kinds/material-settings.ts';
import type { Message } from '../messages/translate.ts';
import type { Length } from '../values/length.ts';
import type { Money } from '../values/money.ts';
import { call } from './call.ts';
import { id, length, price } from './fields.ts';
import type { OrderRef } from './order-ref.ts';

/**
 * What became of new bars: `stockLength` is the sum of the other four lengths, and `cost.bars` of the four costs.
 * Orders that share a bar share it by the length of their pieces, so `bars` can be a fraction.
 */
export interface Consumption {
  /** New bars. An offcut that is used again was counted with the bar that it came from. */
  bars: number;
  stockLength: Length;
  /** Of the pieces that orders got, from the saw or from the shelf. */
  partsLength: Length;
  /** What the shelf and the offcuts grew by; negative where they gave more than they got. */
  surplusLength: Length;
  offcutLength: Length;
  /** With sawdust, trims, spoiled pieces, and offcuts that were written off. */
  scrapLength: Length;
  /** The pieces' share of the new bars, and of whatever offcuts and shelf shrank by. */
  yield: number;
  /** New sheets. They are in none of the lengths, and in `yield` only where there are no bars. */
  sheets: number;
  /** What became of the sheets, in square metres, in the same way. Null without sheet materials. */
  area: { stock: number; parts: number; surplus: number; offcuts: number; scrap: number; yield: number } | null;
  /** The edging that was taken. It is in no other length. */
  edgingLength: Length;
  /** Of bars, sheets and edging together. `material` is the material cost: the pieces and the scrap. Null where nothing has a price. */
  cost: { bars: Money; parts: Money; scrap: Money; offcuts: Money; surplus: Money; material: Money } | null;
  /** Null where nothing has a mass. */
  kg: { bars: number; scrap: number; offcuts: number } | null;
  /** Some of the bars have no price, and `cost` leaves them out. */
  someUnpriced: boolean;
}

export interface MaterialConsumption extends Consumption {
  materialId: number;
  material: string;
  kind: MaterialKind;
}

export interface CostCurrency {
  /** That of the plans, whatever the workshop's is now. */
  currency: string | null;
  /** Some plans were made in these, and the costs leave them out. */
  otherCurrencies: string[];
}

/** A bought-in item, at the price that it had when its order was planned. */
export interface ItemCost {
  materialId: number;
  material: string;
  count: number;
  price: Money | null;
  total: Money | null;
}

export interface CostOfItems {
  items: ItemCost[];
  /** The material cost and the items together; null where nothing has a price. */
  withItems: Money | null;
}

export interface OrderCost extends CostCurrency, CostOfItems {
  /** The orders that it has shared bars with. Its figures are then its share. */
  sharedWith: OrderRef[];
  materials: MaterialConsumption[];
  /** Of what is cut. */
  total: Consumption;
}

/** An item that was taken at several prices has a line for each. */
export interface Review extends CostCurrency, CostOfItems {
  /** The oldest first; months without use are left out. */
  months: { month: string; materials: MaterialConsumption[]; total: Consumption }[];
  /** Items count in the month in which the last of their order's own plans was cut. */
  itemsByMonth: (ItemCost & { month: string })[];
  materials: MaterialConsumption[];
  total: Consumption;
}

export interface LengthTrial {
  /** Positions in the offers: one, or all of them for the trial that mixes them freely. */
  offers: number[];
  /** Sums over the orders done so far. */
  ordersDone: number;
  bars: number;
  price: Money;
  yield: number;
  /** Pieces too large for these sizes, which `price` leaves out. */
  uncutPieces: number;
  /** Each order's price is proved least. */
  optimal: boolean;
}

export interface LengthComparison {
  done: boolean;
  failure: Message | null;
  /** Those of the chosen orders that have parts of the material. */
  orders: number;
  trials: LengthTrial[];
  /** The same replanning with the material's own bars at today's prices. Null where those have no price. */
  current: LengthTrial | null;
  /** What their own plans took of it, without recuts. */
  actual: Consumption;
}

export const month = z.string().regex(/^\d{4}-\d{2}$/);
export const runId = z.string().max(64);

export const reportsCalls = {
  /** What is cut and what is planned, recuts included, at the prices that the plans were made with. */
  'order/cost': call(z.strictObject({ id })).returns<OrderCost>(),
  /** By the month of cutting, such as 2026-12. `withPlanned` adds what is not yet marked as cut, in its plan's month. */
  'review/get': call(
    z.strictObject({ from: month.optional(), to: month.optional(), withPlanned: z.boolean().default(false) }),
  ).returns<Review>(),
  /** Replans each order's parts of one material with each of a supplier's sizes, in the background. Only sheets have a width. */
  'lengths/start': call(
    z.strictObject({
      materialId: id,
      offers: z
        .array(z.strictObject({ length, width: length.optional(), price }))
        .min(1)
        .max(20),
      orderIds: z.array(id).min(1).max(500),
    }),
  ).returns<{ runId: string }>(),
  'lengths/progress': call(z.strictObject({ runId })).returns<LengthComparison>(),
  'lengths/cancel': call(z.strictObject({ runId })).returns<null>(),
};
