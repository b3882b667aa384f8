// Splits a subproblem in two on a count that must be whole.
import type { PatternUsage } from '../problem/problem.ts';
import { stockUsed } from '../problem/usages.ts';
import { ANY_PATTERN, type Model, type Prefix, type Subproblem } from './model.ts';

export const WHOLE = 1e-6;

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
  const paid = model.kinds.map(({ cost, uncutItem }) => Number(cost > 0 && uncutItem < 0));
  const total = used.reduce((sum, value, kind) => sum + value * paid[kind], 0);
  if (paid.filter(Boolean).length > 1 && distanceToWhole(total) > 0.01) {
    return splitOnConstraint(problem, 'paid', paid, ANY_PATTERN, total);
  }
  const below = Math.floor(used[chosen]);
  return [
    { ...problem, maxUsed: problem.maxUsed.with(chosen, below) },
    { ...problem, minUsed: problem.minUsed.with(chosen, below + 1) },
  ];
}

export function splitOnConstraint(
  problem: Subproblem,
  key: string,
  weights: number[],
  prefix: Prefix,
  value: number,
): Subproblem[] {
  const below = Math.floor(value);
  const halves = [
    { key: `${key} ≤`, weights: weights.map((weight) => -weight), prefix, rightSide: -below },
    { key: `${key} ≥`, weights, prefix, rightSide: below + 1 },
  ];
  return halves.map((constraint) => {
    const position = problem.constraints.findIndex((other) => other.key === constraint.key);
    return {
      ...problem,
      constraints: position < 0 ? [...problem.constraints, constraint] : problem.constraints.with(position, constraint),
    };
  });
}
