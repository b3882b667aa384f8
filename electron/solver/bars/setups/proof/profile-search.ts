// Looks for the patterns of a plan with a given profile, beginning with the run of the highest count.
//
// An item's demand must be made up of the runs' counts, like a sum of money out of coins. Give each run a weight. A table
// then has the least weight of coins that make up each demand. With the items' sizes, that must stay within the weighted
// capacity of the runs. One weighting counts every run once. Each of the others counts the bars of the last few runs,
// which must take whatever the higher counts leave over.
import type { Effort } from '../../../problem/effort.ts';
import type { PatternUsage, Problem } from '../../../problem/problem.ts';
import { patternOf } from '../../../problem/usages.ts';
import type { PiecePrices } from '../piece-prices.ts';
import type { Run } from './profiles.ts';

const IMPOSSIBLE = 1e9;
const STEPS_BETWEEN_BOOKINGS = 2000;

/** Runs are numbered from the lowest count, so that the next profile can keep most of the tables. */
export class ProfileSearch {
  private readonly problem: Problem;
  private readonly prices: PiecePrices;
  private readonly effort: Effort;
  private readonly items: number;
  private readonly sizes: Float64Array;
  /** The most value for a step of size, among the items after this one. */
  private readonly densities: Float64Array;
  private readonly weightings: number;
  private readonly demands: number;
  private readonly runs: Run[] = [];
  /** By number of runs, then demand, then weighting. Weighting w > 0 counts the bars of the first w runs. */
  private readonly coins: Float64Array[];
  /** By run and item: what is open before it, its pieces, and the most load and value from that item on. */
  private readonly open: Int32Array[];
  private readonly quantities: Int32Array[];
  private readonly reach: Float64Array[];
  private readonly valueReach: Float64Array[];
  /** By run, then item, then weighting: the weighted capacity that is still to spare. */
  private readonly spare: Float64Array[];
  /** By run: what it and the runs below it may lose of their bars' length and value. */
  private readonly waste: Float64Array;
  private readonly gap: Float64Array;
  private steps = 0;

  constructor(problem: Problem, prices: PiecePrices, maxRuns: number, effort: Effort) {
    [this.problem, this.prices, this.effort] = [problem, prices, effort];
    const items = (this.items = problem.items.length);
    const byRun = <Row>(make: () => Row): Row[] => Array.from({ length: maxRuns + 1 }, make);
    this.sizes = Float64Array.from(problem.items, ({ size }) => size);
    const densities = prices.values.map((value, item) => value / this.sizes[item]);
    this.densities = Float64Array.from(densities, (_, item) => Math.max(0, ...densities.slice(item + 1)));
    this.weightings = maxRuns + 1;
    this.demands = 1 + Math.max(...problem.items.map(({ demand }) => demand));
    this.coins = byRun(() => new Float64Array(this.demands * this.weightings));
    this.coins[0].fill(IMPOSSIBLE, this.weightings);
    [this.open, this.quantities] = [0, 1].map(() => byRun(() => new Int32Array(items)));
    [this.reach, this.valueReach] = [0, 1].map(() => byRun(() => new Float64Array(items + 1)));
    this.spare = byRun(() => new Float64Array((items + 1) * this.weightings));
    [this.waste, this.gap] = [0, 1].map(() => new Float64Array(maxRuns));
  }

  /** A plan with this profile, some of whose runs may be empty or alike; null if there is none. */
  search(profile: Run): PatternUsage[] | null {
    const { items, stocks } = this.problem;
    const runs: Run[] = [];
    for (let run: Run | null = profile; run; run = run.before) runs.unshift(run);
    const top = runs.length - 1;
    this.runs.length = Math.min(this.runs.length, runs.length);
    runs.forEach((run, n) => {
      if (this.runs[n] === run) return;
      this.runs[n] = run;
      this.runs.length = n + 1;
      this.fillCoins(n);
    });
    const ofBars = (each: (stock: number) => number): number =>
      runs.reduce((sum, run) => sum + run.count * each(run.stock), 0);
    const ofPieces = (each: ArrayLike<number>): number =>
      items.reduce((sum, { demand }, item) => sum + demand * each[item], 0);
    this.waste[top] = ofBars((stock) => stocks[stock].capacity) - ofPieces(this.sizes);
    this.gap[top] = ofBars((stock) => this.prices.thresholds[stock]) + this.prices.slack - ofPieces(this.prices.values);
    items.forEach(({ demand }, item) => (this.open[top][item] = demand));
    this.effort.spend(2000);
    if (!this.beginRun(top)) return null;
    return runs.map(({ count, stock }, n) => ({ pattern: patternOf(stock, this.quantities[n].entries()), count }));
  }

  private fillCoins(run: number): void {
    const { weightings, demands } = this;
    const { count } = this.runs[run];
    const [without, table] = [this.coins[run], this.coins[run + 1]];
    table.set(without);
    for (let cell = count * weightings, from = 0; cell < table.length;) {
      for (let w = 0; w < weightings; w++, cell++, from++) {
        const weight = table[from] + (w === 0 ? 1 : run < w ? count : 0);
        if (weight < table[cell]) table[cell] = weight;
      }
    }
    this.effort.spend(2 * demands * weightings);
  }

  private beginRun(run: number): boolean {
    const { items, sizes, weightings, runs, problem } = this;
    const { count, stock } = runs[run];
    const [open, spare, coins, reach, valueReach] = [
      this.open[run],
      this.spare[run],
      this.coins[run + 1],
      this.reach[run],
      this.valueReach[run],
    ];
    spare[0] = 0;
    for (let n = 0; n <= run; n++) {
      const { capacity } = problem.stocks[runs[n].stock];
      spare[0] += capacity;
      if (n < run) spare[n + 1] = (n > 0 ? spare[n] : 0) + runs[n].count * capacity;
    }
    for (let item = items - 1; item >= 0; item--) {
      const most = Math.floor(open[item] / count);
      reach[item] = reach[item + 1] + most * sizes[item];
      valueReach[item] = valueReach[item + 1] + most * this.prices.values[item];
      for (let w = 0, cell = open[item] * weightings; w <= run; w++) spare[w] -= sizes[item] * coins[cell + w];
    }
    this.steps += 4;
    for (let w = 0; w <= run; w++) if (spare[w] < 0) return false;
    return this.fill(run, 0, problem.stocks[stock].capacity, this.prices.thresholds[stock], 0);
  }

  /** `lacking` is the run's threshold less the value of its pieces so far. */
  private fill(run: number, item: number, room: number, lacking: number, itemTypes: number): boolean {
    if (item === this.items) return this.endRun(run, room, lacking);
    if (++this.steps > STEPS_BETWEEN_BOOKINGS) {
      this.effort.spend(80 * this.steps);
      this.steps = 0;
    }
    const { weightings, runs } = this;
    const { count, stock } = runs[run];
    const size = this.sizes[item];
    const value = this.prices.values[item];
    const open = this.open[run][item];
    const spare = this.spare[run];
    const withRun = this.coins[run + 1];
    const without = this.coins[run];
    const ahead = this.reach[run][item + 1];
    let quantity = itemTypes < this.problem.maxItemTypes ? Math.min((open / count) | 0, Math.floor(room / size)) : 0;
    let least = 0;
    if (itemTypes === 0) {
      // Runs that are alike stand in the order of their first items.
      if (runs[0].count === count && runs[0].stock === stock) least = open > 0 ? 1 : 0;
      else if (runs[run + 1]?.count === count && runs[run + 1].stock === stock && this.isBeforeFirst(run + 1, item))
        quantity = 0;
    }
    for (; quantity >= least; quantity--) {
      const rest = room - quantity * size;
      if ((rest - ahead) * count > this.waste[run]) return false;
      const stillLacking = lacking - quantity * value;
      if (
        (stillLacking - Math.min(this.valueReach[run][item + 1], rest * this.densities[item])) * count >
        this.gap[run]
      )
        continue;
      const at = item * weightings;
      const before = open * weightings;
      const after = (open - count * quantity) * weightings;
      spare[at + weightings] = spare[at] - size * (quantity + without[after] - withRun[before]);
      let holds = spare[at + weightings] >= Math.max(0, rest - ahead);
      for (let w = 1; w <= run && holds; w++) {
        holds = (spare[at + weightings + w] = spare[at + w] - size * (without[after + w] - withRun[before + w])) >= 0;
      }
      if (!holds) continue;
      this.quantities[run][item] = quantity;
      if (run > 0) this.open[run - 1][item] = open - count * quantity;
      if (this.fill(run, item + 1, rest, stillLacking, quantity > 0 ? itemTypes + 1 : itemTypes)) return true;
    }
    return false;
  }

  private isBeforeFirst(run: number, item: number): boolean {
    for (let earlier = 0; earlier <= item; earlier++) if (this.quantities[run][earlier] > 0) return false;
    return true;
  }

  private endRun(run: number, room: number, lacking: number): boolean {
    if (run === 0) return true;
    const { count, stock } = this.runs[run];
    // Where all runs below are alike, a piece of theirs that fits here may as well move here.
    if (this.runs[0].count === count && this.runs[0].stock === stock && this.problem.maxItemTypes === Infinity) {
      for (let item = this.items - 1; item >= 0 && this.sizes[item] <= room; item--)
        if (this.open[run - 1][item] > 0) return false;
    }
    this.waste[run - 1] = this.waste[run] - count * room;
    this.gap[run - 1] = this.gap[run] - count * lacking;
    return this.beginRun(run - 1);
  }
}
