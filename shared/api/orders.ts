import { z } from 'zod';
import { LANGUAGES } from '../messages/language.ts';
import { UNITS, type Length } from '../values/length.ts';
import type { Money } from '../values/money.ts';
import { call } from './call.ts';
import { actionId, day, id, name, note, position, revision } from './fields.ts';
import type { OrderRef } from './order-ref.ts';
import type { PartList } from './parts.ts';
import type { PlanSummary } from './plans.ts';

const ORDER_STATES = ['draft', 'planned', 'partly-cut', 'cut', 'cancelled'] as const;
export type OrderState = (typeof ORDER_STATES)[number];

export const orderFields = z.strictObject({
  number: name,
  name,
  customer: name,
  dueDate: day.nullable(),
  note,
  /** Of typing and display only: changing it changes no length. */
  unit: z.enum(UNITS),
  /** Use what is on the rack first. */
  rackFirst: z.boolean(),
  /** Take matching surplus parts from the shelf, and cut that many fewer. */
  useShelf: z.boolean(),
});
export type OrderFields = z.infer<typeof orderFields>;

/** So many of a product, with the copy of its parts that was made when it was added. */
export interface OrderProduct {
  id: number;
  productId: number;
  name: string;
  count: number;
  /** For one product, with its formulas worked out. The variables have the values that were ordered. */
  parts: PartList;
}

export interface OrderHead extends OrderFields {
  id: number;
  /** Of the fields and the product counts. The parts have their own. */
  revision: number;
  /** Another order has the same number. That is allowed, but worth a hint. */
  numberShared: boolean;
  state: OrderState;
  archived: boolean;
  /** An ISO moment. */
  createdAt: string;
  /** The plan that was chosen last, recuts aside. */
  planId: number | null;
}

export interface Order extends OrderHead {
  parts: PartList;
  products: OrderProduct[];
  /** The products that have changed since this order took its copy of them. None once it is cut or cancelled. */
  changedProductIds: number[];
  /** The same by the `id` of each line, since an order can hold one product in several sizes. */
  changedLineIds: number[];
  /** Its plan is of the first release, whose sheet has a letter for each row, even where two are equal. */
  marksEachRow: boolean;
  /** Of the materials of which pieces are cut: the allowance that the order began with, and keeps. */
  keptAllowances: { materialId: number; allowance: Length }[];
  /** The newest first; earlier plans and recuts too. */
  plans: PlanSummary[];
  /** Pieces of this order that the surplus shelf could give, whether or not `useShelf` is on. */
  shelfOffer: number;
  /** Its cut pieces that an edit has made needless, as far as they lie free on the shelf. */
  needless: { stockId: number; quantity: number; isSquare: boolean }[];
  /** The other unfinished orders of its plan, which lose that plan if this one is planned again, cancelled or deleted. */
  sharesPlanWith: OrderRef[];
}

export interface OrderSummary extends OrderRef {
  customer: string;
  dueDate: string | null;
  createdAt: string;
  state: OrderState;
  archived: boolean;
  outOfDate: boolean;
  hasUncut: boolean;
  pieces: number;
  piecesCut: number;
  /** The material cost with the items, as `order/cost` gives it; null without a plan or prices. `partial` if it leaves some out. */
  cost: { amount: Money; currency: string | null; partial: boolean } | null;
  /** Bars that its open plans need beyond the rack. Those of a shared plan count for each order that waits for them. */
  barsToBuy: number;
  sheetsToBuy: number;
  /** In metres. */
  edgingToBuy: number;
  materials: string[];
  /** As in `Order`. */
  sharesPlanWith: OrderRef[];
}

const ORDER_SORTS = ['created', 'number', 'name', 'customer', 'dueDate', 'state'] as const;

const orderQuery = z.strictObject({
  /** Each word must occur in the number, name, customer, note, a label, a product or a material, whatever its case and accents. */
  search: name.default(''),
  /** None means all. */
  states: z.array(z.enum(ORDER_STATES)).max(ORDER_STATES.length).default([]),
  /** Which date `from` and `to` bound; both days are included. */
  date: z.enum(['created', 'dueDate']).default('created'),
  from: day.optional(),
  to: day.optional(),
  materialId: id.optional(),
  /** Null lists both. */
  archived: z.boolean().nullable().default(false),
  sort: z.enum(ORDER_SORTS).default('created'),
  descending: z.boolean().default(true),
  offset: position.default(0),
  limit: z.int().min(1).max(500).default(50),
});
export type OrderQuery = z.output<typeof orderQuery>;

export const ordersCalls = {
  'order/list': call(orderQuery).returns<{ orders: OrderSummary[]; more: boolean }>(),
  'order/get': call(z.strictObject({ id })).returns<Order>(),
  /** Gets the year's next number, such as 2026-014, and the workshop's unit, unless told otherwise. */
  'order/create': call(orderFields.partial().extend({ actionId })).returns<Order>(),
  /** The steel strip order of 1983, with its material, named in `language`. */
  'order/createExample': call(z.strictObject({ actionId, language: z.enum(LANGUAGES).optional() })).returns<Order>(),
  /** A new draft with the same customer, parts and products. */
  'order/repeat': call(z.strictObject({ actionId, id })).returns<Order>(),
  'order/save': call(z.strictObject({ id, revision, changes: orderFields.partial() })).returns<OrderHead>(),
  'order/archive': call(z.strictObject({ id, archived: z.boolean() })).returns<OrderHead>(),
  /** Frees what its plans have reserved. `cancelled: false` undoes it. */
  'order/cancel': call(z.strictObject({ id, cancelled: z.boolean() })).returns<OrderHead>(),
  /** Refused once something is cut. `order/restore` undoes it. */
  'order/remove': call(z.strictObject({ id })).returns<null>(),
  'order/restore': call(z.strictObject({ id })).returns<OrderHead>(),
};
