// A plan's profile says how often each of its patterns is cut, and from which stock, but not what the patterns hold.
import type { Effort } from '../../../problem/effort.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { PiecePrices } from '../piece-prices.ts';
import type { Budget } from '../working-plan.ts';

/** Bars that are all cut alike. A profile is its run of the highest count, which links to those before it. */
export interface Run {
  count: number;
  stock: number;
  before: Run | null;
}

/**
 * Every set of bars, as counts by stock, that costs exactly the budget and might hold the order in so many patterns.
 * Null if there are too many to look at.
 */
export function barSets(
  problem: Problem,
  prices: PiecePrices,
  budget: Budget,
  patterns: number,
  maxSteps: number,
  effort: Effort,
): number[][] | null {
  const { items, stocks, rackFirst } = problem;
  const pieces = items.reduce((sum, { demand }) => sum + demand, 0);
  const load = items.reduce((sum, { size, demand }) => sum + size * demand, 0);
  const value = items.reduce((sum, { demand }, item) => sum + prices.values[item] * demand, 0);
  const limitOf = (stock: number): number => (stocks[stock].canBuy ? pieces : Math.min(pieces, stocks[stock].onHand));
  const order = [...stocks.keys()].sort(
    (a, b) => Number(stocks[b].cost === 0) - Number(stocks[a].cost === 0) || limitOf(a) - limitOf(b),
  );
  const sets: number[][] = [];
  const counts = stocks.map(() => 0);
  let steps = maxSteps;
  const choose = (position: number, cost: number, purchase: number, kinds: number): void => {
    if (position === order.length) {
      const sum = (each: (stock: number) => number): number =>
        counts.reduce((all, count, stock) => all + count * each(stock), 0);
      const holds =
        sum((stock) => stocks[stock].capacity) >= load &&
        sum((stock) => prices.thresholds[stock]) + prices.slack >= value;
      if (cost === 0 && holds) sets.push(counts.slice());
      return;
    }
    const stock = order[position];
    const { cost: each, onHand } = stocks[stock];
    const most = kinds === patterns ? 0 : Math.min(limitOf(stock), each > 0 ? Math.floor(cost / each) : Infinity);
    const least = position === order.length - 1 && each > 0 ? Math.ceil(cost / each) : 0;
    for (let count = least; count <= most && --steps >= 0; count++) {
      const left = purchase - (rackFirst ? Math.max(0, count - onHand) * each : 0);
      counts[stock] = count;
      effort.spend(50);
      if (left >= 0) choose(position + 1, cost - count * each, left, kinds + Number(count > 0));
    }
    counts[stock] = 0;
  };
  choose(0, budget.cost, budget.purchase, 0);
  return steps < 0 ? null : sets;
}

/**
 * Adds every way to share the bars out among so many runs; false if that makes more than `limit` profiles.
 * Fewer runs need no look, since any run can be split in two.
 */
export function addProfiles(
  bars: readonly number[],
  runs: number,
  profiles: Run[],
  limit: number,
  effort: Effort,
): boolean {
  const left = bars.slice();
  const used = [...bars.keys()].filter((stock) => bars[stock] > 0);
  const share = (before: Run | null, runsLeft: number, barsLeft: number): void => {
    if (runsLeft === 0) return void (before && profiles.push(before));
    const open = used.filter((stock) => left[stock] > 0);
    effort.spend(150);
    if (open.length > runsLeft) return;
    const highest = Math.min(Math.floor(barsLeft / runsLeft), ...open.map((stock) => left[stock]));
    const lowest = Math.max(before?.count ?? 1, runsLeft === open.length ? highest : 1);
    for (let count = lowest; count <= highest && profiles.length <= limit; count++) {
      for (const stock of open) {
        if (before && count === before.count && stock < before.stock) continue;
        if (runsLeft === open.length && count < left[stock]) continue;
        left[stock] -= count;
        share({ count, stock, before }, runsLeft - 1, barsLeft - count);
        left[stock] += count;
      }
    }
  };
  const total = bars.reduce((sum, count) => sum + count, 0);
  share(null, Math.min(runs, total), total);
  return profiles.length <= limit;
}

/** No more than `addProfiles` gives: the profiles in which only the most used stock has several runs. */
export function fewestProfiles(bars: readonly number[], allRuns: number): number {
  const runs = allRuns + 1 - bars.filter((count) => count > 0).length;
  // Beyond one bar for each run, a profile is a sum of whole numbers up to the number of runs.
  const ways = new Float64Array(Math.max(0, Math.max(...bars) - runs) + 1).fill(1, 0, 1);
  for (let part = 1; part <= runs; part++) for (let sum = part; sum < ways.length; sum++) ways[sum] += ways[sum - part];
  return ways[ways.length - 1];
}
