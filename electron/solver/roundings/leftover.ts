import type { Control, Problem, Usage } from '../problem.ts';
import { findCheapest } from '../search/cheapest.ts';
import { mergeUsages, patternKey } from '../usages.ts';
import { remainingAfter } from './remaining.ts';

/** The search is measured in how often it asks whether to stop, so that the plan does not depend on the clock. */
const MOST_QUESTIONS = 3000;

/** A plan for all that `main` leaves missing, from the stock that it leaves; null if none is found. */
export function planLeftover(
  problem: Problem,
  main: readonly Usage[],
  best: readonly Usage[],
  control: Control,
): Usage[] | null {
  const remaining = remainingAfter(problem, main);
  if (!remaining) return null;
  if (remaining.problem.items.length === 0) return [];
  const restOfBest = subtract(best, main);
  if (restOfBest) return restOfBest;

  let questions = 0;
  const { best: found } = findCheapest(remaining.problem, {
    seconds: () => control.seconds(),
    mustStop: () => ++questions > MOST_QUESTIONS || control.mustStop(),
  });
  return found.uncut.some((pieces) => pieces > 0) ? null : remaining.outward(found.usages);
}

/** Null unless every bar of `some` is among `all`. */
function subtract(all: readonly Usage[], some: readonly Usage[]): Usage[] | null {
  const rest = new Map(mergeUsages(all).map((usage) => [patternKey(usage.pattern), usage]));
  for (const { pattern, count } of some) {
    const usage = rest.get(patternKey(pattern));
    if (!usage || usage.count < count) return null;
    usage.count -= count;
  }
  return [...rest.values()].filter(({ count }) => count > 0);
}
