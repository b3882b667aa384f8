// One integer program:  minimise Σ cost(p)·x_p  subject to  Σ a_ip·x_p ≥ demand_i, stock counts and side constraints.
import type { NestedFit } from '../problem/nested-fit.ts';
import type { Pattern, PatternUsage } from '../problem/problem.ts';

/** One way to get stock: from the rack, or by buying. In a model, a pattern's `stock` is a position among these. */
export interface SupplyKind {
  capacity: number;
  cost: number;
  limit: number;
  /** A position among the problem's stocks, or −1 for the kind that stands for leaving a piece uncut. */
  stock: number;
  /** The item that such a kind leaves uncut, else −1. */
  uncutItem: number;
}

/** The patterns whose first items are exactly these. More of the last item may follow. */
export type Prefix = Pick<Pattern, 'items' | 'quantities'>;

/** A further row: Σ weights[kind]·x_p ≥ rightSide, over the patterns that begin with the prefix. */
export interface SideConstraint {
  /** Equal for rows that differ only in `rightSide`. */
  key: string;
  weights: number[];
  prefix: Prefix;
  rightSide: number;
}

/**
 * A Chvátal-Gomory cut:  Σ ⌊(byItem·a_p + byKind[kind]) / divisor⌋·x_p ≤ ⌊(byItem·demands + byKind·maxUsed) / divisor⌋.
 * It holds for every plan without surplus, whatever the multipliers, which are whole and below the divisor.
 */
export interface CuttingPlane {
  byItem: number[];
  byKind: number[];
  divisor: number;
}

export interface Model {
  sizes: number[];
  demands: number[];
  kinds: SupplyKind[];
  maxItemTypes: number;
  /** For the pricer and the heuristics. */
  nested?: NestedFit;
  /** Rows that keep the earlier goals at the scores that they have reached. */
  budgets: SideConstraint[];
}

/** What is left to decide at one place in the search. */
export interface Subproblem {
  demands: number[];
  /** Limits on the stock used, by kind. */
  minUsed: number[];
  maxUsed: number[];
  cuts: CuttingPlane[];
  constraints: SideConstraint[];
}

export interface Heuristic {
  /**
   * A whole plan, without the pieces for which it finds no stock. More `steps` buy fuller patterns.
   * Only a plan that costs less than `cutoff` is of use.
   */
  plan(problem: Subproblem, steps: number, cutoff?: number): PatternUsage[];
}

/** The positions of the kinds that can run out. */
export function countedKinds({ kinds }: Model): number[] {
  return [...kinds.keys()].filter((kind) => kinds[kind].limit < Infinity);
}

export const ANY_PATTERN: Prefix = { items: [], quantities: [] };

export function wholeProblem({ demands, kinds, budgets }: Model): Subproblem {
  return {
    demands,
    minUsed: kinds.map(() => 0),
    maxUsed: kinds.map((kind) => kind.limit),
    cuts: [],
    constraints: budgets,
  };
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

export function cutCoefficient({ byItem, byKind, divisor }: CuttingPlane, pattern: Pattern): number {
  const { stock, items, quantities } = pattern;
  let sum = byKind[stock];
  for (let n = 0; n < items.length; n++) sum += quantities[n] * byItem[items[n]];
  return Math.floor(sum / divisor);
}

export function cutLimit({ byItem, byKind, divisor }: CuttingPlane, { demands, maxUsed }: Subproblem): number {
  let sum = 0;
  for (let i = 0; i < demands.length; i++) sum += byItem[i] * demands[i];
  for (let k = 0; k < maxUsed.length; k++) if (byKind[k] > 0) sum += byKind[k] * maxUsed[k];
  return Math.floor(sum / divisor);
}
