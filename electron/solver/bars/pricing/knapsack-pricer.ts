// The knapsack pricing. A round gives many different patterns: the best for each longest piece, with no item in many.
import { countedKinds, type Model } from '../../column-generation/model.ts';
import {
  PRICE_TOLERANCE,
  type Bonus,
  type DualPrices,
  type Pricer,
  type PricingResult,
} from '../../column-generation/pricer.ts';
import type { Effort } from '../../problem/effort.ts';
import type { Pattern } from '../../problem/problem.ts';
import { firstFitting } from './first-fitting.ts';
import { listPatterns } from './list-patterns.ts';
import { PatternSearch, WORK_PER_STEP } from './pattern-search.ts';
import { ValueTable, type Candidates } from './value-table.ts';

const MAX_TABLE_CELLS = 4_000_000;
/** Thousands of stock lengths times thousands of items would not fit in memory. */
const MAX_SUBTREES = 100_000;
const MIN_GRID = 32;
const USES_PER_ITEM = 3;
const SMALL_RACK = 60;
const STEPS_IN_RACK = 1000;
/** An entry of `maxValues` may be this much too high. A bound loses it on every bar, and there can be millions. */
const MAX_VALUE_SLACK = 2e-12;

/** The patterns of one kind whose longest piece is one candidate. */
interface Subtree {
  first: number;
  kind: number;
  estimate: number;
  promise: number;
  bonuses: Bonus[] | null;
}

export const knapsackPricer = (model: Model, effort: Effort): Pricer => new KnapsackPricer(model, effort);

class KnapsackPricer implements Pricer {
  private readonly model: Model;
  private readonly effort: Effort;
  private readonly candidates: Candidates;
  private readonly table: ValueTable;
  private readonly search: PatternSearch;
  private readonly maxValues: Float64Array;
  private readonly candidateOf: Int32Array;
  /** Cells along the longest bar. It adapts until table and search take about equally long. */
  private grid: number;
  private steps = 0;
  private readonly hasLargeRack: boolean;

  constructor(model: Model, effort: Effort) {
    const items = model.sizes.length;
    const numbers = (): Float64Array => new Float64Array(items);
    this.model = model;
    this.effort = effort;
    this.candidates = { count: 0, item: new Int32Array(items), size: numbers(), value: numbers(), most: numbers() };
    this.table = new ValueTable(items);
    this.search = new PatternSearch(
      this.candidates,
      this.table,
      Math.min(model.maxItemTypes, items),
      effort,
      model.nested,
    );
    this.maxValues = new Float64Array(model.kinds.length);
    this.hasLargeRack = countedKinds(model).length > SMALL_RACK;
    this.candidateOf = new Int32Array(items);
    this.grid = Math.max(MIN_GRID, Math.min(6 * items, MAX_TABLE_CELLS / items));
  }

  price(prices: DualPrices, patience: number): PricingResult {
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

  /** One part repeated, on the stock length where that pays best. */
  priceQuickly({ demands, values, thresholds, bonuses, penalties }: DualPrices): Pattern[] {
    const { sizes, kinds, nested } = this.model;
    const patterns: Pattern[] = [];
    if (bonuses.length + penalties.length > 0) return patterns;
    for (let item = 0; item < sizes.length; item++) {
      let best: Pattern | null = null;
      let bestGain = PRICE_TOLERANCE;
      for (let stock = 0; stock < kinds.length; stock++) {
        const { capacity } = kinds[stock];
        let quantity = Math.min(demands[item], Math.floor(capacity / sizes[item]));
        while (quantity > 0 && nested?.extend(null, item, quantity, capacity - quantity * sizes[item]) === null)
          quantity--;
        const gain = quantity * values[item] - thresholds[stock];
        if (quantity > 0 && gain > bestGain)
          [best, bestGain] = [{ stock, items: [item], quantities: [quantity] }, gain];
      }
      if (best) patterns.push(best);
    }
    return patterns;
  }

  bestValues(prices: DualPrices): Float64Array {
    const capacity = this.gatherCandidates(prices);
    this.search.penalties.reset([], 0);
    this.search.usesLeft.fill(1);
    this.effort.spend(this.table.fill(this.candidates, capacity, Math.max(1, Math.round(capacity / this.grid))));
    this.bestOfEachKind(this.subtrees(prices, []), prices, STEPS_IN_RACK);
    return this.maxValues.slice();
  }

  list(values: Float64Array, thresholds: Float64Array, patterns: number): Pattern[] {
    const limits = { pieces: Infinity, patterns, steps: 100_000 };
    return listPatterns(this.model, values, thresholds, limits, this.effort).patterns;
  }

  /** Returns the longest capacity on offer. */
  private gatherCandidates({ demands, values, thresholds, bonuses }: DualPrices): number {
    const { candidates, model } = this;
    let capacity = 0;
    model.kinds.forEach((kind, k) => {
      if (kind.uncutItem < 0 && thresholds[k] < Infinity) capacity = Math.max(capacity, kind.capacity);
    });
    let count = 0;
    for (let i = 0; i < demands.length; i++) {
      // An item of no value can still decide whether a pattern gets a bonus.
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

  private collect(prices: DualPrices, maxSteps: number): PricingResult {
    const { search, maxValues } = this;
    const patterns: Pattern[] = [];
    const subtrees = this.subtrees(prices, patterns);
    search.usesLeft.fill(USES_PER_ITEM);
    this.steps = 0;
    const ofRack = ({ kind }: Subtree): boolean => this.hasLargeRack && this.model.kinds[kind].limit < Infinity;
    const rack = this.bestOfEachKind(subtrees.filter(ofRack), prices, maxSteps >> 3);
    let complete = subtrees.length < MAX_SUBTREES && rack.complete;
    const stepsBefore = this.steps;
    for (const subtree of subtrees) {
      if (ofRack(subtree)) continue;
      const { first, kind, estimate } = subtree;
      let maxValue = estimate;
      const exact = patterns.length === 0;
      if (this.steps - stepsBefore < maxSteps && search.usesLeft[first] > 0) {
        // Once an improving pattern is known, the other subtrees get only a short search.
        const steps = exact ? maxSteps >> 1 : 40 + 4 * this.candidates.count;
        const wanted = prices.thresholds[kind] + PRICE_TOLERANCE;
        const finished = this.searchIn(
          subtree,
          exact ? prices.thresholds[kind] + MAX_VALUE_SLACK : wanted,
          wanted,
          steps,
        );
        if (search.found && search.toBeat > wanted) this.take(search.found, patterns);
        else if (exact && finished) maxValue = search.toBeat;
        else if (exact) complete = false;
      } else if (exact) complete = false;
      maxValues[kind] = Math.max(maxValues[kind], maxValue);
    }
    return { patterns: patterns.concat(rack.patterns), maxValues, complete };
  }

  /** Every bar of a large rack is a row of the master problem, and so needs a pattern of its own in each round. */
  private bestOfEachKind(
    subtrees: Subtree[],
    { thresholds }: DualPrices,
    steps: number,
  ): Omit<PricingResult, 'maxValues'> {
    const { search, maxValues } = this;
    if (subtrees.length === 0) return { patterns: [], complete: true };
    const toBeat = thresholds.map((threshold) => threshold + MAX_VALUE_SLACK);
    const best = new Map<number, Pattern>();
    let complete = true;
    for (const subtree of subtrees) {
      const { kind, estimate } = subtree;
      if (estimate <= toBeat[kind]) continue;
      const finished = this.searchIn(
        subtree,
        toBeat[kind],
        Infinity,
        best.size > 0 ? Math.min(steps, STEPS_IN_RACK) : steps,
      );
      toBeat[kind] = search.toBeat;
      if (search.found && search.toBeat > thresholds[kind] + PRICE_TOLERANCE) best.set(kind, search.found);
      maxValues[kind] = Math.max(maxValues[kind], finished ? search.toBeat : estimate);
      complete &&= finished;
    }
    return { patterns: [...best.values()], complete };
  }

  /** False if the search gave up. It does not go on where its first try is worth more than `enough`. */
  private searchIn({ first, kind, bonuses }: Subtree, toBeat: number, enough: number, steps: number): boolean {
    const { search } = this;
    const { capacity } = this.model.kinds[kind];
    const doubts = this.model.nested?.nesting.doubts;
    search.begin(kind, toBeat, steps);
    if (bonuses) search.exploreWith(bonuses, first, first + 1, capacity, 0, 0);
    else {
      search.descend(first, capacity);
      if (search.toBeat <= enough) search.explore(first, first + 1, capacity, 0, 0);
    }
    this.steps += steps - search.stepsLeft;
    search.bookWork();
    return search.stepsLeft >= 0 && doubts === this.model.nested?.nesting.doubts;
  }

  /** The subtrees that may hold an improving pattern, the best first. The others only raise `maxValues`. */
  private subtrees({ thresholds, values, bonuses, demands }: DualPrices, patterns: Pattern[]): Subtree[] {
    const { count, size, item } = this.candidates;
    const subtrees: Subtree[] = [];
    const bonusesByItem = bonuses.length > 0 ? Map.groupBy(bonuses, ({ prefix }) => prefix.items[0]) : null;
    this.model.kinds.forEach(({ capacity, uncutItem }, kind) => {
      const threshold = thresholds[kind] + MAX_VALUE_SLACK;
      const wanted = thresholds[kind] + PRICE_TOLERANCE;
      let maxValue = 0;
      if (uncutItem >= 0 && demands[uncutItem] > 0) {
        maxValue = values[uncutItem];
        if (maxValue > wanted) patterns.push({ stock: kind, items: [uncutItem], quantities: [1] });
      } else if (uncutItem < 0 && threshold < Infinity) {
        for (let first = firstFitting(size, 0, count, capacity); first < count; first++) {
          const own = bonusesByItem?.get(item[first]) ?? null;
          let estimate = this.search.estimate(first, capacity);
          if (own) for (const { dual, weights } of own) estimate += Math.max(0, dual * weights[kind]);
          if (estimate > threshold && subtrees.length < MAX_SUBTREES)
            subtrees.push({ first, kind, estimate, promise: estimate - threshold, bonuses: own });
          else maxValue = Math.max(maxValue, estimate);
        }
        // A bar that a branch demands may stay empty.
        if (wanted < 0) patterns.push({ stock: kind, items: [], quantities: [] });
        this.effort.spend(10 * count);
      }
      this.maxValues[kind] = maxValue;
    });
    this.effort.spend(100 * subtrees.length);
    return subtrees.sort((a, b) => b.promise - a.promise);
  }

  private take(pattern: Pattern, patterns: Pattern[]): void {
    patterns.push(pattern);
    for (const item of pattern.items) this.search.usesLeft[this.candidateOf[item]]--;
  }
}
