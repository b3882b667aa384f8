// Gilmore and Gomory's loop: solve the master, ask for patterns that are worth more than their bar, and repeat.
import type { Pattern, Usage } from '../problem.ts';
import { coverBound } from './cover-bound.ts';
import type { Effort } from './effort.ts';
import { Master, type WarmStart } from './master.ts';
import { wholeProblem, type Model, type Subproblem } from './model.ts';
import { KnapsackPricer } from './pricing/knapsack-pricer.ts';
import { PRICE_TOLERANCE, type Prices } from './pricing/prices.ts';

interface Task {
  problem: Subproblem;
  start: WarmStart;
  /** A bound that is already known. */
  bound: number;
  /** The solve ends as soon as the bound reaches this. */
  cutoff: number;
  /** Also ends when the master's cost is no more than this, or than the bound. Null asks for the very optimum. */
  goodEnough: number | null;
  patience?: number;
  onBound?: (bound: number) => void;
}

export interface Relaxed {
  /** No whole plan of the subproblem costs less. */
  bound: number;
  /** Empty where the bound reached the cutoff. */
  usages: Usage[];
  start: WarmStart;
  optimal: boolean;
}

/** How far a dual may rise above its start, in bar prices. It grows as long as it holds the solution back. */
const COLD_HEADROOM = 0.02;
const WARM_HEADROOM = 0.1;
const MAX_HEADROOM = 1e5;

export class ColumnGeneration {
  readonly master: Master;
  private readonly model: Model;
  private readonly pricer: KnapsackPricer;

  constructor(model: Model, effort: Effort) {
    this.model = model;
    this.pricer = new KnapsackPricer(model, effort);
    this.master = new Master(model, effort);
  }

  solve({ problem, start, bound, cutoff, goodEnough, patience = 1, onBound }: Task): Relaxed {
    const { master } = this;
    const cold = start.basic === 0;
    let headroom = cold ? COLD_HEADROOM : WARM_HEADROOM;
    master.load(problem, start, headroom);
    for (;;) {
      master.optimise();
      const leans = master.leansOnCaps();
      if (goodEnough !== null && !leans && master.objective() <= Math.max(bound, goodEnough) * (1 + 1e-10)) {
        return this.result(bound, false);
      }
      const prices = master.prices();
      let patterns = cold ? this.onePartPatterns(prices) : [];
      if (patterns.length === 0) {
        const priced = this.pricer.price(prices, patience);
        const required = master.worthRequired(priced.ceilings);
        const found = coverBound(this.model.kinds, problem, priced.ceilings, required);
        if (found > bound) onBound?.(found);
        bound = Math.max(bound, found);
        if (bound >= cutoff) return { bound, usages: [], start, optimal: false };
        patterns = priced.patterns;
        if (patterns.length === 0 && (!leans || headroom > MAX_HEADROOM)) {
          return this.result(bound, priced.complete && !leans);
        }
      }
      const nearlyDone = 5 * patterns.length <= master.basis.rows;
      if (leans && nearlyDone && headroom <= MAX_HEADROOM) master.capDuals((headroom *= 4));
      master.prune();
      for (const pattern of patterns) master.add(pattern);
    }
  }

  /** The fractional optimum of the whole model. */
  optimum(start: WarmStart): Relaxed {
    return this.solve({ problem: wholeProblem(this.model), start, bound: 0, cutoff: Infinity, goodEnough: null });
  }

  private result(bound: number, optimal: boolean): Relaxed {
    return { bound, usages: this.master.usages(), start: this.master.warmStart(), optimal };
  }

  /** The quick test, which needs no table: one part repeated, on the stock length where that pays best. */
  private onePartPatterns({ demands, values, thresholds, bonuses, penalties }: Prices): Pattern[] {
    const { sizes, kinds } = this.model;
    const patterns: Pattern[] = [];
    if (bonuses.length + penalties.length > 0) return patterns;
    for (let item = 0; item < sizes.length; item++) {
      let best: Pattern | null = null;
      let bestGain = PRICE_TOLERANCE;
      for (let bar = 0; bar < kinds.length; bar++) {
        const quantity = Math.min(demands[item], Math.floor(kinds[bar].capacity / sizes[item]));
        const gain = quantity * values[item] - thresholds[bar];
        if (quantity > 0 && gain > bestGain) [best, bestGain] = [{ bar, items: [item], quantities: [quantity] }, gain];
      }
      if (best) patterns.push(best);
    }
    return patterns;
  }
}

/** Prices every item by its length, at the rate of the cheapest bar that never runs short. */
export function coldStart({ sizes, demands, kinds }: Model, patterns: Pattern[], costScale: number): WarmStart {
  const bars = kinds.filter((kind) => kind.uncutItem < 0).sort((a, b) => a.cost / a.capacity - b.cost / b.capacity);
  let open = sizes.reduce((sum, size, item) => sum + size * demands[item], 0);
  const marginal = bars.find(({ capacity, limit }) => (open -= capacity * limit) <= 0) ?? bars[bars.length - 1];
  const rate = marginal.cost / marginal.capacity;
  const countDuals = kinds.flatMap(({ capacity, cost }) => [0, Math.max(0, rate * capacity - cost)]);
  const duals = [...sizes.map((size) => rate * size), ...countDuals].map((dual) => dual / costScale);
  return { patterns, basic: 0, duals, tight: duals.map((dual) => dual > 0) };
}
