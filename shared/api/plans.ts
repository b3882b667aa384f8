// Plans that were chosen, and their way through the saw.
import { z } from 'zod';
import { LIMITS } from '../values/limits.ts';
import type { Money } from '../values/money.ts';
import type { PlanSnapshot } from '../snapshot/plan-snapshot.ts';
import { call } from './call.ts';
import { actionId, id, position, quantity } from './fields.ts';
import type { OrderRef } from './orders.ts';
import type { Shortage } from './planning.ts';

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
  /** Of the priced materials; null where there is none. */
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
  /** Bars that had never been entered, and were booked as a delivery. */
  delivered: number;
  /** Positions in the sheet's materials, and in their layouts. */
  layouts: { material: number; layout: number }[];
  /** The offcuts and surplus parts that it booked in. */
  stockIds: number[];
}

export interface StoredPlan extends PlanSummary {
  sheet: PlanSnapshot;
  /** As the sheet's orders. */
  orders: OrderRef[];
  /** Those of them that are neither cut nor cancelled. */
  openOrderIds: number[];
  /** As the sheet's materials. `cut` is by layout; `done` includes the pieces from the shelf. */
  materials: { materialId: number; cut: boolean[]; done: boolean; shortage: Shortage | null }[];
  cuts: CutBooking[];
}

export const layouts = z
  .array(
    z.strictObject({
      stock: position,
      count: quantity,
      cuts: z.array(z.strictObject({ part: position, quantity })).max(LIMITS.partRows),
      leftover: z.boolean(),
      usage: z.number().nonnegative().optional(),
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
      edits: z.array(z.strictObject({ material: position, layouts })).max(LIMITS.partRows),
    }),
  ).returns<StoredPlan>(),
  /** Takes back a plan or a recut of which nothing is cut, and frees its stock. `withdrawn: false` undoes it. */
  'plan/withdraw': call(z.strictObject({ id, withdrawn: z.boolean() })).returns<StoredPlan>(),
  /**
   * Books the whole plan, one material, or some of its layouts. What is already cut is passed over; `cutId` is null if
   * that was all. A material's pieces from the shelf are booked with its first layout.
   */
  'plan/markCut': call(
    z.strictObject({
      id,
      only: z
        .strictObject({
          material: position,
          layouts: z
            .array(position)
            .max(10 * LIMITS.partRows)
            .optional(),
        })
        .optional(),
    }),
  ).returns<{ cutId: number | null; plan: StoredPlan }>(),
  /** Refused, naming the order, if another plan has reserved or used what this cut left. */
  'plan/undoCut': call(z.strictObject({ cutId: id })).returns<StoredPlan>(),
};
