// Pricing for many lengths whose mitres nest. The knapsack's table knows only the sizes, and so promises a little more
// than any order can keep, which leaves it too much to search. This one lays pieces end to end, guided by a table that
// knows the gaps. It gives good patterns and a close bound, but proves little, so the knapsack has the last word.
import type { Model } from '../../column-generation/model.ts';
import { PRICE_TOLERANCE, type DualPrices, type Pricer, type PricingResult } from '../../column-generation/pricer.ts';
import type { Effort } from '../../problem/effort.ts';
import type { NestedFit } from '../../problem/nested-fit.ts';
import type { Pattern } from '../../problem/problem.ts';
import { patternOf } from '../../problem/usages.ts';
import { BAR_START, ChainTable, type ChainLink } from './chain-table.ts';

/** With so few lengths open, the knapsack alone is quicker. */
const FEW_ITEMS = 12;
/** The table's cells along the longest bar, as far as its work allows. */
const GRID = { least: 512, most: 8192, work: 8_000_000 };
const FINER = 8;
/** A table of pieces that are shorter than so many cells is slow and loose. */
const MIN_CELLS_PER_PIECE = 8;
const USES_PER_ITEM = 3;
/** After each first piece, the search may turn back so often. It goes deeper only while it finds next to nothing. */
const DETOURS = [0, 12];
const ENOUGH_PATTERNS = 5;

/** A kind of bar with its first piece. */
interface Seed {
  kind: number;
  link: ChainLink;
  room: number;
  wanted: number;
  promise: number;
}

export class ChainPricer implements Pricer {
  readonly priceQuickly: Pricer['priceQuickly'];
  readonly list: Pricer['list'];
  private readonly model: Model;
  private readonly nested: NestedFit;
  private readonly knapsack: Pricer;
  private readonly effort: Effort;
  private readonly table: ChainTable;
  /** From so many open lengths on, the knapsack is not asked again after it has once given up. */
  private tooManyForKnapsack = Infinity;

  constructor(model: Model, nested: NestedFit, knapsack: Pricer, effort: Effort) {
    this.model = model;
    this.nested = nested;
    this.knapsack = knapsack;
    this.effort = effort;
    this.priceQuickly = knapsack.priceQuickly?.bind(knapsack);
    this.list = knapsack.list?.bind(knapsack);
    this.table = new ChainTable(nested.nesting);
  }

  price(prices: DualPrices, patience: number): PricingResult {
    const open = prices.demands.filter((demand) => demand > 0).length;
    const plain = prices.bonuses.length + prices.penalties.length === 0;
    let chained = plain && open > FEW_ITEMS ? this.priceChains(prices, 1) : null;
    if (!chained) return this.knapsack.price(prices, patience);
    // The bound of the whole problem loses what the grid rounds away, so its last rounds get a finer one.
    const isWhole = prices.demands.every((demand, item) => demand === this.model.demands[item]);
    if (isWhole && chained.patterns.length === 0 && !chained.complete)
      chained = this.priceChains(prices, FINER) ?? chained;
    if (chained.patterns.length > 0 || chained.complete) return chained;
    if (open >= this.tooManyForKnapsack * patience) return chained;

    const priced = this.knapsack.price(prices, patience);
    if (!priced.complete && priced.patterns.length === 0)
      this.tooManyForKnapsack = Math.min(this.tooManyForKnapsack, 0.7 * open);
    return { ...priced, maxValues: chained.maxValues.map((most, kind) => Math.min(most, priced.maxValues[kind])) };
  }

  /** Null where the table would not pay. */
  private priceChains({ demands, values, thresholds }: DualPrices, fineness: number): PricingResult | null {
    const { table, nested } = this;
    const { sizes, kinds } = this.model;
    const { graph } = nested.nesting;
    const links = sizes.flatMap((size, item): ChainLink[] =>
      demands[item] > 0 && values[item] > 0
        ? graph.traversals(nested.edges[item]).map(({ from, to }) => ({ item, size, value: values[item], from, to }))
        : [],
    );
    const longest = kinds.reduce(
      (most, { capacity }, k) => (thresholds[k] < Infinity ? Math.max(most, capacity) : most),
      0,
    );
    const rows = links.length + graph.slopes.length ** 2;
    const grid = Math.min(GRID.most, 64 * links.length, GRID.work / rows);
    const step = Math.ceil(longest / (fineness * Math.max(grid, GRID.least)));
    const shortest = links.at(-1)?.size ?? 0;
    if (rows * GRID.least > 4 * GRID.work || shortest > longest || shortest <= MIN_CELLS_PER_PIECE * step) return null;
    this.effort.spend(table.fill(links, longest, step));

    const patterns: Pattern[] = [];
    const maxValues = new Float64Array(kinds.length);
    const seeds: Seed[] = [];
    kinds.forEach(({ capacity, uncutItem }, kind) => {
      const wanted = thresholds[kind] + PRICE_TOLERANCE;
      if (uncutItem >= 0) {
        maxValues[kind] = demands[uncutItem] > 0 ? values[uncutItem] : 0;
        if (demands[uncutItem] > 0 && maxValues[kind] > wanted) patterns.push(patternOf(kind, [[uncutItem, 1]]));
      } else if (wanted < Infinity) {
        // A bar that a branch demands may stay empty.
        if (wanted < 0) patterns.push(patternOf(kind, []));
        for (const link of links) {
          const room = capacity - table.gapsAfter(BAR_START)[link.from] - link.size;
          const most = link.value + table.after(link.to, room);
          maxValues[kind] = Math.max(maxValues[kind], most);
          if (most > wanted) seeds.push({ kind, link, room, wanted, promise: most - wanted });
        }
        this.effort.spend(20 * links.length);
      }
    });

    const usesLeft = demands.map(() => USES_PER_ITEM);
    const open = demands.slice();
    const promising = seeds.sort((a, b) => b.promise - a.promise).slice(0, 2 * links.length);
    for (const detours of DETOURS) {
      for (const seed of promising) {
        if (detours > 0 && patterns.length >= ENOUGH_PATTERNS) break;
        const pattern = open[seed.link.item] > 0 && this.bestChain(seed, links, open, detours);
        if (!pattern) continue;
        patterns.push(pattern);
        for (const item of pattern.items) if (--usesLeft[item] === 0) open[item] = 0;
      }
    }
    return { patterns, maxValues, complete: seeds.length === 0 };
  }

  /** A short search, depth first, that lays the most promising piece next, and on a detour the second best. */
  private bestChain(seed: Seed, links: ChainLink[], open: number[], detours: number): Pattern | null {
    const { table, nested } = this;
    const { sizes, kinds, maxItemTypes } = this.model;
    const laid: number[] = [];
    let best: number[] = [];
    let toBeat = seed.wanted;

    const lay = ({ item, to, value }: ChainLink, room: number, before: number): void => {
      const worth = before + value;
      open[item]--;
      laid.push(item);
      if (worth > toBeat && room >= table.closing(to)) [best, toBeat] = [laid.slice(), worth];
      const gaps = table.gapsAfter(to);
      const atLimit = laid.length >= maxItemTypes && new Set(laid).size >= maxItemTypes;
      let [first, second, firstHope, secondHope] = [-1, -1, toBeat - worth, toBeat - worth];
      let n = links.length - 1;
      for (; n >= 0 && links[n].size <= room; n--) {
        const link = links[n];
        const hope = link.value + table.after(link.to, room - gaps[link.from] - link.size);
        if (hope <= secondHope || open[link.item] === 0 || (atLimit && !laid.includes(link.item))) continue;
        second = hope > firstHope ? first : n;
        secondHope = Math.min(hope, firstHope);
        if (hope <= firstHope) continue;
        first = n;
        firstHope = hope;
      }
      this.effort.spend(100 + 8 * (links.length - n));
      const follow = (next: ChainLink): void => lay(next, room - gaps[next.from] - next.size, worth);
      if (first >= 0) follow(links[first]);
      if (second >= 0 && worth + secondHope > toBeat && --detours >= 0) follow(links[second]);
      open[item]++;
      laid.pop();
    };
    lay(seed.link, seed.room, 0);
    if (best.length === 0) return null;

    const pattern = patternOf(
      seed.kind,
      [...Map.groupBy(best, (item) => item)].map(([item, { length }]) => [item, length]),
    );
    // This order fits, but all later steps go by what the nesting says of the pattern.
    const fits = nested.fits(
      pattern,
      best.reduce((room, item) => room - sizes[item], kinds[seed.kind].capacity),
    );
    this.effort.spend(nested.nesting.takeWork());
    return fits ? pattern : null;
  }
}
