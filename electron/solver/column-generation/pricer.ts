import type { Effort } from '../problem/effort.ts';
import type { Pattern } from '../problem/problem.ts';
import type { CuttingPlane, Model, Prefix } from './model.ts';

/** Patterns that begin with the prefix are worth dual·weights[kind] more, or less. */
export interface Bonus {
  prefix: Prefix;
  weights: readonly number[];
  dual: number;
}

/** Patterns are worth `dual` less for each unit of their coefficient in the cut. */
export interface Penalty {
  cut: CuttingPlane;
  dual: number;
}

/** A pattern improves the LP if Σ values·quantities, with bonuses and penalties, is above its kind's threshold. */
export interface DualPrices {
  demands: readonly number[];
  /** By item; none is negative. */
  values: Float64Array;
  /** By kind; Infinity for a kind that has run out. */
  thresholds: Float64Array;
  bonuses: Bonus[];
  penalties: Penalty[];
}

export interface PricingResult {
  patterns: Pattern[];
  /** By kind: no pattern is worth more. This holds even where the search was cut short, so bounds may rest on it. */
  maxValues: Float64Array;
  /** With no patterns, true means that there are none. */
  complete: boolean;
}

/** All that column generation knows of what fits. */
export interface Pricer {
  /** Improving patterns. `patience` multiplies the work after which the search gives up. */
  price(prices: DualPrices, patience: number): PricingResult;
  /** Improving patterns that take next to no work to find. After a cold start they are tried first. */
  priceQuickly?(prices: DualPrices): Pattern[];
  /** By kind: the value of its best pattern, where that is above the threshold. */
  bestValues?(prices: DualPrices): Float64Array;
  /** Up to about `limit` patterns whose value reaches their kind's threshold. */
  list?(values: Float64Array, thresholds: Float64Array, limit: number): Pattern[];
}

export type PricerFactory = (model: Model, effort: Effort) => Pricer;

/** A pattern must beat its threshold by this much, which is more than the simplex method overlooks. */
export const PRICE_TOLERANCE = 1e-9;
