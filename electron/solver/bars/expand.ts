// Between patterns and the job's own rows. The work follows the number of rows, never the number of pieces.
import type { Layout, Pieces } from '../../../shared/bars/plan.ts';
import type { PatternUsage } from '../problem/problem.ts';
import { mergeUsages, patternOf } from '../problem/usages.ts';
import type { Rounded, RoundedUsage } from '../roundings/round.ts';
import { LabelPool } from './label-pool.ts';
import type { BarReduction } from './reduce.ts';

interface Supply {
  stock: number;
  left: number;
}

/** Layouts in the order of the usages, and the pieces that they leave uncut. */
export function expand(reduction: BarReduction, { main, leftover }: Rounded): { layouts: Layout[]; uncut: Pieces[] } {
  const { job, partsOfItem, stockOfBar } = reduction;
  const pools = partsOfItem.map((rows) => new LabelPool(rows, job.parts));
  const supplies = stockOfBar.map((rows): Supply[] => [
    ...rows.filter((row) => job.stock[row].onHand > 0).map((stock) => ({ stock, left: job.stock[stock].onHand })),
    ...rows.filter((row) => job.stock[row].canBuy).map((stock) => ({ stock, left: Infinity })),
  ]);

  const label = (
    { pattern: { stock: bar, items, quantities }, count, usage }: RoundedUsage,
    isLeftover: boolean,
  ): Layout[] => {
    const variants = new Map<string, Layout>();
    for (let left = count; left > 0;) {
      const supply = supplies[bar][0];
      const most = Math.min(left, supply.left);
      const run = items.reduce((bars, item, n) => pools[item].longestRun(quantities[n], bars), most);
      const cuts: Pieces[] = [];
      items.forEach((item, n) => cuts.push(...pools[item].take(quantities[n], run)));
      cuts.sort((a, b) => job.parts[b.part].length - job.parts[a.part].length);
      const key = run === count ? '' : `${supply.stock} ${cuts.map(({ part, quantity }) => `${part}×${quantity}`)}`;
      const layout = variants.get(key) ?? { stock: supply.stock, count: 0, cuts, leftover: isLeftover };
      if (usage !== undefined) layout.usage = usage;
      layout.count += run;
      variants.set(key, layout);
      left -= run;
      supply.left -= run;
      if (supply.left === 0) supplies[bar].shift();
    }
    return [...variants.values()];
  };

  const layouts = [...main.flatMap((usage) => label(usage, false)), ...leftover.flatMap((usage) => label(usage, true))];
  return { layouts, uncut: pools.flatMap((pool) => pool.rest()) };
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

function groupOfRow(groups: number[][]): number[] {
  const positions: number[] = [];
  groups.forEach((rows, group) => rows.forEach((row) => (positions[row] = group)));
  return positions;
}
