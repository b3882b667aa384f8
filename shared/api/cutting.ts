// The saw's work: what waits for it, and booking what it has done.
import { z } from 'zod';
import type { MaterialKind } from '../kinds/material-settings.ts';
import type { Length } from '../values/length.ts';
import { LIMITS } from '../values/limits.ts';
import type { StockKind } from '../values/stock-kind.ts';
import { call } from './call.ts';
import { actionId, day, id, label, length, lengthOrZero, position, quantity, revision } from './fields.ts';
import type { OrderRef } from './order-ref.ts';
import type { PlanSummary, StoredPlan } from './plans.ts';
import type { OrderShare, StockRow } from './stock.ts';

const cutSelection = z.strictObject({
  material: position,
  layouts: z
    .array(position)
    .max(10 * LIMITS.partRows)
    .optional(),
  /** With `layouts`: books only so many that this many of their bars are cut in all. */
  upTo: quantity.optional(),
});
export type CutSelection = z.infer<typeof cutSelection>;

/** Stock that other orders hold, and that a booking would take. */
export interface TakenStock {
  material: string;
  materialKind: MaterialKind;
  kind: StockKind;
  length: Length;
  width: Length | null;
  from: OrderShare[];
}

/** A plan of which something is still to be cut. */
export interface PlanAtSaw extends PlanSummary {
  /** Those of its orders that still wait for it, and the earliest day on which one of them is due. */
  orders: OrderRef[];
  dueDate: string | null;
  materials: string[];
  /** What the rack does not hold for it. It leaves out a kind of material that the workshop never counts. */
  lacking: { material: string; materialKind: MaterialKind; count: number }[];
}

/** What a QR text stands for. `material` is a position in the snapshot, and `layout` a number as on paper. */
export type ScanTarget =
  | { kind: 'order'; orderId: number }
  | { kind: 'layout'; orderId: number; planId: number; open: boolean; material: number; layout: number }
  | { kind: 'stock'; materialId: number; stockId: number };

export const cuttingCalls = {
  /** The most urgent first. Plans without a due date come last, in the order of the queue for stock. */
  'saw/list': call(z.strictObject({ dueBy: day.optional(), limit: z.int().min(1).max(2000).default(50) })).returns<{
    plans: PlanAtSaw[];
    more: boolean;
  }>(),
  /** Refused, with the reason, where the text is no QR text of Kroj's or names nothing that is there. */
  'scan/find': call(z.strictObject({ text: label })).returns<ScanTarget>(),
  /**
   * Takes one bar of a row off the rack, and puts the sound pieces on both sides of a damaged stretch there as offcuts.
   * `from` and `to` are measured from the bar's start. `list/undo` takes it back by its `id`.
   */
  'stock/damage': call(z.strictObject({ actionId, id, revision, from: lengthOrZero, to: length })).returns<{
    id: number;
    offcuts: StockRow[];
  }>(),
  /**
   * Books the whole plan, one material, or some of its layouts. What is already cut is passed over; `cutId` is null if
   * that was all. A material's pieces from the shelf are booked with its first layout.
   */
  'plan/markCut': call(
    z.strictObject({
      id,
      only: cutSelection.optional(),
      /** When it was cut; today unless given. */
      day: day.optional(),
      /** Leaves the bars that other orders hold on the rack, and books a delivery in their place. */
      keepReserved: z.boolean().default(false),
    }),
  ).returns<{ cutId: number | null; plan: StoredPlan }>(),
  /** Books nothing. */
  'plan/previewCut': call(z.strictObject({ id, only: cutSelection.optional() })).returns<TakenStock[]>(),
  /** Refused, naming the order, if another plan has reserved or used what this cut left. */
  'plan/undoCut': call(z.strictObject({ cutId: id })).returns<StoredPlan>(),
};
