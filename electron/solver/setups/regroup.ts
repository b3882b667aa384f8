// Takes a few patterns out of a draft and looks for another way to cut their pieces.
import type { Pattern, Usage } from '../problem.ts';
import type { Effort } from '../search/effort.ts';
import { samePattern } from '../usages.ts';
import { anyBelow, anyOf, shuffle } from './chance.ts';
import type { Budget, Draft } from './draft.ts';
import type { PiecePrices } from './piece-prices.ts';
import { MAX_ITEMS, MAX_PATTERNS, Recutter, type BarOffer } from './recut.ts';

/** Beside their own bars, the patterns are offered so many others. */
const MAX_OTHER_BARS = 8;
const SHARE_RELATED = 0.4;
const WORK_TO_PREPARE = 5000;
const WORK_PER_SOLUTION = 1000;

export interface Attempt {
  /** For the whole draft afterwards. */
  budget: Budget;
  patterns: number;
  work: number;
  /** Whether to search in a random order. */
  shuffled: boolean;
  /** Sees each other way, and answers with the most patterns that a further one may have. */
  onSolution(fresh: Usage[]): number;
}

export class Regrouper {
  readonly draft: Draft;
  readonly effort: Effort;
  private readonly prices: PiecePrices;
  private readonly recutter: Recutter;

  constructor(draft: Draft, prices: PiecePrices, effort: Effort) {
    this.draft = draft;
    this.prices = prices;
    this.effort = effort;
    this.recutter = new Recutter(effort);
  }

  /** Some of the draft's usages. In a large plan most share lengths, since only those can merge into few. */
  pick(size: number): Usage[] {
    const { effort } = this;
    const { usages, holders } = this.draft;
    if (size >= usages.length) return [...usages];
    const shareRelated = Math.min(0.9, SHARE_RELATED + usages.length / 200);
    const group = [anyOf(usages, effort)];
    while (group.length < size) {
      const related = effort.random() < shareRelated;
      const usage = anyOf(related ? holders[anyOf(anyOf(group, effort).pattern.items, effort)] : usages, effort);
      if (!group.includes(usage)) group.push(usage);
    }
    return group;
  }

  /** True if every way was seen. */
  search(group: readonly Usage[], { budget, patterns, work, shuffled, onSolution }: Attempt): boolean {
    const { draft, effort, prices } = this;
    const { problem } = draft;
    effort.spend(WORK_TO_PREPARE);
    const pieces = new Map<number, number>();
    const freed = new Map<number, number>();
    for (const { pattern, count } of group) {
      pattern.items.forEach((item, n) => pieces.set(item, (pieces.get(item) ?? 0) + count * pattern.quantities[n]));
      freed.set(pattern.bar, (freed.get(pattern.bar) ?? 0) + count);
    }
    if (pieces.size > MAX_ITEMS || patterns > MAX_PATTERNS) return false;

    const ascending = [...pieces.keys()].sort((a, b) => a - b);
    const items = shuffled ? shuffle([...ascending], effort) : ascending;
    const positions = ascending.map((item) => items.indexOf(item));
    const demands = items.map((item) => pieces.get(item) ?? 0);
    const values = items.map((item) => prices.values[item]);
    const bars = this.barsToOffer(freed);
    const offers = bars.map((bar): BarOffer => {
      const { capacity, cost, onHand } = problem.bars[bar];
      const own = freed.get(bar) ?? 0;
      const threshold = prices.thresholds[bar];
      return { capacity, cost, threshold, left: draft.left(bar) + own, onHand: onHand - draft.used[bar] + own };
    });
    const rest = draft.after(group, []);
    const cost = budget.cost - rest.cost;
    const scarcity = offers.reduce(
      (sum, bar) => sum + (bar.left < Infinity ? bar.left * (bar.threshold - bar.cost) : 0),
      0,
    );
    const value = values.reduce((sum, each, i) => sum + each * demands[i], 0);

    const finished = this.recutter.search({
      sizes: items.map((item) => problem.items[item].size),
      demands,
      values,
      gap: (cost + scarcity) * (1 + 1e-6) - value,
      offers,
      maxItemsPerBar: problem.maxItemsPerBar,
      cost,
      purchase: problem.rackFirst ? budget.purchase - rest.purchase : Infinity,
      patterns,
      work,
      phase: shuffled ? effort.random() : 0,
      onSolution: (found) => {
        effort.spend(WORK_PER_SOLUTION);
        const fresh = this.solution(found, bars, ascending, positions);
        const isOld = ({ pattern, count }: Usage): boolean =>
          group.some((old) => old.count === count && samePattern(old.pattern, pattern));
        return fresh.every(isOld) ? found : onSolution(fresh);
      },
    });
    return finished && problem.bars.length <= MAX_OTHER_BARS + freed.size;
  }

  private solution(patterns: number, bars: number[], items: number[], positions: number[]): Usage[] {
    const { counts, offerOf, quantities } = this.recutter;
    const usages: Usage[] = [];
    for (let n = 0; n < patterns; n++) {
      const pattern: Pattern = { bar: bars[offerOf[n]], items: [], quantities: [] };
      for (let i = 0; i < items.length; i++) {
        const quantity = quantities[n * MAX_ITEMS + positions[i]];
        if (quantity === 0) continue;
        pattern.items.push(items[i]);
        pattern.quantities.push(quantity);
      }
      usages.push({ pattern, count: counts[n] });
    }
    return usages;
  }

  private barsToOffer(own: Map<number, number>): number[] {
    const { bars } = this.draft.problem;
    const offered = [...own.keys()];
    const others = [...bars.keys()].filter((bar) => !own.has(bar) && this.draft.left(bar) > 0);
    this.effort.spend(30 * bars.length);
    for (let n = 0; n < MAX_OTHER_BARS && others.length > 0; n++) {
      offered.push(...others.splice(anyBelow(others.length, this.effort), 1));
    }
    return offered.sort((a, b) => bars[a].cost / bars[a].capacity - bars[b].cost / bars[b].capacity || b - a);
  }
}
