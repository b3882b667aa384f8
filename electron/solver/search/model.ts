// One integer program:  minimise Σ cost(p)·x_p  subject to  Σ a_ip·x_p ≥ demand_i, bar counts and tallies.
import type { Pattern, Problem } from '../problem.ts';

/** A way to get bars. In the search, a pattern's `bar` is a position among the model's kinds. */
export interface Kind {
  capacity: number;
  cost: number;
  limit: number;
  /** The problem's bar, or −1 for the kind that stands for leaving a piece uncut. */
  bar: number;
  /** The item that such a kind leaves uncut, else −1. */
  uncutItem: number;
}

/** The patterns whose longest pieces are exactly these. More of the last item may follow. */
export type Prefix = Pick<Pattern, 'items' | 'quantities'>;

/** A further row: Σ weights[kind]·x_p ≥ least, over the patterns that begin with the prefix. */
export interface Tally {
  /** Equal for rows that differ only in `least`. */
  key: string;
  weights: number[];
  prefix: Prefix;
  least: number;
}

/**
 * A Chvátal-Gomory cut:  Σ ⌊(byItem·a_p + byKind[kind]) / divisor⌋·x_p ≤ ⌊(byItem·demands + byKind·most) / divisor⌋.
 * It holds for every plan without surplus, whatever the multipliers, which are whole and below the divisor.
 */
export interface Cut {
  byItem: number[];
  byKind: number[];
  divisor: number;
}

export interface Model {
  sizes: number[];
  demands: number[];
  kinds: Kind[];
  maxItemsPerBar: number;
  /** Keep what earlier goals have reached. */
  budgets: Tally[];
}

/** What is left to decide at one place in the search. */
export interface Subproblem {
  demands: number[];
  /** Bars by kind. */
  least: number[];
  most: number[];
  cuts: Cut[];
  tallies: Tally[];
}

/** Beyond this, a dense basis inverse is too slow. */
export const MAX_ROWS = 1200;

export function rowsOf({ items, bars }: Problem): number {
  return items.length + bars.filter((bar) => bar.onHand > 0).length;
}

export const ANY_PATTERN: Prefix = { items: [], quantities: [] };

export function wholeProblem({ demands, kinds, budgets }: Model): Subproblem {
  return { demands, least: kinds.map(() => 0), most: kinds.map((kind) => kind.limit), cuts: [], tallies: budgets };
}

export function beginsWith(pattern: Pattern, { items, quantities }: Prefix): boolean {
  const last = items.length - 1;
  if (last >= pattern.items.length) return false;
  for (let n = 0; n <= last; n++) {
    if (pattern.items[n] !== items[n]) return false;
    if (n < last ? pattern.quantities[n] !== quantities[n] : pattern.quantities[n] < quantities[n]) return false;
  }
  return true;
}

export function cutCoefficient({ byItem, byKind, divisor }: Cut, { bar, items, quantities }: Pattern): number {
  let sum = byKind[bar];
  for (let n = 0; n < items.length; n++) sum += quantities[n] * byItem[items[n]];
  return Math.floor(sum / divisor);
}

export function cutLimit({ byItem, byKind, divisor }: Cut, { demands, most }: Subproblem): number {
  let sum = 0;
  for (let i = 0; i < demands.length; i++) sum += byItem[i] * demands[i];
  for (let k = 0; k < most.length; k++) if (byKind[k] > 0) sum += byKind[k] * most[k];
  return Math.floor(sum / divisor);
}
