import type { Usage } from '../problem.ts';
import { mergeUsages, patternOf } from '../usages.ts';

interface Draft<Entry> {
  source: Entry;
  count: number;
  quantities: Map<number, number>;
}

/** Leaves out the pieces beyond `allowed`, by item. Each item splits one usage at most. */
export function dropSurplus<Entry extends Usage>(usages: readonly Entry[], allowed: readonly number[]): Entry[] {
  const drafts: Draft<Entry>[] = [];
  const holders: Draft<Entry>[][] = allowed.map(() => []);
  const add = (draft: Draft<Entry>): void => {
    drafts.push(draft);
    for (const item of draft.quantities.keys()) holders[item].push(draft);
  };
  for (const source of usages) {
    const { items, quantities } = source.pattern;
    if (source.count === 0) continue;
    add({ source, count: source.count, quantities: new Map(items.map((item, n) => [item, quantities[n]])) });
  }

  allowed.forEach((most, item) => {
    const held = (draft: Draft<Entry>): number => draft.quantities.get(item) ?? 0;
    let surplus = holders[item].reduce((sum, draft) => sum + draft.count * held(draft), 0) - most;
    if (surplus <= 0) return;
    for (const draft of holders[item].sort((a, b) => b.count - a.count)) {
      const fewer = Math.min(held(draft), Math.floor(surplus / draft.count));
      draft.quantities.set(item, held(draft) - fewer);
      surplus -= fewer * draft.count;
    }
    const split = holders[item].findLast((draft) => held(draft) > 0);
    if (surplus === 0 || !split) return;
    split.count -= surplus;
    add({ source: split.source, count: surplus, quantities: new Map(split.quantities).set(item, held(split) - 1) });
  });

  return mergeUsages(
    drafts.map(({ source, count, quantities }) => ({
      ...source,
      count,
      pattern: patternOf(source.pattern.bar, quantities),
    })),
  );
}
