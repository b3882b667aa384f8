import type { PatternUsage } from '../problem/problem.ts';
import { mergeUsages, patternOf } from '../problem/usages.ts';

interface Trimmed<Entry> {
  source: Entry;
  count: number;
  quantities: Map<number, number>;
}

/** Leaves out the pieces beyond `allowed`, by item. Each item splits one usage at most. */
export function dropSurplus<Entry extends PatternUsage>(usages: readonly Entry[], allowed: readonly number[]): Entry[] {
  const entries: Trimmed<Entry>[] = [];
  const holders: Trimmed<Entry>[][] = allowed.map(() => []);
  const add = (entry: Trimmed<Entry>): void => {
    entries.push(entry);
    for (const item of entry.quantities.keys()) holders[item].push(entry);
  };
  for (const source of usages) {
    const { items, quantities } = source.pattern;
    if (source.count === 0) continue;
    add({ source, count: source.count, quantities: new Map(items.map((item, n) => [item, quantities[n]])) });
  }

  allowed.forEach((most, item) => {
    const held = (entry: Trimmed<Entry>): number => entry.quantities.get(item) ?? 0;
    let surplus = holders[item].reduce((sum, entry) => sum + entry.count * held(entry), 0) - most;
    if (surplus <= 0) return;
    for (const entry of holders[item].sort((a, b) => b.count - a.count)) {
      const fewer = Math.min(held(entry), Math.floor(surplus / entry.count));
      entry.quantities.set(item, held(entry) - fewer);
      surplus -= fewer * entry.count;
    }
    const split = holders[item].findLast((entry) => held(entry) > 0);
    if (surplus === 0 || !split) return;
    split.count -= surplus;
    add({ source: split.source, count: surplus, quantities: new Map(split.quantities).set(item, held(split) - 1) });
  });

  const trimmed = entries.map(({ source, count, quantities }) => {
    return { ...source, count, pattern: { ...source.pattern, ...patternOf(source.pattern.stock, quantities) } };
  });
  return mergeUsages(trimmed);
}
