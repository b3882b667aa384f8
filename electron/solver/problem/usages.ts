// Sums over a plan in the solver's terms.
import type { Pattern, PatternUsage, Problem } from './problem.ts';

export function totalCount(usages: readonly PatternUsage[]): number {
  return usages.reduce((sum, { count }) => sum + count, 0);
}

export function costOf({ stocks }: { stocks: readonly { cost: number }[] }, usages: readonly PatternUsage[]): number {
  return usages.reduce((sum, { pattern, count }) => sum + count * stocks[pattern.stock].cost, 0);
}

export function stockUsed({ stocks }: { stocks: readonly unknown[] }, usages: readonly PatternUsage[]): number[] {
  const used = stocks.map(() => 0);
  for (let n = 0; n < usages.length; n++) used[usages[n].pattern.stock] += usages[n].count;
  return used;
}

/** The cost of the stock beyond that on hand, where the rack comes first; else 0. */
export function purchaseOf(problem: Problem, usages: readonly PatternUsage[]): number {
  if (!problem.rackFirst) return 0;
  const used = stockUsed(problem, usages);
  return problem.stocks.reduce((sum, { cost, onHand }, stock) => sum + cost * Math.max(0, used[stock] - onHand), 0);
}

export function piecesOf({ items }: Problem, usages: readonly PatternUsage[]): number[] {
  const pieces = items.map(() => 0);
  for (const { pattern, count } of usages) {
    pattern.items.forEach((item, n) => (pieces[item] += count * pattern.quantities[n]));
  }
  return pieces;
}

/** Pieces by item; 0 where there is a surplus. */
export function missingOf(problem: Problem, usages: readonly PatternUsage[]): number[] {
  return piecesOf(problem, usages).map((pieces, item) => Math.max(0, problem.items[item].demand - pieces));
}

export function loadOf({ items }: Problem, pattern: Pattern): number {
  return pattern.items.reduce((sum, item, n) => sum + items[item].size * pattern.quantities[n], 0);
}

export function worthOf({ items }: Problem, piecesByItem: readonly number[]): number {
  return piecesByItem.reduce((sum, pieces, item) => sum + pieces * items[item].worth, 0);
}

/** Negative where `a` is the better plan: it cuts more, else buys less, else costs less. */
export function comparePlans(problem: Problem, a: readonly PatternUsage[], b: readonly PatternUsage[]): number {
  const lost = (usages: readonly PatternUsage[]): number => worthOf(problem, missingOf(problem, usages));
  const more = (score: typeof purchaseOf): number => score(problem, a) - score(problem, b);
  return lost(a) - lost(b) || more(purchaseOf) || more(costOf);
}

export function samePattern(a: Pattern, b: Pattern): boolean {
  return (
    a.stock === b.stock &&
    a.items.length === b.items.length &&
    a.items.every((item, n) => item === b.items[n] && a.quantities[n] === b.quantities[n])
  );
}

export function patternKey({ stock, items, quantities }: Pattern): string {
  let key = `${stock}`;
  for (let n = 0; n < items.length; n++) key += ` ${items[n]}x${quantities[n]}`;
  return key;
}

/** One usage for each different pattern, and none that is empty. */
export function mergeUsages<Entry extends PatternUsage>(usages: readonly Entry[]): Entry[] {
  const merged = new Map<string, Entry>();
  for (const usage of usages) {
    if (usage.count === 0 || usage.pattern.items.length === 0) continue;
    const key = patternKey(usage.pattern);
    const same = merged.get(key);
    if (same) same.count += usage.count;
    else merged.set(key, { ...usage });
  }
  return [...merged.values()];
}

/** `quantities` holds pieces by item. */
export function patternOf(stock: number, quantities: Iterable<[item: number, quantity: number]>): Pattern {
  const held = [...quantities].filter(([, quantity]) => quantity > 0).sort(([a], [b]) => a - b);
  return { stock, items: held.map(([item]) => item), quantities: held.map(([, quantity]) => quantity) };
}
