// Booking what the saw has done.
import { z } from 'zod';
import { LIMITS } from '../values/limits.ts';
import { call } from './call.ts';
import { id, position } from './fields.ts';
import type { StoredPlan } from './plans.ts';

export const cuttingCalls = {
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
