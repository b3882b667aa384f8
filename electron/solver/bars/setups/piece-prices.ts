// The fractional optimum's prices. A plan's cost is the optimum plus the reduced costs of its bars, so at the least
// price there is little to spend on them, and most patterns can be ruled out for all but the lowest counts.
import { ColumnGeneration } from '../../column-generation/column-generation.ts';
import type { Model } from '../../column-generation/model.ts';
import { PRICE_TOLERANCE } from '../../column-generation/pricer.ts';
import { Effort, limitPolls, untilStopped } from '../../problem/effort.ts';
import type { SearchControl, Problem, PatternUsage } from '../../problem/problem.ts';
import { piecesOf } from '../../problem/usages.ts';
import { barPricer } from '../pricing/bar-pricer.ts';
import { NestedFit } from '../../problem/nested-fit.ts';
import { coldStart } from '../../column-generation/cold-start.ts';

export interface PiecePrices {
  /** By item. */
  values: number[];
  /** By bar: its cost, and more where it runs short. No pattern's value is higher. */
  thresholds: number[];
  /** The most by which rounding error can put a whole plan's value above its thresholds. */
  slack: number;
}

const MAX_ROWS = 150;
const MAX_POLLS = 400;

/** Where they take too long to find, all values are 0, which is valid but prunes nothing. */
export function pricesFor(problem: Problem, usages: readonly PatternUsage[], control: SearchControl): PiecePrices {
  const { items, stocks: bars, maxItemTypes } = problem;
  let prices = { values: items.map(() => 0), thresholds: bars.map(({ cost }) => cost), slack: 0 };
  if (items.length + bars.length > MAX_ROWS) return prices;
  const model: Model = {
    sizes: items.map(({ size }) => size),
    demands: piecesOf(problem, usages),
    kinds: bars.map(({ capacity, cost, onHand, canBuy }, bar) => {
      return { capacity, cost, limit: canBuy ? Infinity : onHand, stock: bar, uncutItem: -1 };
    }),
    maxItemTypes,
    nested: NestedFit.of(problem),
    budgets: [],
  };
  const effort = new Effort(limitPolls(control, MAX_POLLS));
  untilStopped(() => {
    const generation = new ColumnGeneration(model, barPricer, effort);
    const { costScale } = generation.master;
    const patterns = usages.map(({ pattern }) => pattern);
    if (!generation.optimum(coldStart(model, patterns, costScale)).optimal) return;
    const { values, thresholds } = generation.master.prices();
    prices = {
      values: Array.from(values, (value) => value * costScale),
      thresholds: bars.map(({ cost }, bar) => Math.max(cost, thresholds[bar] * costScale)),
      slack: 10 * PRICE_TOLERANCE * costScale * model.demands.reduce((sum, demand) => sum + demand),
    };
  });
  return prices;
}
