import { z } from 'zod';
import { TURNINGS } from '../bars/job.ts';
import { MATERIAL_KINDS, type MaterialKind } from '../kinds/material-settings.ts';
import type { Edging } from '../panels/edging.ts';
import { FIRST_CUTS } from '../panels/job.ts';
import type { Rate } from '../prices/rate.ts';
import { isSoundSection, SECTION_SHAPES } from '../prices/section.ts';
import { UNIT_LENGTH, type Length } from '../values/length.ts';
import { LIMITS } from '../values/limits.ts';
import type { Money } from '../values/money.ts';
import { STOCK_KINDS, type StockKind } from '../values/stock-kind.ts';
import { call } from './call.ts';
import {
  actionId,
  angle,
  edging,
  id,
  label,
  length,
  lengthOrZero,
  name,
  nothing,
  price,
  rate,
  revision,
  stockCount,
} from './fields.ts';
import type { OrderRef } from './order-ref.ts';

export interface Material extends MaterialFields {
  id: number;
  revision: number;
  kind: MaterialKind;
  /** Kept for past orders; not offered for new ones. */
  archived: boolean;
  /** What stands in the way of planning with it. */
  fault: 'no-stock' | 'mixed-pricing' | 'trims-too-long' | null;
}

/** Unlimited stock, the default, is `onHand: 0, canBuy: true`. New sheets, and metres of edging, are of the kind `bar`. */
export interface StockRow {
  id: number;
  /** Also rises with every ledger entry. */
  revision: number;
  materialId: number;
  kind: StockKind;
  length: Length;
  width: Length | null;
  /** Of one piece. It follows from `rate` where there is one. */
  price: Money | null;
  rate: Rate | null;
  supplier: string;
  article: string;
  minStock: number;
  onHand: number;
  canBuy: boolean;
  location: string;
  offcutNumber: number | null;
  /** The label, the angles, the grain and the edging are those of a surplus part. */
  label: string;
  angleStart: number;
  angleEnd: number;
  grain: boolean;
  edging: Edging | null;
  /** The order that left this offcut or surplus. */
  origin: OrderRef | null;
  archived: boolean;
  /** Of `onHand`, what open plans hold. */
  reserved: number;
  reservations: OrderShare[];
  /** Of one offcut or surplus part: its share of the bar that it came from. Null for bars, and without prices. */
  bookValue: Money | null;
}

/** So many bars of one plan, with that plan's orders. */
export interface OrderShare {
  planId: number;
  orders: OrderRef[];
  quantity: number;
}

/** What an order or a plan has used, and a material with stock on hand, is archived; anything else is deleted. `…/restore` undoes either. */
export type Removal = 'archived' | 'deleted';

export const materialFields = z.strictObject({
  name,
  kerf: lengthOrZero,
  trimStart: lengthOrZero,
  trimEnd: lengthOrZero,
  minOffcut: lengthOrZero,
  maxLengthsPerBar: z.int().min(1).max(1000).nullable(),
  /** Bars sawn at once, or sheets in a stack. */
  bundleSize: z.int().min(1).max(1000),
  kgPerMetre: z.number().positive().max(100_000).nullable(),
  depth: length.nullable(),
  turning: z.enum(TURNINGS),
  grip: lengthOrZero,
  /** Of a sheet material or an edging. */
  thickness: length.nullable(),
  /** Its sheets have a grain, which new parts then follow. */
  grain: z.boolean(),
  sheetTrim: lengthOrZero,
  stages: z.literal([2, 3]),
  firstCut: z.enum(FIRST_CUTS),
  minOffcutWidth: lengthOrZero,
  deductEdging: z.boolean(),
  preMilling: lengthOrZero,
  /** Of an edging: added to each banded edge. */
  overlength: lengthOrZero,
  section: z
    .strictObject({ shape: z.enum(SECTION_SHAPES), sizes: z.array(length).max(3) })
    .refine(isSoundSection)
    .nullable(),
  /** In kg/m³. */
  density: z.number().positive().max(100_000).nullable(),
  /** Added to each part's length, and to a panel's width, for later machining. */
  allowance: lengthOrZero.max(UNIT_LENGTH.m, 'allowance.tooLarge'),
});
export type MaterialFields = z.infer<typeof materialFields>;

export const stockFields = z.strictObject({
  length,
  /** For a sheet material, and for no other. */
  width: length.nullable(),
  /** A new price without a rate ends the row's rate. */
  price: price.nullable(),
  rate: rate.nullable(),
  supplier: name,
  /** The supplier's number for it. */
  article: name,
  /** What should stay free on the rack. Anything less is on the purchase list. */
  minStock: stockCount,
  /** A change is booked as a correction. */
  onHand: stockCount,
  /** Only for bars. */
  canBuy: z.boolean(),
  location: name,
  label,
  angleStart: angle,
  angleEnd: angle,
  /** These two are a surplus panel's. */
  grain: z.boolean(),
  edging: edging.nullable(),
});
export type StockFields = z.infer<typeof stockFields>;

const newStock = stockFields.partial().required({ length: true });
export type NewStock = z.infer<typeof newStock>;

export const stockCalls = {
  /** By name, the archived ones included. */
  'material/list': call(nothing).returns<Material[]>(),
  /** With `bar`, its first stock type too. A name in use is refused; an archived material of that name comes back. */
  'material/create': call(
    materialFields
      .partial()
      .extend({ actionId, name, kind: z.enum(MATERIAL_KINDS).default('bars'), bar: newStock.optional() }),
  ).returns<Material>(),
  /** Trims that leave nothing of its longest bar are refused, here and in `material/create`. */
  'material/save': call(z.strictObject({ id, revision, changes: materialFields.partial() })).returns<Material>(),
  /** Books out what is on hand; `material/restore` books it back. */
  'material/remove': call(z.strictObject({ id })).returns<Removal>(),
  'material/restore': call(z.strictObject({ id })).returns<Material>(),

  /** Of one material or of all: bars, offcuts, then surplus, the longest first. Used-up offcuts and surplus are left out. */
  'stock/list': call(z.strictObject({ materialId: id.optional(), withArchived: z.boolean().default(false) })).returns<
    StockRow[]
  >(),
  /** Bars are unlimited unless told otherwise. An offcut gets the next number; it and surplus count 1 unless told. */
  'stock/add': call(
    newStock.extend({ actionId, materialId: id, kind: z.enum(STOCK_KINDS).default('bar') }),
  ).returns<StockRow>(),
  /**
   * Also corrects an offcut to what was really left. A new shape for a row that a plan has used gives another `id`.
   * A new rate goes to the material's other sizes too.
   */
  'stock/save': call(z.strictObject({ id, revision, changes: stockFields.partial() })).returns<StockRow>(),
  /** Turns surplus parts with square ends into offcuts, or such offcuts back. Gives the rows that they become. */
  'stock/convert': call(
    z.strictObject({ ids: z.array(id).max(LIMITS.partRows), to: z.enum(['offcut', 'surplus']) }),
  ).returns<StockRow[]>(),
  /** Books out what is on hand; `stock/restore` books it back. */
  'stock/remove': call(z.strictObject({ id })).returns<Removal>(),
  'stock/restore': call(z.strictObject({ id })).returns<StockRow>(),
};
