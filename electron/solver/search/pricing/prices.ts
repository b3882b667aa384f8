import type { Pattern } from '../../problem.ts';
import type { Cut, Prefix } from '../model.ts';

/** Patterns that begin with the prefix are worth dual·weights[kind] more, or less. */
export interface Bonus {
  prefix: Prefix;
  weights: readonly number[];
  dual: number;
}

/** Patterns are worth `dual` less for each unit of their coefficient in the cut. */
export interface Penalty {
  cut: Cut;
  dual: number;
}

/** A pattern's value is Σ values·quantities with bonuses and penalties. It is wanted if that beats its kind's threshold. */
export interface Prices {
  demands: readonly number[];
  /** By item; none is negative. */
  values: Float64Array;
  /** By kind; Infinity for a kind that has run out. */
  thresholds: Float64Array;
  bonuses: Bonus[];
  penalties: Penalty[];
}

export interface Priced {
  patterns: Pattern[];
  /** By kind: no pattern is worth more. This holds even where the search was cut short, so bounds may rest on it. */
  ceilings: Float64Array;
  /** With no patterns, true means that there are none. */
  complete: boolean;
}

/** A pattern must beat its threshold by this much, which is more than the simplex method overlooks. */
export const PRICE_TOLERANCE = 1e-9;
