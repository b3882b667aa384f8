import type { SearchOutcome } from '../column-generation/fractional.ts';
import type { SearchOptions } from '../column-generation/incumbent.ts';
import { limitPolls } from '../problem/effort.ts';
import type { SearchControl, Problem, PatternUsage } from '../problem/problem.ts';
import { mergeUsages, patternKey } from '../problem/usages.ts';
import { residualAfter } from './residual.ts';

export type CheapestSearch = (problem: Problem, control: SearchControl, options?: SearchOptions) => SearchOutcome;

const MAX_POLLS = 1500;

/** A plan for all that `main` leaves missing, from the stock that it leaves; null if none is found. */
export function planLeftover(
  problem: Problem,
  main: readonly PatternUsage[],
  best: readonly PatternUsage[],
  control: SearchControl,
  findCheapest: CheapestSearch,
): PatternUsage[] | null {
  const residual = residualAfter(problem, main);
  if (!residual) return null;
  if (residual.problem.items.length === 0) return [];
  const restOfBest = subtract(best, main);
  if (restOfBest) return restOfBest;

  const { best: found } = findCheapest(residual.problem, limitPolls(control, MAX_POLLS));
  return found.uncut.some((pieces) => pieces > 0) ? null : mergeUsages(residual.outward(found.usages));
}

/** Null unless every usage of `some` is among `all`. */
function subtract(all: readonly PatternUsage[], some: readonly PatternUsage[]): PatternUsage[] | null {
  const rest = new Map(mergeUsages(all).map((usage) => [patternKey(usage.pattern), usage]));
  for (const { pattern, count } of some) {
    const usage = rest.get(patternKey(pattern));
    if (!usage || usage.count < count) return null;
    usage.count -= count;
  }
  return [...rest.values()].filter(({ count }) => count > 0);
}
