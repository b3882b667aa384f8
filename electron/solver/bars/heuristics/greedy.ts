// Plans without a linear program: take the longest open piece, fill a bar around it, and repeat that bar.
import type { Heuristic, Model, Subproblem } from '../../column-generation/model.ts';
import { cutFrom, timesWithin } from '../../problem/cut-from.ts';
import type { Effort } from '../../problem/effort.ts';
import type { Mix } from '../../problem/nesting.ts';
import type { Pattern, PatternUsage } from '../../problem/problem.ts';
import { firstFitting } from '../pricing/first-fitting.ts';

const MAX_KINDS_TRIED = 12;

export const greedyFor = (model: Model, effort: Effort): Heuristic => new Greedy(model, effort);

class Greedy implements Heuristic {
  private readonly model: Model;
  private readonly effort: Effort;
  /** Real bars, the cheapest per length first. */
  private readonly kindOrder: number[];
  private open: number[] = [];
  /** The items that are still open, and their sizes. */
  private items: number[] = [];
  private sizes: number[] = [];
  private readonly path: number[] = [];
  private readonly quantities: number[] = [];
  /** The first `bestDepth` of these are the fullest bar so far. They are reused, since most bars are soon bettered. */
  private readonly bestItems: number[] = [];
  private readonly bestQuantities: number[] = [];
  private bestDepth = 0;
  private minRoom = 0;
  private stepsLeft = 0;

  constructor(model: Model, effort: Effort) {
    const { kinds } = model;
    const rate = (k: number): number => kinds[k].cost / kinds[k].capacity;
    this.model = model;
    this.effort = effort;
    this.kindOrder = kinds
      .map((_, k) => k)
      .filter((k) => kinds[k].uncutItem < 0)
      .sort((a, b) => rate(a) - rate(b) || kinds[a].capacity - kinds[b].capacity);
  }

  /** With no `steps` to look for a fuller bar, this is first fit decreasing. */
  plan({ demands, maxUsed }: Subproblem, steps: number): PatternUsage[] {
    const open = (this.open = demands.slice());
    const left = maxUsed.slice();
    const items: number[] = (this.items = []);
    const sizes: number[] = (this.sizes = []);
    for (let item = 0; item < open.length; item++) {
      if (open[item] === 0) continue;
      items.push(item);
      sizes.push(this.model.sizes[item]);
    }
    const usages: PatternUsage[] = [];
    while (items.length > 0) {
      const pattern = this.cheapestBar(left, steps);
      if (!pattern) {
        this.close(0);
        continue;
      }
      const count = Math.min(left[pattern.stock], timesWithin(pattern, open));
      cutFrom(open, pattern, count, usages);
      left[pattern.stock] -= count;
      for (let n = 0; n < pattern.items.length; n++) {
        const item = pattern.items[n];
        if (open[item] > 0) continue;
        this.close(items.indexOf(item, firstFitting(sizes, 0, sizes.length, this.model.sizes[item])));
      }
      this.effort.spend(200 + 2 * items.length);
    }
    return usages;
  }

  /** Takes an item off the open ones. `splice` would make two arrays of garbage each time. */
  private close(position: number): void {
    const { items, sizes } = this;
    for (let n = position + 1; n < items.length; n++) {
      items[n - 1] = items[n];
      sizes[n - 1] = sizes[n];
    }
    items.pop();
    sizes.pop();
  }

  private cheapestBar(left: readonly number[], steps: number): Pattern | null {
    let best: Pattern | null = null;
    let bestRate = Infinity;
    let tried = 0;
    for (let n = 0; n < this.kindOrder.length; n++) {
      const bar = this.kindOrder[n];
      const { capacity, cost } = this.model.kinds[bar];
      if (left[bar] === 0 || capacity < this.sizes[0]) continue;
      if (this.model.nested?.extend(null, this.items[0], 1, capacity - this.sizes[0]) === null) continue;
      if (cost / capacity > bestRate || ++tried > MAX_KINDS_TRIED) break;
      this.minRoom = capacity;
      this.stepsLeft = steps;
      this.fill(0, 1, capacity, 0);
      this.effort.work += 100 + 20 * (steps - this.stepsLeft);
      this.effort.work += this.model.nested?.nesting.takeWork() ?? 0;
      // The small addition lets the fullest of several free offcuts win.
      const rate = (cost + 1e-9 * capacity) / (capacity - this.minRoom);
      if (rate >= bestRate) continue;
      const { bestItems, bestQuantities, bestDepth } = this;
      best = { stock: bar, items: bestItems.slice(0, bestDepth), quantities: bestQuantities.slice(0, bestDepth) };
      bestRate = rate;
    }
    return best;
  }

  private fill(from: number, end: number, room: number, depth: number, mix?: Mix | null): void {
    const { items, sizes, open, path, quantities } = this;
    const { nested } = this.model;
    const count = items.length;
    for (let n = from; n < end; n++) {
      for (let quantity = Math.min(open[items[n]], Math.floor(room / sizes[n])); quantity > 0; quantity--) {
        const rest = room - quantity * sizes[n];
        const nextMix = nested?.extend(mix, items[n], quantity, rest);
        if (nextMix === null) continue;
        const next = depth + 1 < this.model.maxItemTypes ? firstFitting(sizes, n + 1, count, rest) : count;
        path[depth] = items[n];
        quantities[depth] = quantity;
        if (next < count) this.fill(next, count, rest, depth + 1, nextMix);
        // Had a further piece fitted, it would have left less room.
        if (rest < this.minRoom) {
          this.minRoom = rest;
          this.bestDepth = depth + 1;
          for (let step = 0; step <= depth; step++) {
            this.bestItems[step] = path[step];
            this.bestQuantities[step] = quantities[step];
          }
        }
        if (--this.stepsLeft < 0 || this.minRoom === 0) return;
        // Fewer or shorter pieces, with nothing after them, only leave more room.
        if (n === count - 1) return;
      }
    }
  }
}
