// The fractional optimum's prices. A plan's cost is the optimum plus the reduced costs of its bars, so at the least
// price there is little to spend on them, and most patterns can be ruled out for all but the lowest counts.
import type { Control, Problem, Usage } from '../problem.ts';
import { coldStart, ColumnGeneration } from '../search/column-generation.ts';
import { Effort, untilStopped } from '../search/effort.ts';
import type { Model } from '../search/model.ts';
import { piecesOf } from '../usages.ts';
import { withinQuestions } from '../within-questions.ts';

export interface PiecePrices {
  /** By item. */
  values: number[];
  /** By bar: its cost, and more where it runs short. No pattern's value is higher. */
  thresholds: number[];
}

const MAX_ROWS = 150;
const MAX_QUESTIONS = 400;

/** Where they take too long to find, pieces are worth nothing, which is true enough and rules nothing out. */
export function pricesFor(problem: Problem, usages: readonly Usage[], control: Control): PiecePrices {
  const { items, bars, maxItemsPerBar } = problem;
  let prices = { values: items.map(() => 0), thresholds: bars.map(({ cost }) => cost) };
  if (items.length + bars.length > MAX_ROWS) return prices;
  const model: Model = {
    sizes: items.map(({ size }) => size),
    demands: piecesOf(problem, usages),
    kinds: bars.map(({ capacity, cost, onHand, canBuy }, bar) => {
      return { capacity, cost, limit: canBuy ? Infinity : onHand, bar, uncutItem: -1 };
    }),
    maxItemsPerBar,
    budgets: [],
  };
  const effort = new Effort(withinQuestions(control, MAX_QUESTIONS));
  untilStopped(() => {
    const generation = new ColumnGeneration(model, effort);
    const { costScale } = generation.master;
    const patterns = usages.map(({ pattern }) => pattern);
    if (!generation.optimum(coldStart(model, patterns, costScale)).optimal) return;
    const { values, thresholds } = generation.master.prices();
    prices = {
      values: Array.from(values, (value) => value * costScale),
      thresholds: bars.map(({ cost }, bar) => Math.max(cost, thresholds[bar] * costScale)),
    };
  });
  return prices;
}
