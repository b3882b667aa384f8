import type { Control, Problem, Usage } from '../problem.ts';
import { findCheapest } from '../search/cheapest.ts';
import { mergeUsages, patternKey } from '../usages.ts';
import { withinQuestions } from '../within-questions.ts';
import { remainingAfter } from './remaining.ts';

const MAX_QUESTIONS = 1500;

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

  const { best: found } = findCheapest(remaining.problem, withinQuestions(control, MAX_QUESTIONS));
  return found.uncut.some((pieces) => pieces > 0) ? null : mergeUsages(remaining.outward(found.usages));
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
