// Bounds that need no linear program.
import { boundBySize, coverBound } from '../../column-generation/cover-bound.ts';
import { wholeProblem, type Model } from '../../column-generation/model.ts';

export function quickBound(model: Model): number {
  return Math.max(boundBySize(model), model.maxItemTypes < Infinity ? boundByStops(model) : 0);
}

/** Counts the saw's stops: an item takes a whole one on every bar that it is on, which the LP does not see. */
function boundByStops(model: Model): number {
  const { sizes, demands, kinds, maxItemTypes } = model;
  const longest = Math.max(...kinds.map(({ capacity }) => capacity));
  const barsFor = (size: number, item: number): number =>
    Math.ceil(demands[item] / Math.max(1, Math.floor(longest / size)));
  const required = sizes.reduce((sum, size, item) => sum + barsFor(size, item), 0);
  const worths = kinds.map(({ uncutItem }) => (uncutItem < 0 ? maxItemTypes : 1));
  return coverBound(kinds, wholeProblem(model), { maxValues: worths, required });
}
