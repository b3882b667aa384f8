// What may be said of a plan, given what the search has proved.
import type { BestPlan } from '../column-generation/incumbent.ts';
import type { Problem, PatternUsage } from '../problem/problem.ts';
import { costOf, missingOf, piecesOf, purchaseOf, worthOf } from '../problem/usages.ts';

export interface Proof {
  lowerBound: number;
  optimal: boolean;
}

/** For a plan that cuts as much as `best`. */
export function proofFor(problem: Problem, usages: readonly PatternUsage[], best: BestPlan): Proof {
  if (purchaseOf(problem, usages) > purchaseOf(problem, best.usages)) {
    // The search's bound holds only among the plans that buy as little as its own.
    return { lowerBound: boundBySize(problem, best.usages), optimal: false };
  }
  return { lowerBound: best.lowerBound, optimal: best.optimal && costOf(problem, usages) <= best.cost };
}

/** Replaces the search's plan by a better exact one that was found later, and keeps the bounds that still hold. */
export function supersede(problem: Problem, best: BestPlan, usages: PatternUsage[], seconds: number): BestPlan {
  const uncut = missingOf(problem, usages);
  const cost = costOf(problem, usages);
  const cutsMost = best.cutsMost || worthOf(problem, uncut) <= best.leastUncut;
  // The bound still holds: this plan cuts no less, and unless it cuts more it buys no more.
  const comparable = !problem.rackFirst || uncut.every((pieces, item) => pieces === best.uncut[item]);
  const lowerBound = comparable ? Math.min(best.lowerBound, cost) : boundBySize(problem, usages);
  const optimal = cutsMost && lowerBound === cost && purchaseOf(problem, usages) === 0;
  return {
    usages,
    uncut,
    cutsMost,
    leastUncut: best.leastUncut,
    cost,
    lowerBound,
    optimal,
    secondsToPlan: seconds,
    secondsToProof: optimal ? seconds : null,
  };
}

/** Fractional lower bound by total size. */
function boundBySize(problem: Problem, usages: readonly PatternUsage[]): number {
  const { items, stocks } = problem;
  const worth = worthOf(problem, piecesOf(problem, usages));
  let room = worth * items.reduce((least, item) => Math.min(least, item.size / item.worth), Infinity);
  let cost = 0;
  for (const stock of stocks.toSorted((a, b) => a.cost / a.capacity - b.cost / b.capacity)) {
    const taken = stock.canBuy ? room : Math.min(room, stock.onHand * stock.capacity);
    cost += (taken * stock.cost) / stock.capacity;
    room -= taken;
  }
  return Math.floor(cost * (1 - 1e-9));
}
