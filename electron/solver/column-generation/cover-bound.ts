// The lower bound. If no pattern of kind k is worth more than v_k under some prices, and the whole order is worth R,
// then every plan has Σ v_k·y_k ≥ R, where y_k counts its stock of kind k. So no plan costs less than the cheapest
// whole y that satisfy this. That holds for any prices, so errors in the simplex method cannot make the bound wrong.
import { gcd } from '../problem/gcd.ts';
import { wholeProblem, type Model, type Subproblem, type SupplyKind } from './model.ts';

/** Far above the rounding error of the few thousand additions behind a bound. */
export const SAFETY = 1e-12;
const MAX_STEPS = 400;

/** What a bound rests on: no pattern of a kind is worth more than its `maxValues`, and every plan holds `required`. */
export interface Cover {
  maxValues: ArrayLike<number>;
  required: number;
}

export interface CoverOffer {
  kind: number;
  cost: number;
  worth: number;
  most: number;
}

/** A whole number; Infinity if the stock on offer cannot cover `required`. Costs are whole numbers. */
export function coverBound(kinds: readonly SupplyKind[], problem: Subproblem, cover: Cover): number {
  const { offers, open, committed } = offersFor(kinds, problem, cover);
  const bound = committed + cheapestCover(offers, open);
  // Past 2⁵³ whole numbers are no longer exact.
  return bound > Number.MAX_SAFE_INTEGER ? bound * (1 - SAFETY) : bound;
}

/** What is left to choose beyond the stock that must be used, the cheapest for its worth first. */
export function offersFor(
  kinds: readonly SupplyKind[],
  { demands, minUsed, maxUsed }: Subproblem,
  { maxValues, required }: Cover,
): { offers: CoverOffer[]; open: number; committed: number } {
  const offers: CoverOffer[] = [];
  const pieces = demands.reduce((sum, demand) => sum + demand, 0);
  let committed = 0;
  let magnitude = Math.abs(required);
  for (let kind = 0; kind < kinds.length; kind++) {
    const worth = maxValues[kind];
    committed += minUsed[kind] * kinds[kind].cost;
    required -= minUsed[kind] * worth;
    magnitude += minUsed[kind] * Math.abs(worth);
    // Every pattern holds at least one piece.
    const { cost, uncutItem } = kinds[kind];
    const most = Math.min(maxUsed[kind], uncutItem < 0 ? pieces : demands[uncutItem]) - minUsed[kind];
    if (worth > 0 && most > 0) offers.push({ kind, cost, worth, most });
  }
  if (offers.length > 1) offers.sort((a, b) => a.cost / a.worth - b.cost / b.worth);
  return { offers, open: required - SAFETY * magnitude, committed };
}

/** With the sizes as prices: the bound by total length or area. */
export function boundBySize(model: Model): number {
  return coverBound(model.kinds, wholeProblem(model), coverBySize(model));
}

export function coverBySize(model: Model): Cover {
  const { sizes, demands, kinds } = model;
  const total = sizes.reduce((sum, size, item) => sum + size * demands[item], 0);
  // Where leaving a piece uncut costs nothing, a budget limits it instead.
  const maxValues = kinds.map(({ capacity, cost, uncutItem }) => (uncutItem < 0 ? capacity : cost && sizes[uncutItem]));
  return { maxValues, required: total - mostUncutForFree(model) };
}

/** An upper bound on the size of the pieces that the budget for them allows. */
function mostUncutForFree({ sizes, demands, kinds, budgets }: Model): number {
  const free = [...kinds.keys()].filter((kind) => kinds[kind].uncutItem >= 0 && kinds[kind].cost === 0);
  if (free.length === 0) return 0;
  const [{ weights, rightSide }] = budgets;
  const sizePerWeight = (kind: number): number => sizes[kinds[kind].uncutItem] / -weights[kind];
  let [size, left] = [0, -rightSide];
  for (const kind of free.sort((a, b) => sizePerWeight(b) - sizePerWeight(a))) {
    const spent = Math.min(left, -weights[kind] * demands[kinds[kind].uncutItem]);
    size += spent * sizePerWeight(kind);
    left -= spent;
  }
  return Math.floor(size * (1 + SAFETY));
}

function cheapestCover(offers: CoverOffer[], required: number): number {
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

function fractionalCover(offers: CoverOffer[], from: number, open: number): number {
  let total = 0;
  for (let position = from; position < offers.length && open > 0; position++) {
    const { cost, worth, most } = offers[position];
    if (most * worth >= open) return total + (cost * open) / worth;
    total += most * cost;
    open -= most * worth;
  }
  return open > 0 ? Infinity : total;
}
