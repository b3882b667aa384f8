import type { Problem, Usage } from '../problem.ts';
import { barsUsed, missingOf } from '../usages.ts';

/** What is still to be cut after some bars, as a problem of its own, and the ways between the two. */
export interface Remaining {
  problem: Problem;
  inward(usages: readonly Usage[]): Usage[];
  outward(usages: readonly Usage[]): Usage[];
}

/** Null where a missing piece fits no bar that is left. */
export function remainingAfter(
  whole: Problem,
  done: readonly Usage[],
  missing = missingOf(whole, done),
): Remaining | null {
  const used = barsUsed(whole, done);
  const keptItems = [...missing.keys()].filter((item) => missing[item] > 0);
  const items = keptItems.map((item) => ({ ...whole.items[item], demand: missing[item] }));
  const smallest = items.at(-1)?.size ?? Infinity;
  const keptBars = [...used.keys()].filter((bar) => {
    const { canBuy, onHand, capacity } = whole.bars[bar];
    return capacity >= smallest && (canBuy || onHand > used[bar]);
  });
  const bars = keptBars.map((bar) => ({ ...whole.bars[bar], onHand: Math.max(0, whole.bars[bar].onHand - used[bar]) }));
  if (items.length > 0 && bars.every(({ capacity }) => capacity < items[0].size)) return null;
  return {
    problem: { ...whole, items, bars },
    inward: (usages) => renumber(usages, inverse(keptItems), inverse(keptBars)),
    outward: (usages) => renumber(usages, keptItems, keptBars),
  };
}

function inverse(kept: number[]): number[] {
  const positions: number[] = [];
  kept.forEach((original, position) => (positions[original] = position));
  return positions;
}

function renumber(usages: readonly Usage[], newItem: number[], newBar: number[]): Usage[] {
  return usages.map(({ pattern: { bar, items, quantities }, count }) => ({
    pattern: { bar: newBar[bar], items: items.map((item) => newItem[item]), quantities },
    count,
  }));
}
