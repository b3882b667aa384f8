// Plans that were chosen.
import { z } from 'zod';
import { POSES } from '../bars/plan.ts';
import type { Slice } from '../panels/plan.ts';
import type { PlanSnapshot, Shortage } from '../snapshot/plan-snapshot.ts';
import { LIMITS } from '../values/limits.ts';
import type { Money } from '../values/money.ts';
import { call } from './call.ts';
import { actionId, id, length, position, quantity } from './fields.ts';
import type { OrderRef } from './order-ref.ts';

/**
 * Why a plan should not go to the saw; the text of each is `outOfDate.<reason>`. The order's `parts` or `details` were
 * edited, a material's `saw` settings were, `stock` that it counts on is gone, or it is `replaced`: by a later plan,
 * by being withdrawn, or because one of its orders is cancelled.
 */
export type OutOfDate = 'parts' | 'details' | 'saw' | 'stock' | 'replaced';

export interface PlanSummary {
  id: number;
  number: number;
  recut: boolean;
  /** An ISO moment. */
  madeAt: string;
  bars: number;
  barsCut: number;
  sheets: number;
  sheetsCut: number;
  /** Of the priced materials, edging included; null where there is none. */
  price: Money | null;
  /** Some of it can still be marked as cut. */
  open: boolean;
  /** It leaves parts uncut for which no later plan has been made. */
  hasUncut: boolean;
  /** Empty while the plan holds. */
  outOfDate: OutOfDate[];
}

/** One "mark as cut" that has not been undone. */
export interface CutBooking {
  id: number;
  /** An ISO moment. */
  at: string;
  bars: number;
  sheets: number;
  /** Bars and sheets that had never been entered, and were booked as a delivery. */
  delivered: number;
  /** Positions in the snapshot's materials, and in their layouts, with the bars that it booked of each. */
  layouts: { material: number; layout: number; count: number }[];
  /** The offcuts and surplus parts that it booked in. */
  stockIds: number[];
}

export interface StoredPlan extends PlanSummary {
  sheet: PlanSnapshot;
  /** As the snapshot's orders. */
  orders: OrderRef[];
  /** Those of them that are neither cut nor cancelled. */
  openOrderIds: number[];
  /** As the snapshot's materials. `cut` and `barsCut` are by layout; `done` includes the pieces from the shelf. */
  materials: { materialId: number; cut: boolean[]; barsCut: number[]; done: boolean; shortage: Shortage | null }[];
  cuts: CutBooking[];
}

/** The slices of one stage, and of so many stages in all. */
function slices(stages: number): z.ZodType<Slice[], Slice[]> {
  const panel = z.strictObject({ part: position, turned: z.boolean() });
  const content = stages === 1 ? panel : z.union([panel, slices(stages - 1)]);
  return z
    .array(z.strictObject({ size: length, repeat: quantity, content }))
    .min(1)
    .max(LIMITS.partRows);
}

export const layouts = z
  .array(
    z.strictObject({
      stock: position,
      count: quantity,
      cuts: z
        .array(z.strictObject({ part: position, quantity, pose: z.enum(POSES).optional() }))
        .max(LIMITS.partRows, 'limit.partRows'),
      leftover: z.boolean(),
      usage: z.number().nonnegative().optional(),
      /** These two are a sheet's cut tree. */
      firstCut: z.enum(['rip', 'cross']).optional(),
      strips: slices(3).optional(),
    }),
  )
  .max(10 * LIMITS.partRows);

export const plansCalls = {
  'plan/get': call(z.strictObject({ id })).returns<StoredPlan>(),
  /**
   * Stores a plan again under the next number, with these materials' layouts as edited by hand and with the order's
   * present details. With no edits, it mends a plan that is out of date in its `details` alone. Refused once any of it is cut.
   */
  'plan/revise': call(
    z.strictObject({
      actionId,
      id,
      edits: z.array(z.strictObject({ material: position, layouts })).max(LIMITS.partRows, 'limit.partRows'),
    }),
  ).returns<StoredPlan>(),
  /** Takes back a plan or a recut of which nothing is cut, and frees its stock. `withdrawn: false` undoes it. */
  'plan/withdraw': call(z.strictObject({ id, withdrawn: z.boolean() })).returns<StoredPlan>(),
};
