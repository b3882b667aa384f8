// Booking what the saw has done.
import { z } from 'zod';
import type { MaterialKind } from '../kinds/material-settings.ts';
import type { Length } from '../values/length.ts';
import { LIMITS } from '../values/limits.ts';
import type { StockKind } from '../values/stock-kind.ts';
import { call } from './call.ts';
import { day, id, position, quantity } from './fields.ts';
import type { StoredPlan } from './plans.ts';
import type { OrderShare } from './stock.ts';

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

export const cuttingCalls = {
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
