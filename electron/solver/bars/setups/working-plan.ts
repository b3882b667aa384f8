import type { Pattern, Problem, PatternUsage } from '../../problem/problem.ts';
import { loadOf, patternKey } from '../../problem/usages.ts';
import { NestedFit } from '../../problem/nested-fit.ts';

export interface Budget {
  cost: number;
  purchase: number;
}

/** A plan that is being reshaped. A change costs work only for the patterns that it touches. */
export class WorkingPlan {
  readonly problem: Problem;
  /** One for each pattern. */
  readonly usages: PatternUsage[] = [];
  /** By item: the usages that hold it. */
  readonly holders: PatternUsage[][];
  /** By bar. */
  readonly used: number[];
  readonly nested: NestedFit | undefined;
  cost = 0;
  purchase = 0;
  private readonly byPattern = new Map<string, PatternUsage>();

  constructor(problem: Problem, usages: readonly PatternUsage[]) {
    this.problem = problem;
    this.nested = NestedFit.of(problem);
    this.holders = problem.items.map(() => []);
    this.used = problem.stocks.map(() => 0);
    this.replace([], usages);
  }

  /** `old` are this plan's own usages. */
  replace(old: readonly PatternUsage[], fresh: readonly PatternUsage[]): void {
    for (const usage of old) {
      this.draw(usage.pattern.stock, -usage.count);
      this.byPattern.delete(patternKey(usage.pattern));
      remove(this.usages, usage);
      for (const item of usage.pattern.items) remove(this.holders[item], usage);
    }
    for (const { pattern, count } of fresh) {
      this.draw(pattern.stock, count);
      const key = patternKey(pattern);
      const same = this.byPattern.get(key);
      if (same) {
        same.count += count;
        continue;
      }
      const usage = { pattern, count };
      this.byPattern.set(key, usage);
      this.usages.push(usage);
      for (const item of pattern.items) this.holders[item].push(usage);
    }
  }

  fits(pattern: Pattern): boolean {
    const room = this.problem.stocks[pattern.stock].capacity - loadOf(this.problem, pattern);
    return room >= 0 && (this.nested?.fits(pattern, room) ?? true);
  }

  /** How many more of a bar may be used. */
  left(bar: number): number {
    const { canBuy, onHand } = this.problem.stocks[bar];
    return canBuy ? Infinity : onHand - this.used[bar];
  }

  /** What the plan would cost and buy after a replacement; Infinity if that overdraws the stock. */
  after(old: readonly PatternUsage[], fresh: readonly PatternUsage[]): Budget {
    const shift = (usages: readonly PatternUsage[], sign: number): void =>
      usages.forEach(({ pattern, count }) => this.draw(pattern.stock, sign * count));
    shift(old, -1);
    shift(fresh, 1);
    const overdrawn = fresh.some(({ pattern }) => this.left(pattern.stock) < 0);
    const budget = { cost: overdrawn ? Infinity : this.cost, purchase: this.purchase };
    shift(fresh, -1);
    shift(old, 1);
    return budget;
  }

  budget(): Budget {
    return { cost: this.cost, purchase: this.purchase };
  }

  copy(): PatternUsage[] {
    return this.usages.map((usage) => ({ ...usage }));
  }

  private draw(bar: number, count: number): void {
    const { cost, onHand } = this.problem.stocks[bar];
    const bought = Math.max(0, this.used[bar] + count - onHand) - Math.max(0, this.used[bar] - onHand);
    if (this.problem.rackFirst) this.purchase += bought * cost;
    this.cost += count * cost;
    this.used[bar] += count;
  }
}

function remove<Entry>(list: Entry[], entry: Entry): void {
  list[list.indexOf(entry)] = list[list.length - 1];
  list.pop();
}
