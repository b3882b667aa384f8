// The two roundings of the 1983 paper, made to respect stock counts.
import type { Control, Problem, Usage } from '../problem.ts';
import { barsUsed, countBars, loadOf, mergeUsages, patternKey, patternOf, piecesOf } from '../usages.ts';
import { dropSurplus } from './drop-surplus.ts';
import { planLeftover } from './leftover.ts';

export interface RoundedUsage extends Usage {
  /** The fractional count that it was rounded from. */
  usage?: number;
}

export interface Rounded {
  main: RoundedUsage[];
  leftover: Usage[];
}

/** A usage this close to a whole number is that number. */
const NOISE = 1e-6;

/** The rounded plan cuts the same ordered pieces as `best`, an exact plan of the problem. */
export function round(
  direction: 'up' | 'down',
  ordered: Problem,
  fractional: readonly Usage[],
  best: readonly Usage[],
  control: Control,
): Rounded {
  const wanted = piecesOf(ordered, best);
  const problem = { ...ordered, items: ordered.items.map((item, i) => ({ ...item, demand: wanted[i] })) };
  const allowed = wanted.map((pieces, i) =>
    direction === 'up' && pieces === ordered.items[i].demand ? Infinity : pieces,
  );
  const whole = mergeUsages(fractional.map((usage) => withinOrder(usage, wanted))).map(({ pattern, count }) => ({
    pattern,
    count: direction === 'up' ? Math.ceil(count - NOISE) : Math.floor(count + NOISE),
    usage: count,
  }));
  keepStockCounts(problem, whole);

  let main: RoundedUsage[] = dropSurplus(whole, allowed);
  for (let bars = 1; ; bars *= 2) {
    const leftover = planLeftover(problem, main, best, control);
    if (leftover) return { main, leftover };
    main = control.mustStop() ? sharedWith(main, best) : handBack(problem, main, bars);
  }
}

function withinOrder({ pattern: { bar, items, quantities }, count }: Usage, wanted: number[]): Usage {
  const capped = items.map((item, n): [number, number] => [item, Math.min(quantities[n], wanted[item])]);
  return { pattern: patternOf(bar, capped), count };
}

/** Takes overdrawn bars from the usages that were raised the most. */
function keepStockCounts(problem: Problem, usages: Required<RoundedUsage>[]): void {
  const overdrawn = barsUsed(problem, usages).map((used, bar) => {
    const { canBuy, onHand } = problem.bars[bar];
    return canBuy ? 0 : used - onHand;
  });
  const mostRaised = usages.toSorted((a, b) => b.count - b.usage - (a.count - a.usage));
  for (const mostEach of [1, Infinity]) {
    for (const usage of mostRaised) {
      const bars = Math.max(0, Math.min(mostEach, usage.count, overdrawn[usage.pattern.bar]));
      usage.count -= bars;
      overdrawn[usage.pattern.bar] -= bars;
    }
  }
}

/** Gives `bars` bars to the leftover plan, evenly, and of the emptiest patterns first. */
function handBack(problem: Problem, usages: RoundedUsage[], bars: number): RoundedUsage[] {
  if (bars >= countBars(usages)) return [];
  const spare = ({ pattern }: Usage): number => problem.bars[pattern.bar].capacity - loadOf(problem, pattern);
  const kept = usages.map((usage) => ({ ...usage }));
  const each = Math.ceil(bars / kept.length);
  for (const usage of kept.toSorted((a, b) => spare(b) - spare(a))) {
    const given = Math.min(each, bars, usage.count);
    usage.count -= given;
    bars -= given;
  }
  return kept.filter(({ count }) => count > 0);
}

/** The bars that `best` cuts too. Its other bars are then a leftover plan that needs no search. */
function sharedWith(usages: RoundedUsage[], best: readonly Usage[]): RoundedUsage[] {
  const counts = new Map(mergeUsages(best).map(({ pattern, count }) => [patternKey(pattern), count]));
  return mergeUsages(
    usages.map((usage) => ({ ...usage, count: Math.min(usage.count, counts.get(patternKey(usage.pattern)) ?? 0) })),
  );
}
