// For long runs of bars, where the counts are too many to try. Take a basis B of the plan's own patterns, with free
// counts x. One new pattern p, cut c times, stands in for patterns outside it if x = B⁻¹(d − c·p) is whole and ≥ 0.
// A random whole combination h of the rows of B⁻¹ tests that with one number: c·h(p) ≡ h(d) modulo 1.
import type { Effort } from '../../problem/effort.ts';
import type { Problem, PatternUsage } from '../../problem/problem.ts';
import { randomInt, randomEntry, shuffle } from '../../problem/random.ts';
import { patternOf, piecesOf } from '../../problem/usages.ts';
import { dot, NOISE, PlanBasis } from './plan-basis.ts';
import type { Budget, WorkingPlan } from './working-plan.ts';

export const MAX_ITEMS_TO_EXCHANGE = 48;
const MAX_STEPS = 20_000;
const WORK_PER_STEP = 25;
/** Beyond so many counts, the ratio test is quicker than trying each. */
const FEW_COUNTS = 20;

/** Changes the plan to one with no more patterns, if it finds one. */
export function exchange(plan: WorkingPlan, budget: Budget, effort: Effort): void {
  const { problem } = plan;
  effort.spend(20_000 + 6 * problem.items.length ** 3);
  const longRunsFirst = plan.usages
    .map((usage) => ({ usage, rank: (usage.count + 2) * effort.random() }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ usage }) => usage);
  const [last] = longRunsFirst.splice(-1);
  const basis = new PlanBasis(problem.items.length);
  const outside = longRunsFirst.filter((usage) => !basis.add(usage, piecesOf(problem, [{ ...usage, count: 1 }])));
  const dropped = outside.filter(() => effort.random() * outside.length < 0.7);
  const group = [...basis.members.filter((usage) => usage !== null), ...dropped, last];
  const { stock: bar } = (effort.random() < 0.6 ? last : randomEntry(plan.usages, effort)).pattern;

  const search = new ReplacementSearch(plan, basis, group, bar, budget, effort);
  search.run();
  if (search.chosen) plan.replace(group, search.chosen);
}

class ReplacementSearch {
  /** Any one of the replacements with the fewest patterns. */
  chosen: PatternUsage[] | null = null;
  private equallyGood = 0;
  private steps = MAX_STEPS;
  private readonly problem: Problem;
  private readonly basis: PlanBasis;
  private readonly bar: number;
  private readonly effort: Effort;
  private readonly feasible: (fresh: PatternUsage[]) => boolean;
  private readonly demands: number[];
  /** B⁻¹d, and h(d). */
  private readonly counts: number[];
  private readonly target: number;
  /** By item: h, the basis's prices, and the new pattern so far. */
  private readonly residues: Float64Array;
  private readonly prices: Float64Array;
  private readonly quantities: number[];
  /** What the budget leaves for c times the new pattern's reduced cost. */
  private readonly gap: number;
  /** The items in the order tried, and the highest price for a step of size from each on. */
  private readonly sequence: number[];
  private readonly density: number[];

  constructor(plan: WorkingPlan, basis: PlanBasis, group: PatternUsage[], bar: number, budget: Budget, effort: Effort) {
    const { items, stocks: bars } = (this.problem = plan.problem);
    this.basis = basis;
    this.bar = bar;
    this.effort = effort;
    this.feasible = (fresh) => {
      const { cost, purchase } = plan.after(group, fresh);
      return cost <= budget.cost && purchase <= budget.purchase && fresh.every(({ pattern }) => plan.fits(pattern));
    };
    this.demands = piecesOf(this.problem, group);
    this.counts = basis.solve(this.demands);
    // A row without a pattern must come out at 0, which a weight that is no whole number tests.
    this.residues = basis.combine((row) => (basis.members[row] ? randomInt(1000, effort) : effort.random()));
    this.target = dot(this.residues, this.demands);
    this.prices = basis.combine((row) => {
      const member = basis.members[row];
      return member ? bars[member.pattern.stock].cost : (items[row].size * bars[bar].cost) / bars[bar].capacity;
    });
    this.gap = budget.cost - plan.after(group, []).cost - dot(this.prices, this.demands) + NOISE;
    this.quantities = items.map(() => 0);
    this.sequence = shuffle([...items.keys()], effort).filter((item) => this.demands[item] > 0);
    const densities = this.sequence.map((item) => this.prices[item] / items[item].size);
    this.density = densities.map((_, n) => Math.max(0, ...densities.slice(n)));
  }

  run(): void {
    this.offer(0, this.quantities);
    this.fill(0, this.problem.stocks[this.bar].capacity, 0, 0, 0);
    this.effort.spend((MAX_STEPS - this.steps) * WORK_PER_STEP);
  }

  private fill(from: number, room: number, itemTypes: number, value: number, residue: number): void {
    const { items, stocks: bars, maxItemTypes } = this.problem;
    const { cost } = bars[this.bar];
    for (let n = from; n < this.sequence.length && itemTypes < maxItemTypes && --this.steps > 0; n++) {
      if (value + room * this.density[n] < cost - Math.max(0, this.gap)) return;
      const item = this.sequence[n];
      const { size } = items[item];
      const fitting = Math.min(this.demands[item], Math.floor(room / size));
      for (let quantity = fitting; quantity > 0 && --this.steps > 0; quantity--) {
        const nextValue = value + quantity * this.prices[item];
        const nextResidue = residue + quantity * this.residues[item];
        this.quantities[item] = quantity;
        this.tryCounts(cost - nextValue, nextResidue);
        this.fill(n + 1, room - quantity * size, itemTypes + 1, nextValue, nextResidue);
      }
      this.quantities[item] = 0;
    }
  }

  /** Offers the highest count that passes the test, which leaves a short run in the basis to be dropped later. */
  private tryCounts(reducedCost: number, residue: number): void {
    const { basis, counts, gap } = this;
    let most = reducedCost > NOISE ? Math.floor(gap / reducedCost) : Infinity;
    let least = reducedCost < -NOISE ? Math.max(1, Math.ceil(gap / reducedCost)) : 1;
    if (most > FEW_COUNTS) {
      this.steps -= (counts.length ** 2) >> 3;
      basis.solve(this.quantities).forEach((slope, row) => {
        if (Math.abs(slope) < NOISE) return;
        const atZero = counts[row] / slope;
        if (slope > 0 || !basis.members[row]) most = Math.min(most, Math.floor(atZero + NOISE));
        if (slope < 0 || !basis.members[row]) least = Math.max(least, Math.ceil(atZero - NOISE));
      });
    }
    for (let count = most; count >= least && (this.steps -= 0.25) > 0; count--) {
      const miss = this.target - count * residue;
      if (Math.abs(miss - Math.round(miss)) < 10 * NOISE) return this.offer(count, basis.solve(this.quantities));
    }
  }

  private offer(count: number, direction: number[]): void {
    const fresh: PatternUsage[] = [];
    this.steps -= (direction.length ** 2) >> 3;
    for (const [row, member] of this.basis.members.entries()) {
      const whole = Math.round(this.counts[row] - count * direction[row]);
      if (whole < 0) return;
      if (member && whole > 0) fresh.push({ pattern: member.pattern, count: whole });
    }
    if (count > 0) fresh.push({ pattern: patternOf(this.bar, this.quantities.entries()), count });
    this.steps -= 100;
    // The candidate came from floating point, so whole numbers confirm it.
    const exact = piecesOf(this.problem, fresh).every((pieces, item) => pieces === this.demands[item]);
    if (!exact || fresh.length > (this.chosen?.length ?? Infinity) || !this.feasible(fresh)) return;
    if (fresh.length < (this.chosen?.length ?? Infinity)) this.equallyGood = 0;
    if (randomInt(++this.equallyGood, this.effort) === 0) this.chosen = fresh;
  }
}
