// From patterns to the job's own rows. The work follows the number of rows, never the number of pieces.
import type { Pieces } from '../../../shared/bars/plan.ts';
import type { PatternUsage } from '../problem/problem.ts';
import { LabelPool } from './label-pool.ts';

/** A stock row of the job, and the parts that each of `count` pieces of it gives. */
interface Labelled {
  stock: number;
  count: number;
  cuts: Pieces[];
}

export class Labeller {
  private readonly pools: LabelPool[];
  /** By stock type: its rows, those on hand first. */
  private readonly supplies: { stock: number; left: number }[][];

  constructor(
    parts: readonly { quantity: number }[],
    partsOfItem: number[][],
    stock: readonly { onHand: number; canBuy: boolean }[],
    rowsOfStock: number[][],
  ) {
    this.pools = partsOfItem.map((rows) => new LabelPool(rows, parts));
    this.supplies = rowsOfStock.map((rows) => [
      ...rows.filter((row) => stock[row].onHand > 0).map((row) => ({ stock: row, left: stock[row].onHand })),
      ...rows.filter((row) => stock[row].canBuy).map((row) => ({ stock: row, left: Infinity })),
    ]);
  }

  /** Hands out the parts and stock of one usage. */
  label({ pattern: { stock, items, quantities }, count }: PatternUsage): Labelled[] {
    const { pools, supplies } = this;
    const variants = new Map<string, Labelled>();
    for (let left = count; left > 0;) {
      const supply = supplies[stock][0];
      const most = Math.min(left, supply.left);
      const run = items.reduce((uses, item, n) => pools[item].longestRun(quantities[n], uses), most);
      const cuts: Pieces[] = [];
      for (let n = 0; n < items.length; n++) cuts.push(...pools[items[n]].take(quantities[n], run));
      const key = run === count ? '' : `${supply.stock} ${cuts.map(({ part, quantity }) => `${part}×${quantity}`)}`;
      const variant = variants.get(key) ?? { stock: supply.stock, count: 0, cuts };
      variant.count += run;
      variants.set(key, variant);
      left -= run;
      supply.left -= run;
      if (supply.left === 0) supplies[stock].shift();
    }
    return [...variants.values()];
  }

  /** The pieces that were never handed out. */
  rest(): Pieces[] {
    return this.pools.flatMap((pool) => pool.rest());
  }
}
