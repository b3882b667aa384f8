// What a plan leaves on the rack that it was made for.
import { roomOffered, roomTaken } from '../../../shared/bars/cutting-rules.ts';
import type { LabelledStock, Shortage } from '../../../shared/snapshot/plan-snapshot.ts';
import { sum, type JobPlan } from './plan-totals.ts';

function countLeft({ job, figures }: JobPlan, matches: (row: LabelledStock) => boolean): number {
  return sum(job.stock, (row, at) => (matches(row) ? Math.max(0, row.onHand - figures.barsUsed[at]) : 0));
}

/** Offcuts that the plan does not use, though one of its parts would fit. */
export function usableOffcutsLeft(material: JobPlan): number {
  const { parts, saw } = material.job;
  const shortest = parts.reduce((least, part) => Math.min(least, roomTaken(part, saw)), Infinity);
  return countLeft(material, (row) => row.offcut && roomOffered(row, saw) >= shortest);
}

/** The bars that the uncut pieces need, less those that are still free. */
export function barsToBuy(material: JobPlan, shortage: Shortage | null): Shortage['bars'] {
  return (shortage?.bars ?? [])
    .map(({ length, price, count }) => {
      const free = countLeft(material, (row) => !row.offcut && row.length === length && row.price === price);
      return { length, price, count: count - free };
    })
    .filter(({ count }) => count > 0);
}
