// Splits a subproblem in two on a count that must be whole.
import { gcd } from '../problem/gcd.ts';
import type { PatternUsage } from '../problem/problem.ts';
import { stockUsed } from '../problem/usages.ts';
import { ANY_PATTERN, type Model, type Prefix, type Subproblem } from './model.ts';

export const WHOLE = 1e-6;
const MAX_STEPS_OF_LENGTH = 150;

export function distanceToWhole(value: number): number {
  return Math.abs(value - Math.round(value));
}

/** The two halves, the likelier one last; null if the count of every kind is whole. */
export function splitOnStock(model: Model, problem: Subproblem, usages: readonly PatternUsage[]): Subproblem[] | null {
  // With one kind, the bound is already rounded up to a whole count.
  if (model.kinds.length === 1) return null;
  const used = stockUsed({ stocks: model.kinds }, usages);
  let chosen = -1;
  let bestScore = 0;
  used.forEach((value, kind) => {
    const distance = distanceToWhole(value);
    const score = distance * (model.kinds[kind].cost + 1e-6 * model.kinds[kind].capacity + 1e-9);
    if (distance > WHOLE && score > bestScore) [chosen, bestScore] = [kind, score];
  });
  if (chosen < 0) return null;
  for (const { key, weights } of totalsOf(model)) {
    const total = used.reduce((sum, value, kind) => sum + value * weights[kind], 0);
    if (distanceToWhole(total) > 0.01) return splitOnConstraint(problem, key, weights, ANY_PATTERN, total);
  }
  const below = Math.floor(used[chosen]);
  return [
    { ...problem, maxUsed: problem.maxUsed.with(chosen, below) },
    { ...problem, minUsed: problem.minUsed.with(chosen, below + 1) },
  ];
}

/** Sums over the kinds, with whole weights, on which a branch moves the bound more than one on any single kind. */
export function totalsOf({ kinds }: Model): { key: string; weights: number[] }[] {
  const paid = kinds.filter(({ cost }) => cost > 0);
  if (paid.length < 2) return [];
  const count = { key: 'paid', weights: kinds.map(({ cost }) => Number(cost > 0)) };
  // Stock often comes in steps of one length, such as 300 mm, and then so does all that is bought.
  const step = paid.reduce((divisor, { capacity }) => gcd(divisor, Math.abs(capacity - paid[0].capacity)), 0);
  if (paid.length < 3 || !paid.every(({ capacity }) => capacity > 0 && capacity <= MAX_STEPS_OF_LENGTH * step))
    return [count];
  return [
    { key: 'length', weights: kinds.map(({ cost, capacity }) => (cost > 0 ? Math.round(capacity / step) : 0)) },
    count,
  ];
}

/** The weights are whole. */
export function splitOnConstraint(
  problem: Subproblem,
  key: string,
  weights: number[],
  prefix: Prefix,
  value: number,
): Subproblem[] {
  const below = Math.floor(value);
  // No side constraint has a weight beyond ±1, and division by a power of two is exact.
  const scale = 2 ** Math.ceil(Math.log2(Math.max(1, ...weights)));
  const halves = [
    { key: `${key} ≤`, weights: weights.map((weight) => -weight / scale), prefix, rightSide: -below / scale },
    { key: `${key} ≥`, weights: weights.map((weight) => weight / scale), prefix, rightSide: (below + 1) / scale },
  ];
  return halves.map((constraint) => {
    const position = problem.constraints.findIndex((other) => other.key === constraint.key);
    return {
      ...problem,
      constraints: position < 0 ? [...problem.constraints, constraint] : problem.constraints.with(position, constraint),
    };
  });
}
