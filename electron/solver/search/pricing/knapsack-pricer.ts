// Finds many unlike patterns in a round: the best for each longest piece, with no item in more than a few of them.
import type { Pattern } from '../../problem.ts';
import type { Effort } from '../effort.ts';
import { firstFitting } from '../first-fitting.ts';
import type { Model } from '../model.ts';
import { PatternSearch, WORK_PER_STEP } from './pattern-search.ts';
import { PRICE_TOLERANCE, type Bonus, type Priced, type Prices } from './prices.ts';
import { ValueTable, type Candidates } from './value-table.ts';

const MAX_TABLE_CELLS = 4_000_000;
/** Thousands of stock lengths times thousands of items would not fit in memory. */
const MAX_OPENINGS = 30_000;
const MIN_GRID = 32;
const USES_PER_ITEM = 3;
/** A ceiling may be this much too high. A bound loses it on every bar, and there can be millions. */
const CEILING_SLACK = 2e-12;

/** The patterns of one kind whose longest piece is one candidate. */
interface Opening {
  first: number;
  kind: number;
  estimate: number;
  promise: number;
  bonuses: Bonus[] | null;
}

export class KnapsackPricer {
  private readonly model: Model;
  private readonly effort: Effort;
  private readonly candidates: Candidates;
  private readonly table: ValueTable;
  private readonly search: PatternSearch;
  private readonly ceilings: Float64Array;
  private readonly candidateOf: Int32Array;
  /** Cells along the longest bar. It adapts until table and search take about equally long. */
  private grid: number;
  private steps = 0;

  constructor(model: Model, effort: Effort) {
    const items = model.sizes.length;
    const numbers = (): Float64Array => new Float64Array(items);
    this.model = model;
    this.effort = effort;
    this.candidates = { count: 0, item: new Int32Array(items), size: numbers(), value: numbers(), most: numbers() };
    this.table = new ValueTable(items);
    this.search = new PatternSearch(this.candidates, this.table, Math.min(model.maxItemsPerBar, items), effort);
    this.ceilings = new Float64Array(model.kinds.length);
    this.candidateOf = new Int32Array(items);
    this.grid = Math.max(MIN_GRID, 6 * items);
  }

  /** `patience` multiplies the work after which it gives up. */
  price(prices: Prices, patience: number): Priced {
    const capacity = this.gatherCandidates(prices);
    this.search.penalties.reset(prices.penalties, this.candidates.count);
    for (;;) {
      const step = Math.max(1, Math.round(capacity / this.grid));
      const tableWork = this.table.fill(this.candidates, capacity, step);
      this.effort.spend(tableWork);
      const canRefine = step > 1 && 2 * this.grid * (this.candidates.count + 1) <= MAX_TABLE_CELLS;
      const priced = this.collect(prices, canRefine ? tableWork + 2000 : patience * (4 * tableWork + 200_000));
      const searchWork = WORK_PER_STEP * this.steps;
      if (canRefine && (searchWork > 1.5 * tableWork || !priced.complete)) this.grid *= 2;
      else if (step > 1 && 5 * searchWork < tableWork && this.grid > MIN_GRID) this.grid *= 0.7;
      if (priced.patterns.length > 0 || priced.complete || !canRefine) return priced;
    }
  }

  /** Returns the longest capacity on offer. */
  private gatherCandidates({ demands, values, thresholds, bonuses }: Prices): number {
    const { candidates, model } = this;
    let capacity = 0;
    model.kinds.forEach((kind, k) => {
      if (kind.uncutItem < 0 && thresholds[k] < Infinity) capacity = Math.max(capacity, kind.capacity);
    });
    let count = 0;
    for (let i = 0; i < demands.length; i++) {
      // A worthless item can still earn or dodge a bonus.
      if (demands[i] === 0 || model.sizes[i] > capacity || (values[i] === 0 && bonuses.length === 0)) continue;
      this.candidateOf[i] = count;
      candidates.item[count] = i;
      candidates.size[count] = model.sizes[i];
      candidates.value[count] = values[i];
      candidates.most[count++] = demands[i];
    }
    candidates.count = count;
    return capacity;
  }

  private collect(prices: Prices, mostSteps: number): Priced {
    const { search, ceilings } = this;
    const patterns: Pattern[] = [];
    const openings = this.openings(prices, patterns);
    search.usesLeft.fill(USES_PER_ITEM);
    this.steps = 0;
    let complete = openings.length < MAX_OPENINGS;
    for (const { first, kind, estimate, bonuses } of openings) {
      let ceiling = estimate;
      const exact = patterns.length === 0;
      if (this.steps < mostSteps && search.usesLeft[first] > 0) {
        const { capacity } = this.model.kinds[kind];
        // Once there is something to show, an opening gets only a brief look.
        const steps = exact ? mostSteps >> 1 : 40 + 4 * this.candidates.count;
        const wanted = prices.thresholds[kind] + PRICE_TOLERANCE;
        search.begin(kind, exact ? prices.thresholds[kind] + CEILING_SLACK : wanted, steps);
        if (bonuses) search.exploreWith(bonuses, first, first + 1, capacity, 0, 0);
        else {
          search.descend(first, capacity);
          if (search.toBeat <= wanted) search.explore(first, first + 1, capacity, 0, 0);
        }
        this.steps += steps - search.stepsLeft;
        search.bookWork();
        if (search.found && search.toBeat > wanted) this.take(search.found, patterns);
        else if (exact && search.stepsLeft >= 0) ceiling = search.toBeat;
        else if (exact) complete = false;
      } else if (exact) complete = false;
      ceilings[kind] = Math.max(ceilings[kind], ceiling);
    }
    return { patterns, ceilings, complete };
  }

  /** The openings that may hold a wanted pattern, the most promising first. The others go into the ceilings. */
  private openings({ thresholds, values, bonuses, demands }: Prices, patterns: Pattern[]): Opening[] {
    const { count, size, item } = this.candidates;
    const openings: Opening[] = [];
    const bonusesByItem = bonuses.length > 0 ? Map.groupBy(bonuses, ({ prefix }) => prefix.items[0]) : null;
    this.model.kinds.forEach(({ capacity, uncutItem }, kind) => {
      const threshold = thresholds[kind] + CEILING_SLACK;
      const wanted = thresholds[kind] + PRICE_TOLERANCE;
      let ceiling = 0;
      if (uncutItem >= 0 && demands[uncutItem] > 0) {
        ceiling = values[uncutItem];
        if (ceiling > wanted) patterns.push({ bar: kind, items: [uncutItem], quantities: [1] });
      } else if (uncutItem < 0 && threshold < Infinity) {
        for (let first = firstFitting(size, 0, count, capacity); first < count; first++) {
          const own = bonusesByItem?.get(item[first]) ?? null;
          let estimate = this.search.estimate(first, capacity);
          if (own) for (const { dual, weights } of own) estimate += Math.max(0, dual * weights[kind]);
          if (estimate > threshold && openings.length < MAX_OPENINGS)
            openings.push({ first, kind, estimate, promise: estimate - threshold, bonuses: own });
          else ceiling = Math.max(ceiling, estimate);
        }
        // A bar that a branch demands may stay empty.
        if (wanted < 0) patterns.push({ bar: kind, items: [], quantities: [] });
        this.effort.spend(10 * count);
      }
      this.ceilings[kind] = ceiling;
    });
    this.effort.spend(100 * openings.length);
    return openings.sort((a, b) => b.promise - a.promise);
  }

  private take(pattern: Pattern, patterns: Pattern[]): void {
    patterns.push(pattern);
    for (const item of pattern.items) this.search.usesLeft[this.candidateOf[item]]--;
  }
}
