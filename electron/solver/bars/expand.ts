// Between patterns and the job's own rows.
import { inCuttingOrder } from '../../../shared/bars/mitres/cutting-order.ts';
import type { Layout, Pieces } from '../../../shared/bars/plan.ts';
import { groupOfRow } from '../problem/groups.ts';
import type { PatternUsage } from '../problem/problem.ts';
import { mergeUsages, patternOf } from '../problem/usages.ts';
import { Labeller } from '../roundings/labeller.ts';
import type { Rounded, RoundedUsage } from '../roundings/round.ts';
import type { BarReduction } from './reduce.ts';

/** Layouts in the order of the usages, and the pieces that they leave uncut. */
export function expand(reduction: BarReduction, { main, leftover }: Rounded): { layouts: Layout[]; uncut: Pieces[] } {
  const { job, partsOfItem, stockOfBar } = reduction;
  const labeller = new Labeller(job.parts, partsOfItem, job.stock, stockOfBar);
  const label = (rounded: RoundedUsage, leftover: boolean): Layout[] =>
    labeller.label(rounded).map(({ stock, count, cuts }) => {
      const layout: Layout = { stock, count, cuts: inCuttingOrder(job, job.stock[stock], cuts), leftover };
      if (rounded.usage !== undefined) layout.usage = rounded.usage;
      return layout;
    });
  const layouts = [...main.flatMap((usage) => label(usage, false)), ...leftover.flatMap((usage) => label(usage, true))];
  return { layouts, uncut: labeller.rest() };
}

/** The layouts of a valid plan of the same job, without their labels. */
export function usagesOf({ partsOfItem, stockOfBar }: BarReduction, layouts: readonly Layout[]): PatternUsage[] {
  const itemOfPart = groupOfRow(partsOfItem);
  const barOfStock = groupOfRow(stockOfBar);
  return mergeUsages(
    layouts.map(({ stock, count, cuts }) => {
      const quantities = new Map<number, number>();
      for (const { part, quantity } of cuts) {
        quantities.set(itemOfPart[part], (quantities.get(itemOfPart[part]) ?? 0) + quantity);
      }
      return { pattern: patternOf(barOfStock[stock], quantities), count };
    }),
  );
}
