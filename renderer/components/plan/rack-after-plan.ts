// What a plan leaves on the rack that it was made for.
import { roomOffered, roomTaken } from '../../../shared/bars/cutting-rules.ts';
import { sizeKey } from '../../../shared/kinds/shape.ts';
import { panelFits } from '../../../shared/panels/cutting-rules.ts';
import type { LabelledStock, Shortage } from '../../../shared/snapshot/plan-snapshot.ts';
import { sum, type JobPlan } from './plan-totals.ts';

function countLeft({ job, figures }: JobPlan, matches: (row: LabelledStock, at: number) => boolean): number {
  return sum<LabelledStock>(job.stock, (row, at) =>
    matches(row, at) ? Math.max(0, row.onHand - figures.barsUsed[at]) : 0,
  );
}

/** Offcuts that the plan does not use, though one of its parts would fit. */
export function usableOffcutsLeft(material: JobPlan): number {
  if (material.kind === 'panels') {
    const { job } = material;
    const isUsable = (at: number): boolean => job.parts.some((panel) => panelFits(job, panel, job.stock[at]));
    return countLeft(material, (row, at) => row.offcut && isUsable(at));
  }
  const { parts, saw } = material.job;
  const shortest = parts.reduce((least, part) => Math.min(least, roomTaken(part, saw)), Infinity);
  return countLeft(material, (row) => row.offcut && roomOffered(row, saw) >= shortest);
}

/** The bars that the uncut pieces need, less those that are still free. */
export function barsToBuy(material: JobPlan, shortage: Shortage | null): Shortage['bars'] {
  return (shortage?.bars ?? [])
    .map((bars) => {
      const free = countLeft(
        material,
        (row) => !row.offcut && sizeKey(row) === sizeKey(bars) && row.price === bars.price,
      );
      return { ...bars, count: bars.count - free };
    })
    .filter(({ count }) => count > 0);
}
