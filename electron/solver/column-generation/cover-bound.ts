// The lower bound. If no pattern of kind k is worth more than v_k under some prices, and the whole order is worth R,
// then every plan has Σ v_k·y_k ≥ R, where y_k counts its stock of kind k. So no plan costs less than the cheapest
// whole y that satisfy this. That holds for any prices, so errors in the simplex method cannot make the bound wrong.
import { gcd } from '../problem/gcd.ts';
import { wholeProblem, type Model, type Subproblem, type SupplyKind } from './model.ts';

/** Far above the rounding error of the few thousand additions behind a bound. */
export const SAFETY = 1e-12;
const MAX_STEPS = 400;

interface Offer {
  cost: number;
  worth: number;
  most: number;
}

/** A whole number; Infinity if the stock on offer cannot cover `required`. Costs are whole numbers. */
export function coverBound(
  kinds: readonly SupplyKind[],
  { demands, minUsed, maxUsed }: Subproblem,
  maxValues: ArrayLike<number>,
  required: number,
): number {
  const offers: Offer[] = [];
  const pieces = demands.reduce((sum, demand) => sum + demand, 0);
  let committed = 0;
  let magnitude = Math.abs(required);
  for (let k = 0; k < kinds.length; k++) {
    const worth = maxValues[k];
    committed += minUsed[k] * kinds[k].cost;
    required -= minUsed[k] * worth;
    magnitude += minUsed[k] * Math.abs(worth);
    // Every pattern holds at least one piece.
    const { cost, uncutItem } = kinds[k];
    const more = Math.min(maxUsed[k], uncutItem < 0 ? pieces : demands[uncutItem]) - minUsed[k];
    if (worth > 0 && more > 0) offers.push({ cost, worth, most: more });
  }
  if (offers.length > 1) offers.sort((a, b) => a.cost / a.worth - b.cost / b.worth);
  const bound = committed + cheapestCover(offers, required - SAFETY * magnitude);
  // Past 2⁵³ whole numbers are no longer exact.
  return bound > Number.MAX_SAFE_INTEGER ? bound * (1 - SAFETY) : bound;
}

/** With the sizes as prices: the bound by total length or area. */
export function boundBySize(model: Model): number {
  const { sizes, demands, kinds } = model;
  const required = sizes.reduce((sum, size, item) => sum + size * demands[item], 0);
  const worths = kinds.map(({ capacity, uncutItem }) => (uncutItem < 0 ? capacity : sizes[uncutItem]));
  return coverBound(kinds, wholeProblem(model), worths, required);
}

function cheapestCover(offers: Offer[], required: number): number {
  const step = offers.reduce((divisor, { cost }) => gcd(divisor, cost), 0) || 1;
  const roundedUp = (cost: number): number => step * Math.ceil((cost / step) * (1 - SAFETY));
  const floor = roundedUp(fractionalCover(offers, 0, required));
  if (floor === Infinity || floor === 0) return floor;
  let best = Infinity;
  let steps = MAX_STEPS;
  const choose = (position: number, open: number, spent: number): void => {
    const { cost, worth, most } = offers[position];
    for (let count = Math.min(most, Math.ceil(open / worth)); count >= 0 && best > floor && --steps >= 0; count--) {
      const rest = open - count * worth;
      if (rest <= 0) best = Math.min(best, spent + count * cost);
      else if (roundedUp(spent + count * cost + fractionalCover(offers, position + 1, rest)) >= best) return;
      else choose(position + 1, rest, spent + count * cost);
    }
  };
  choose(0, required, 0);
  return steps < 0 ? floor : best;
}

function fractionalCover(offers: Offer[], from: number, open: number): number {
  let total = 0;
  for (let position = from; position < offers.length && open > 0; position++) {
    const { cost, worth, most } = offers[position];
    if (most * worth >= open) return total + (cost * open) / worth;
    total += most * cost;
    open -= most * worth;
  }
  return open > 0 ? Infinity : total;
}
