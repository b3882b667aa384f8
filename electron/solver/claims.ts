// What may be said of a plan, given what the search has proved.
import type { Problem, Usage } from './problem.ts';
import type { Cheapest } from './search/cheapest.ts';
import { costOf, missingOf, piecesOf, purchaseOf, worthOf } from './usages.ts';

export interface Claim {
  lowerBound: number;
  optimal: boolean;
}

/** For a plan that cuts as much as `best`. */
export function claimFor(problem: Problem, usages: readonly Usage[], best: Cheapest): Claim {
  if (purchaseOf(problem, usages) > purchaseOf(problem, best.usages)) {
    // The search's bound holds only among the plans that buy as little as its own.
    return { lowerBound: boundByLength(problem, best.usages), optimal: false };
  }
  return { lowerBound: best.lowerBound, optimal: best.optimal && costOf(problem, usages) <= best.cost };
}

/** What the search's proofs say of an exact plan from elsewhere that is better than its own. */
export function supersede(problem: Problem, best: Cheapest, usages: Usage[], seconds: number): Cheapest {
  const uncut = missingOf(problem, usages);
  const cost = costOf(problem, usages);
  const cutsMost = best.cutsMost || uncut.every((pieces) => pieces === 0);
  // The bound still holds: this plan cuts no less, and unless it cuts more it buys no more.
  const comparable = !problem.rackFirst || uncut.every((pieces, item) => pieces === best.uncut[item]);
  const lowerBound = comparable ? Math.min(best.lowerBound, cost) : boundByLength(problem, usages);
  const optimal = cutsMost && lowerBound === cost && purchaseOf(problem, usages) === 0;
  return {
    usages,
    uncut,
    cutsMost,
    cost,
    lowerBound,
    optimal,
    secondsToPlan: seconds,
    secondsToProof: optimal ? seconds : null,
  };
}

/** As if the room that this much worth needs could be had by the step, the cheapest first. */
function boundByLength(problem: Problem, usages: readonly Usage[]): number {
  const { items, bars } = problem;
  const worth = worthOf(problem, piecesOf(problem, usages));
  let room = worth * items.reduce((least, item) => Math.min(least, item.size / item.worth), Infinity);
  let cost = 0;
  for (const bar of bars.toSorted((a, b) => a.cost / a.capacity - b.cost / b.capacity)) {
    const taken = bar.canBuy ? room : Math.min(room, bar.onHand * bar.capacity);
    cost += (taken * bar.cost) / bar.capacity;
    room -= taken;
  }
  return Math.floor(cost * (1 - 1e-9));
}
