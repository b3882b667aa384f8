import type { Pattern, Problem, Usage } from '../problem.ts';

/** Fills each bar longest piece first, takes the one that is cheapest for what it holds, and repeats it. */
export function greedyPlan({ items, bars, maxItemsPerBar }: Problem): { usages: Usage[]; uncut: number[] } {
  const open = items.map((item) => item.demand);
  const left = bars.map((bar) => (bar.canBuy ? Infinity : bar.onHand));
  const usages: Usage[] = [];
  for (;;) {
    let chosen: Pattern | null = null;
    let leastRate = Infinity;
    for (const [bar, { capacity, cost }] of bars.entries()) {
      const pattern: Pattern = { bar, items: [], quantities: [] };
      let room = left[bar] > 0 ? capacity : 0;
      for (let i = 0; i < items.length && pattern.items.length < maxItemsPerBar; i++) {
        const quantity = Math.min(open[i], Math.floor(room / items[i].size));
        if (quantity === 0) continue;
        pattern.items.push(i);
        pattern.quantities.push(quantity);
        room -= quantity * items[i].size;
      }
      const rate = cost / (capacity - room);
      if (pattern.items.length > 0 && rate < leastRate) [chosen, leastRate] = [pattern, rate];
    }
    if (!chosen) return { usages, uncut: open };
    const { quantities } = chosen;
    const count = Math.min(left[chosen.bar], ...chosen.items.map((item, n) => Math.floor(open[item] / quantities[n])));
    chosen.items.forEach((item, n) => (open[item] -= count * quantities[n]));
    left[chosen.bar] -= count;
    usages.push({ pattern: chosen, count });
  }
}
