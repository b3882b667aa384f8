import { fits, type PatternUsage, type Problem } from '../problem/problem.ts';
import { stockUsed, missingOf } from '../problem/usages.ts';

/** What is still to be cut after part of a plan, as a problem of its own, with conversions to it and back. */
export interface ResidualProblem {
  problem: Problem;
  inward(usages: readonly PatternUsage[]): PatternUsage[];
  outward(usages: readonly PatternUsage[]): PatternUsage[];
}

/** Null where a missing piece fits no stock that is left. */
export function residualAfter(
  whole: Problem,
  done: readonly PatternUsage[],
  missing = missingOf(whole, done),
): ResidualProblem | null {
  const used = stockUsed(whole, done);
  const keptItems = [...missing.keys()].filter((item) => missing[item] > 0);
  const items = keptItems.map((item) => ({ ...whole.items[item], demand: missing[item] }));
  const smallest = items.at(-1)?.size ?? Infinity;
  const keptStocks = [...used.keys()].filter((stock) => {
    const { canBuy, onHand, capacity } = whole.stocks[stock];
    return capacity >= smallest && (canBuy || onHand > used[stock]);
  });
  const stocks = keptStocks.map((stock) => ({
    ...whole.stocks[stock],
    onHand: Math.max(0, whole.stocks[stock].onHand - used[stock]),
  }));
  if (!items.every((item) => stocks.some((stock) => fits(item, stock)))) return null;
  return {
    problem: { ...whole, items, stocks },
    inward: (usages) => renumber(usages, inverse(keptItems), inverse(keptStocks)),
    outward: (usages) => renumber(usages, keptItems, keptStocks),
  };
}

function inverse(kept: number[]): number[] {
  const positions: number[] = [];
  kept.forEach((original, position) => (positions[original] = position));
  return positions;
}

function renumber(usages: readonly PatternUsage[], newItem: number[], newStock: number[]): PatternUsage[] {
  return usages.map(({ pattern, count }) => ({
    pattern: { ...pattern, stock: newStock[pattern.stock], items: pattern.items.map((item) => newItem[item]) },
    count,
  }));
}
