// Sums over a plan in the solver's terms.
import type { Pattern, Problem, Usage } from './problem.ts';

export function countBars(usages: readonly Usage[]): number {
  return usages.reduce((sum, { count }) => sum + count, 0);
}

export function costOf({ bars }: { bars: readonly { cost: number }[] }, usages: readonly Usage[]): number {
  return usages.reduce((sum, { pattern, count }) => sum + count * bars[pattern.bar].cost, 0);
}

export function barsUsed({ bars }: { bars: readonly unknown[] }, usages: readonly Usage[]): number[] {
  const used = bars.map(() => 0);
  for (const { pattern, count } of usages) used[pattern.bar] += count;
  return used;
}

/** The cost of the bars beyond those on hand, where the rack comes first; else 0. */
export function purchaseOf(problem: Problem, usages: readonly Usage[]): number {
  if (!problem.rackFirst) return 0;
  const used = barsUsed(problem, usages);
  return problem.bars.reduce((sum, { cost, onHand }, bar) => sum + cost * Math.max(0, used[bar] - onHand), 0);
}

export function piecesOf({ items }: Problem, usages: readonly Usage[]): number[] {
  const pieces = items.map(() => 0);
  for (const { pattern, count } of usages) {
    pattern.items.forEach((item, n) => (pieces[item] += count * pattern.quantities[n]));
  }
  return pieces;
}

/** Pieces by item; 0 where there is a surplus. */
export function missingOf(problem: Problem, usages: readonly Usage[]): number[] {
  return piecesOf(problem, usages).map((pieces, item) => Math.max(0, problem.items[item].demand - pieces));
}

export function loadOf({ items }: Problem, pattern: Pattern): number {
  return pattern.items.reduce((sum, item, n) => sum + items[item].size * pattern.quantities[n], 0);
}

export function worthOf({ items }: Problem, piecesByItem: readonly number[]): number {
  return piecesByItem.reduce((sum, pieces, item) => sum + pieces * items[item].worth, 0);
}

/** Negative where `a` is the better plan: it cuts more, else buys less, else costs less. */
export function comparePlans(problem: Problem, a: readonly Usage[], b: readonly Usage[]): number {
  const lost = (usages: readonly Usage[]): number => worthOf(problem, missingOf(problem, usages));
  return (
    lost(a) - lost(b) || purchaseOf(problem, a) - purchaseOf(problem, b) || costOf(problem, a) - costOf(problem, b)
  );
}

export function samePattern(a: Pattern, b: Pattern): boolean {
  return (
    a.bar === b.bar &&
    a.items.length === b.items.length &&
    a.items.every((item, n) => item === b.items[n] && a.quantities[n] === b.quantities[n])
  );
}

export function patternKey({ bar, items, quantities }: Pattern): string {
  return `${bar} ${items} ${quantities}`;
}

/** One usage for each different pattern, and none that is empty. */
export function mergeUsages<Entry extends Usage>(usages: readonly Entry[]): Entry[] {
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
export function patternOf(bar: number, quantities: Iterable<[item: number, quantity: number]>): Pattern {
  const held = [...quantities].filter(([, quantity]) => quantity > 0).sort(([a], [b]) => a - b);
  return { bar, items: held.map(([item]) => item), quantities: held.map(([, quantity]) => quantity) };
}
