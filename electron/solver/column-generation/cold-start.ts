// Where the first solve of a model begins. The nearer its prices are to the optimal ones, the fewer pivots follow.
import type { Effort } from '../problem/effort.ts';
import type { Pattern } from '../problem/problem.ts';
import { ColumnGeneration } from './column-generation.ts';
import type { WarmStart } from './master-problem.ts';
import { countedKinds, type Model } from './model.ts';
import type { PricerFactory } from './pricer.ts';

const SAMPLED_KINDS = 100;

/** Prices every item by its size, at the rate of the dearest supply that the order needs. */
export function coldStart({ sizes, demands, kinds }: Model, patterns: Pattern[], costScale: number): WarmStart {
  const supplies = kinds
    .map(({ capacity, cost, limit, uncutItem: item }) =>
      item < 0
        ? { rate: cost / capacity, room: capacity * limit }
        : { rate: cost > 0 ? cost / sizes[item] : Infinity, room: sizes[item] * demands[item] },
    )
    .filter(({ rate }) => rate < Infinity)
    .sort((a, b) => a.rate - b.rate);
  let open = sizes.reduce((sum, size, item) => sum + size * demands[item], 0);
  const { rate } = supplies.find(({ room }) => (open -= room) <= 0) ?? supplies[supplies.length - 1];
  const values = sizes.map((size) => rate * size);
  for (const { cost, uncutItem } of kinds)
    if (uncutItem >= 0 && cost > 0) values[uncutItem] = Math.min(values[uncutItem], cost);
  const countDuals = kinds.flatMap(({ capacity, cost }) => [0, Math.max(0, rate * capacity - cost)]);
  const duals = [...values, ...countDuals].map((dual) => dual / costScale);
  return { patterns, basic: 0, duals, tight: duals.map((dual) => dual > 0) };
}

/**
 * On a large rack, every change of the prices costs a pivot for each bar. So a sample of the rack sets the prices,
 * and each bar then begins with its best pattern at those prices.
 */
export function firstStart(
  model: Model,
  { master, pricer }: ColumnGeneration,
  patterns: Pattern[],
  createPricer: PricerFactory,
  effort: Effort,
): WarmStart {
  if (countedKinds(model).length <= 2 * SAMPLED_KINDS) return coldStart(model, patterns, master.costScale);
  const { sizes, demands, kinds, budgets } = model;
  const sample = sampleOf(model);
  const generation = new ColumnGeneration(sample, createPricer, effort);
  const sampled = generation.optimum(coldStart(sample, [], generation.master.costScale)).start.duals;
  const prices = sampled.map((dual) => (dual * generation.master.costScale) / master.costScale);
  const values = Float64Array.from(prices.slice(0, sizes.length));
  const budgetDuals = prices.slice(prices.length - budgets.length);
  const thresholds = Float64Array.from(kinds, ({ cost, limit }, kind) =>
    limit === Infinity
      ? Infinity
      : budgets.reduce((sum, { weights }, n) => sum - weights[kind] * budgetDuals[n], cost / master.costScale),
  );
  const best: Pattern[] = [];
  const gains = kinds.map(() => 0);
  const found = pricer.price({ demands, values, thresholds, bonuses: [], penalties: [] }, 1).patterns;
  for (const pattern of found) {
    const { stock, items, quantities } = pattern;
    const gain = items.reduce((sum, item, n) => sum + values[item] * quantities[n], -thresholds[stock]);
    if (gain > gains[stock]) [best[stock], gains[stock]] = [pattern, gain];
  }
  const basic = best.filter(Boolean);
  const duals = [...values, ...gains.flatMap((gain) => [0, gain]), ...budgetDuals];
  return {
    patterns: [...new Set([...basic, ...found, ...patterns])],
    basic: basic.length,
    duals,
    tight: duals.map((dual) => dual > 0),
  };
}

/** The middle one of each run of counted kinds stands for the whole run. */
function sampleOf(model: Model): Model {
  const { kinds, budgets } = model;
  const counted = countedKinds(model).sort((a, b) => kinds[a].capacity - kinds[b].capacity);
  const runs = [
    ...Map.groupBy(counted, (_, n) => Math.floor((n * SAMPLED_KINDS) / counted.length)).values(),
    ...kinds.flatMap(({ limit }, kind) => (limit === Infinity ? [[kind]] : [])),
  ];
  const middle = (run: number[]): number => run[run.length >> 1];
  return {
    ...model,
    kinds: runs.map((run) => ({ ...kinds[middle(run)], limit: run.reduce((sum, kind) => sum + kinds[kind].limit, 0) })),
    budgets: budgets.map((budget) => ({ ...budget, weights: runs.map((run) => budget.weights[middle(run)]) })),
  };
}
