// Pricing for the lower bound. Its patterns may hold more of an item than was ordered, so they are never cut.
import type { Model } from '../../column-generation/model.ts';
import { PRICE_TOLERANCE, type DualPrices, type Pricer, type PricingResult } from '../../column-generation/pricer.ts';
import type { Effort } from '../../problem/effort.ts';
import type { Pattern } from '../../problem/problem.ts';
import type { Shapes } from '../layout/shapes.ts';
import { StagedKnapsack } from './staged-knapsack.ts';

const LAYOUTS_PER_SOLVE = 50;

export function relaxedPricer(shapes: Shapes, model: Model, effort: Effort): Pricer {
  const knapsack = new StagedKnapsack(shapes, 'down', effort);
  const price = (prices: DualPrices): PricingResult =>
    priceEachKind(model, prices, (kind, wanted, patterns) => {
      let maxValue = 0;
      for (const frame of shapes.frames) {
        maxValue = Math.max(maxValue, knapsack.solve(frame, model.kinds[kind].stock, prices.values, prices.demands));
        for (const placement of knapsack.layouts(wanted, LAYOUTS_PER_SOLVE))
          patterns.push(shapes.patternOf(kind, placement));
      }
      return maxValue;
    });
  return { price };
}

/** `priceSheet` adds patterns of one kind that are worth more than `wanted`, and returns the kind's greatest value. */
export function priceEachKind(
  { kinds }: Model,
  { demands, values, thresholds }: DualPrices,
  priceSheet: (kind: number, wanted: number, patterns: Pattern[]) => number,
): PricingResult {
  const patterns: Pattern[] = [];
  const maxValues = Float64Array.from(kinds, ({ uncutItem }, kind) => {
    const wanted = thresholds[kind] + PRICE_TOLERANCE;
    if (wanted === Infinity || demands[uncutItem] === 0) return 0;
    if (uncutItem >= 0) {
      if (values[uncutItem] > wanted) patterns.push({ stock: kind, items: [uncutItem], quantities: [1] });
      return values[uncutItem];
    }
    // A sheet that a branch demands may stay empty.
    if (wanted < 0) patterns.push({ stock: kind, items: [], quantities: [] });
    return priceSheet(kind, wanted, patterns);
  });
  return {
    patterns,
    maxValues,
    complete: maxValues.every((value, kind) => value <= thresholds[kind] + 3 * PRICE_TOLERANCE),
  };
}
