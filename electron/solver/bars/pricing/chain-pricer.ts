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
/** A table of pieces that are shorter than so many cells is slow and loose. */
const MIN_CELLS_PER_PIECE = 8;
const USES_PER_ITEM = 3;
/** How many pieces the search may lay after each first one, and how many next ones it tries at each place. */
const SEARCH = { pieces: 24, breadth: 3 };

export class ChainPricer implements Pricer {
  readonly priceQuickly: Pricer['priceQuickly'];
  readonly list: Pricer['list'];
  private readonly model: Model;
  private readonly nested: NestedFit;
  private readonly knapsack: Pricer;
  private readonly effort: Effort;
  private readonly table: ChainTable;
  /** By two nodes; see `ChainTable.between`. */
  private readonly between: number[][] = [];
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
    const chained = plain && open > FEW_ITEMS ? this.priceChains(prices) : null;
    if (!chained) return this.knapsack.price(prices, patience);
    if (chained.patterns.length > 0 || chained.complete) return chained;
    if (open >= this.tooManyForKnapsack * patience) return chained;

    const priced = this.knapsack.price(prices, patience);
    if (!priced.complete && priced.patterns.length === 0) this.tooManyForKnapsack = Math.min(this.tooManyForKnapsack, 0.7 * open);
    return { ...priced, maxValues: chained.maxValues.map((most, kind) => Math.min(most, priced.maxValues[kind])) };
  }

  /** Null where the table would not pay. */
  private priceChains({ demands, values, thresholds }: DualPrices): PricingResult | null {
    const { table, nested } = this;
    const { sizes, kinds } = this.model;
    const { graph } = nested.nesting;
    const links = sizes.flatMap((size, item): ChainLink[] =>
      demands[item] > 0 && values[item] > 0
        ? graph.traversals(nested.edges[item]).map(({ from, to }) => ({ item, size, value: values[item], from, to }))
        : [],
    );
    const longest = kinds.reduce((most, { capacity }, k) => (thresholds[k] < Infinity ? Math.max(most, capacity) : most), 0);
    const rows = links.length + graph.slopes.length ** 2;
    const grid = Math.min(GRID.most, 64 * links.length, GRID.work / rows);
    const step = Math.ceil(longest / Math.max(grid, GRID.least));
    const shortest = links.at(-1)?.size ?? 0;
    if (rows * GRID.least > 4 * GRID.work || shortest > longest || shortest <= MIN_CELLS_PER_PIECE * step) return null;
    this.effort.spend(table.fill(links, longest, step));

    const patterns: Pattern[] = [];
    const maxValues = new Float64Array(kinds.length);
    const seeds: { kind: number; link: ChainLink; promise: number }[] = [];
    kinds.forEach(({ capacity, uncutItem }, kind) => {
      const wanted = thresholds[kind] + PRICE_TOLERANCE;
      if (uncutItem >= 0) {
        maxValues[kind] = demands[uncutItem] > 0 ? values[uncutItem] : 0;
        if (demands[uncutItem] > 0 && maxValues[kind] > wanted) patterns.push(patternOf(kind, [[uncutItem, 1]]));
      } else if (wanted < Infinity) {
        // A bar that a branch demands may stay empty.
        if (wanted < 0) patterns.push(patternOf(kind, []));
        for (const link of links) {
          const most = link.value + table.after(link.to, capacity - table.between(BAR_START, link.from) - link.size);
          maxValues[kind] = Math.max(maxValues[kind], most);
          if (most > wanted) seeds.push({ kind, link, promise: most - wanted });
        }
        this.effort.spend(20 * links.length);
      }
    });

    const usesLeft = demands.map(() => USES_PER_ITEM);
    for (const { kind, link } of seeds.sort((a, b) => b.promise - a.promise).slice(0, 4 * links.length)) {
      if (usesLeft[link.item] === 0) continue;
      const open = demands.map((demand, item) => (usesLeft[item] > 0 ? demand : 0));
      const pattern = this.bestChain(kind, link, links, open, thresholds[kind] + PRICE_TOLERANCE);
      if (!pattern) continue;
      patterns.push(pattern);
      for (const item of pattern.items) usesLeft[item]--;
    }
    return { patterns, maxValues, complete: seeds.length === 0 };
  }

  /** A short search, depth first, for a pattern that begins with `first` and is worth more than `toBeat`. */
  private bestChain(kind: number, first: ChainLink, links: ChainLink[], open: number[], toBeat: number): Pattern | null {
    const { table, nested } = this;
    const { sizes, kinds, maxItemTypes } = this.model;
    const { capacity } = kinds[kind];
    const laid = new Map<number, number>();
    let best: Pattern | null = null;
    let piecesLeft = SEARCH.pieces;

    const lay = ({ item, to, value }: ChainLink, room: number, before: number): void => {
      const worth = before + value;
      open[item]--;
      laid.set(item, (laid.get(item) ?? 0) + 1);
      const gaps = (this.between[to] ??= nested.nesting.graph.slopes.map((_, start) => table.between(to, start)));
      const next: { link: ChainLink; rest: number; most: number }[] = [];
      for (const link of links) {
        const rest = room - gaps[link.from] - link.size;
        const most = worth + link.value + table.after(link.to, rest);
        if (most <= toBeat || most <= (next[SEARCH.breadth - 1]?.most ?? 0) || open[link.item] === 0) continue;
        if (laid.size >= maxItemTypes && !laid.has(link.item)) continue;
        next.splice(next.findLastIndex((other) => other.most >= most) + 1, 0, { link, rest, most });
      }
      this.effort.spend(300 + 6 * links.length);
      next.slice(0, SEARCH.breadth).forEach(({ link, rest, most }, rank) => {
        if (most > toBeat && (--piecesLeft >= 0 || rank === 0)) lay(link, rest, worth);
      });
      if (worth > toBeat && room >= table.closing(to)) {
        const pattern = patternOf(kind, laid);
        const load = pattern.items.reduce((sum, held, n) => sum + sizes[held] * pattern.quantities[n], 0);
        // This order fits, but all other steps go by what the nesting says of the pattern.
        if (nested.fits(pattern, capacity - load)) [best, toBeat] = [pattern, worth];
      }
      open[item]++;
      if (laid.get(item) === 1) laid.delete(item);
      else laid.set(item, (laid.get(item) ?? 0) - 1);
    };
    lay(first, capacity - table.between(BAR_START, first.from) - first.size, 0);
    this.effort.spend(nested.nesting.takeWork());
    return best;
  }
}
