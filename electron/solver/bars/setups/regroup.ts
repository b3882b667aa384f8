// Takes a few patterns out of a plan and looks for another way to cut their pieces.
import type { Effort } from '../../problem/effort.ts';
import type { Pattern, PatternUsage, Problem } from '../../problem/problem.ts';
import { randomEntry, randomInt, shuffle } from '../../problem/random.ts';
import { samePattern } from '../../problem/usages.ts';
import type { PiecePrices } from './piece-prices.ts';
import { MAX_ITEMS, MAX_PATTERNS, Repacker, type BarOffer } from './repack.ts';
import { WorkingPlan, type Budget } from './working-plan.ts';

/** Beside their own bars, the patterns are offered so many others. */
const MAX_OTHER_BARS = 8;
const MAX_IN_VIEW = 100;
const SHARE_RELATED = 0.4;
const WORK_TO_PREPARE = 5000;
const WORK_PER_SOLUTION = 1000;

export interface RepackAttempt {
  /** For the whole plan afterwards. */
  budget: Budget;
  patterns: number;
  work: number;
  /** Whether to search in a random order. */
  shuffled: boolean;
  /** Meeting the group's own patterns ends the search for more patterns than that, unless this is set. */
  wantsMore?: boolean;
  /** Is called with each new solution, and answers with the most patterns that a further one may have. */
  onSolution(fresh: PatternUsage[]): number;
}

export class Regrouper {
  readonly plan: WorkingPlan;
  readonly effort: Effort;
  private readonly prices: PiecePrices;
  private readonly repacker: Repacker;

  constructor(problem: Problem, usages: readonly PatternUsage[], prices: PiecePrices, effort: Effort) {
    this.plan = new WorkingPlan(problem, usages);
    this.prices = prices;
    this.effort = effort;
    this.repacker = new Repacker(effort);
  }

  /** Some of the plan's usages. In a large plan most share lengths, since only those can merge into few. */
  pick(size: number): PatternUsage[] {
    const { effort } = this;
    const { usages, holders } = this.plan;
    if (size >= usages.length) return [...usages];
    const shareRelated = Math.min(0.9, SHARE_RELATED + usages.length / 200);
    const group = [randomEntry(usages, effort)];
    while (group.length < size) {
      const related = effort.random() < shareRelated;
      const among = related ? holders[randomEntry(randomEntry(group, effort).pattern.items, effort)] : usages;
      const usage = randomEntry(among, effort);
      if (!group.includes(usage)) group.push(usage);
    }
    return group;
  }

  /** True if the search was exhaustive. */
  search(group: readonly PatternUsage[], attempt: RepackAttempt): boolean {
    const { budget, patterns, work, shuffled, wantsMore, onSolution } = attempt;
    const { plan, effort, prices } = this;
    const { problem, nested } = plan;
    effort.spend(WORK_TO_PREPARE);
    const pieces = new Map<number, number>();
    const freed = new Map<number, number>();
    for (const { pattern, count } of group) {
      pattern.items.forEach((item, n) => pieces.set(item, (pieces.get(item) ?? 0) + count * pattern.quantities[n]));
      freed.set(pattern.stock, (freed.get(pattern.stock) ?? 0) + count);
    }
    if (pieces.size > MAX_ITEMS || patterns > MAX_PATTERNS) return false;

    const ascending = [...pieces.keys()].sort((a, b) => a - b);
    const items = shuffled ? shuffle([...ascending], effort) : ascending;
    const positions = ascending.map((item) => items.indexOf(item));
    const demands = items.map((item) => pieces.get(item) ?? 0);
    const values = items.map((item) => prices.values[item]);
    const bars = this.barsToOffer(freed);
    const offers = bars.map((bar): BarOffer => {
      const { capacity, cost, onHand } = problem.stocks[bar];
      const own = freed.get(bar) ?? 0;
      const threshold = prices.thresholds[bar];
      return { capacity, cost, threshold, left: plan.left(bar) + own, onHand: onHand - plan.used[bar] + own };
    });
    const rest = plan.after(group, []);
    const cost = budget.cost - rest.cost;
    const counted = offers.filter((bar) => bar.left < Infinity);
    const scarcity = counted.reduce((sum, bar) => sum + bar.left * (bar.threshold - bar.cost), 0);
    const value = values.reduce((sum, each, i) => sum + each * demands[i], 0);

    const finished = this.repacker.search({
      sizes: items.map((item) => problem.items[item].size),
      demands,
      values,
      gap: cost + scarcity + prices.slack - value,
      offers,
      maxItemTypes: problem.maxItemTypes,
      fits: nested && ((quantities, room) => nested.fits({ items, quantities }, room)),
      cost,
      purchase: problem.rackFirst ? budget.purchase - rest.purchase : Infinity,
      patterns,
      work,
      phase: shuffled ? effort.random() : 0,
      onSolution: (found) => {
        effort.spend(WORK_PER_SOLUTION);
        const fresh = this.solution(found, bars, ascending, positions);
        const isOld = ({ pattern, count }: PatternUsage): boolean =>
          group.some((old) => old.count === count && samePattern(old.pattern, pattern));
        return fresh.every(isOld) && !wantsMore ? found : onSolution(fresh);
      },
    });
    effort.spend(nested?.nesting.takeWork() ?? 0);
    return finished && problem.stocks.length <= MAX_OTHER_BARS + freed.size;
  }

  private solution(patterns: number, bars: number[], items: number[], positions: number[]): PatternUsage[] {
    const { counts, offerOf, quantities } = this.repacker;
    const usages: PatternUsage[] = [];
    for (let n = 0; n < patterns; n++) {
      const pattern: Pattern = { stock: bars[offerOf[n]], items: [], quantities: [] };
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
    const { stocks: bars } = this.plan.problem;
    const offered = [...own.keys()];
    // On a large rack, a sample is enough to choose from.
    const inView =
      bars.length > MAX_IN_VIEW
        ? new Set(Array.from({ length: MAX_IN_VIEW }, () => randomInt(bars.length, this.effort)))
        : bars.keys();
    const others = [...inView].filter((bar) => !own.has(bar) && this.plan.left(bar) > 0);
    this.effort.spend(bars.length > MAX_IN_VIEW ? 100 * MAX_IN_VIEW : 30 * bars.length);
    for (let n = 0; n < MAX_OTHER_BARS && others.length > 0; n++) {
      offered.push(...others.splice(randomInt(others.length, this.effort), 1));
    }
    return offered.sort((a, b) => bars[a].cost / bars[a].capacity - bars[b].cost / bars[b].capacity || b - a);
  }
}
