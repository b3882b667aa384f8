// Pricing for plans: its patterns keep to the demands, and can be cut. The recursion's layouts are taken as they are
// where the demands allow, and are else cut back and filled again by local search. That is a heuristic, so where it
// finds nothing its `maxValues` are only estimates. They steer dives, and no bound that is shown rests on them.
import type { Model } from '../../column-generation/model.ts';
import type { DualPrices, Pricer, PricingResult } from '../../column-generation/pricer.ts';
import { clipped, withinDemand } from '../../problem/cut-from.ts';
import type { Effort } from '../../problem/effort.ts';
import type { Pattern } from '../../problem/problem.ts';
import type { Placement } from '../../problem/rectangles.ts';
import { patternKey } from '../../problem/usages.ts';
import { MAX_BOARD_PIECES } from '../layout/board.ts';
import { pieceCount, placementIn, type Shapes } from '../layout/shapes.ts';
import { priceEachKind } from './relaxed-pricer.ts';
import { SheetFiller } from './sheet-filler.ts';
import { isExact, StagedKnapsack } from './staged-knapsack.ts';

const LAYOUTS_PER_SOLVE = 10;
const SEARCH_STEPS = 10;
/** Where the recursion gives few patterns, the local search also starts from so many of the best that are known. */
const RESTARTS = 5;
const MAX_REMEMBERED = 300;
/** A pattern from the local search must gain this share of its sheet's price, or the loop would creep on for long. */
const MIN_GAIN = 1e-3;

export class LayoutPricer implements Pricer {
  private readonly workLimit: number;
  private readonly shapes: Shapes;
  private readonly model: Model;
  private readonly effort: Effort;
  private readonly knapsack: StagedKnapsack;
  private readonly filler: SheetFiller;
  /** By kind: the latest patterns, from which the local search starts. */
  private readonly remembered: Pattern[][];

  /** No more patterns are looked for once `effort` has counted `workLimit`. */
  constructor(shapes: Shapes, model: Model, effort: Effort, workLimit = Infinity) {
    this.workLimit = workLimit;
    this.shapes = shapes;
    this.model = model;
    this.effort = effort;
    this.knapsack = new StagedKnapsack(shapes, 'up', effort);
    this.filler = new SheetFiller(shapes, effort);
    this.remembered = model.kinds.map(() => []);
  }

  price(prices: DualPrices): PricingResult {
    const estimates = prices.thresholds.map((threshold) => (threshold < Infinity ? Math.max(0, threshold) : 0));
    if (this.effort.work >= this.workLimit) return { patterns: [], maxValues: estimates, complete: false };
    this.filler.setPrices(prices.values, prices.demands);
    const priced = priceEachKind(this.model, prices, (kind, wanted, patterns) =>
      this.priceSheet(kind, prices, wanted, patterns),
    );
    const patterns = [...new Map(priced.patterns.map((pattern) => [patternKey(pattern), pattern])).values()];
    for (const pattern of patterns) {
      const known = this.remembered[pattern.stock];
      if (pattern.placement && pieceCount(pattern) <= MAX_BOARD_PIECES && known.push(pattern) > MAX_REMEMBERED)
        known.shift();
    }
    if (patterns.length > 0) return { ...priced, patterns };
    return {
      patterns,
      complete: priced.complete && isExact(this.shapes),
      maxValues: priced.maxValues.map((value, kind) => Math.min(value, estimates[kind])),
    };
  }

  private priceSheet(kind: number, prices: DualPrices, wanted: number, patterns: Pattern[]): number {
    const { shapes, knapsack } = this;
    const { values, demands } = prices;
    const { stock } = this.model.kinds[kind];
    const before = patterns.length;
    const improve = (start: Placement, steps: number): void => {
      const found = this.filler.improve(kind, stock, start, steps, wanted + MIN_GAIN * Math.abs(wanted));
      if (found) patterns.push(found);
    };
    let maxValue = 0;
    for (const frame of shapes.frames) {
      maxValue = Math.max(maxValue, knapsack.solve(frame, stock, values, demands));
      for (const placement of knapsack.layouts(wanted, LAYOUTS_PER_SOLVE)) {
        const pattern = shapes.patternOf(kind, placement);
        if (withinDemand(pattern, demands)) patterns.push(pattern);
        else if (pieceCount(pattern) <= MAX_BOARD_PIECES) improve(placement, SEARCH_STEPS);
        else if (valueOf(pattern, prices) > wanted) patterns.push(clipped(pattern, demands));
      }
    }
    if (maxValue <= wanted || patterns.length - before >= LAYOUTS_PER_SOLVE) return maxValue;
    const known = this.remembered[kind].map((pattern) => ({
      pattern,
      value: valueOf(pattern, prices) * (1 + 0.01 * this.effort.random()),
    }));
    this.effort.spend(200 * known.length);
    for (const { pattern } of known.sort((a, b) => b.value - a.value).slice(0, RESTARTS))
      improve(placementIn(pattern), 2 * SEARCH_STEPS);
    return maxValue;
  }
}

/** Of the pieces that the demands allow. */
function valueOf({ items, quantities }: Pattern, { values, demands }: DualPrices): number {
  return items.reduce((sum, item, n) => sum + values[item] * Math.min(quantities[n], demands[item]), 0);
}
