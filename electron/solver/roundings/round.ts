// The two roundings of the 1983 paper, made to respect stock counts.
import type { SearchControl, Problem, PatternUsage } from '../problem/problem.ts';
import { stockUsed, totalCount, loadOf, mergeUsages, patternKey, patternOf, piecesOf } from '../problem/usages.ts';
import { dropSurplus } from './drop-surplus.ts';
import { planLeftover, type CheapestSearch } from './leftover.ts';

export interface RoundedUsage extends PatternUsage {
  /** The fractional count that it was rounded from. */
  usage?: number;
}

export interface Rounded {
  main: RoundedUsage[];
  leftover: PatternUsage[];
}

/** A usage this close to a whole number is that number. */
const NOISE = 1e-6;

/** The rounded plan cuts the same ordered pieces as `best`, an exact plan of the problem. */
export function round(
  direction: 'up' | 'down',
  ordered: Problem,
  fractional: readonly PatternUsage[],
  best: readonly PatternUsage[],
  control: SearchControl,
  findCheapest: CheapestSearch,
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
  for (let count = 1; ; count *= 2) {
    const leftover = planLeftover(problem, main, best, control, findCheapest);
    if (leftover) return { main, leftover };
    main = control.mustStop() ? sharedWith(main, best) : handBack(problem, main, count);
  }
}

function withinOrder({ pattern, count }: PatternUsage, wanted: number[]): PatternUsage {
  const { stock, items, quantities } = pattern;
  const capped = items.map((item, n): [number, number] => [item, Math.min(quantities[n], wanted[item])]);
  return { pattern: { ...pattern, ...patternOf(stock, capped) }, count };
}

/** Takes overdrawn stock from the usages that were raised the most. */
function keepStockCounts(problem: Problem, usages: Required<RoundedUsage>[]): void {
  const overdrawn = stockUsed(problem, usages).map((used, stock) => {
    const { canBuy, onHand } = problem.stocks[stock];
    return canBuy ? 0 : used - onHand;
  });
  const mostRaised = usages.toSorted((a, b) => b.count - b.usage - (a.count - a.usage));
  for (const maxEach of [1, Infinity]) {
    for (const usage of mostRaised) {
      const count = Math.max(0, Math.min(maxEach, usage.count, overdrawn[usage.pattern.stock]));
      usage.count -= count;
      overdrawn[usage.pattern.stock] -= count;
    }
  }
}

/** Takes `count` uses out for the leftover plan, evenly, and from the emptiest patterns first. */
function handBack(problem: Problem, usages: RoundedUsage[], count: number): RoundedUsage[] {
  if (count >= totalCount(usages)) return [];
  const spare = ({ pattern }: PatternUsage): number =>
    problem.stocks[pattern.stock].capacity - loadOf(problem, pattern);
  const kept = usages.map((usage) => ({ ...usage }));
  const each = Math.ceil(count / kept.length);
  for (const usage of kept.toSorted((a, b) => spare(b) - spare(a))) {
    const given = Math.min(each, count, usage.count);
    usage.count -= given;
    count -= given;
  }
  return kept.filter(({ count }) => count > 0);
}

/** The usages that `best` has too. Its other usages are then a leftover plan that needs no search. */
function sharedWith(usages: RoundedUsage[], best: readonly PatternUsage[]): RoundedUsage[] {
  const counts = new Map(mergeUsages(best).map(({ pattern, count }) => [patternKey(pattern), count]));
  return mergeUsages(
    usages.map((usage) => ({ ...usage, count: Math.min(usage.count, counts.get(patternKey(usage.pattern)) ?? 0) })),
  );
}
