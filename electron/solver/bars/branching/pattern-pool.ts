// A plan costs the fractional optimum plus the reduced costs of its bars. So a better plan than the best one has only
// patterns of a reduced cost within the gap. Where those are few enough to list, an integer program over them settles the goal.
import type { ColumnGeneration, LpSolution } from '../../column-generation/column-generation.ts';
import { SAFETY } from '../../column-generation/cover-bound.ts';
import type { GoalProgram } from '../../column-generation/goal-program.ts';
import type { Model } from '../../column-generation/model.ts';
import type { LinearRow } from '../../ip/bounded-simplex.ts';
import { BranchAndCut, type IntegerProgram } from '../../ip/branch-and-cut.ts';
import type { Effort } from '../../problem/effort.ts';
import type { Pattern } from '../../problem/problem.ts';
import { listPatterns } from '../pricing/list-patterns.ts';

/** A pool that is too small for a proof still finds plans, and sooner. Each gets twice the work of the one before. */
const POOL_SIZES = [1000, 4000, 16_000];
const FIRST_WORK = 300_000_000;
/** Work counts so many times once a pool can raise the bound no further, and only finds plans. */
const PAST_USE = 5;
const STEPS_PER_PATTERN = 500;

/** Every plan costs at least `floor` plus, for each bar, its kind's threshold less the value of its pattern. */
interface Prices {
  values: number[];
  thresholds: number[];
  floor: number;
}

export function* searchPools(
  program: GoalProgram,
  generation: ColumnGeneration,
  root: LpSolution,
  effort: Effort,
): Generator<void> {
  const { model } = program;
  // Where mitres nest, a list is not sure to hold every pattern that fits.
  if (model.nested) return;
  const prices = pricesAt(model, generation, root);
  if (!prices) return;
  for (let round = 0; !program.finished; round++) {
    const size = POOL_SIZES[Math.min(round, POOL_SIZES.length - 1)];
    const { upper } = program;
    const pool = yield* widestPool(model, prices, upper - 1 - prices.floor, size, effort);
    if (!pool) return;
    const beyondPool = Math.floor(prices.floor + pool.gap + 1e-6) + 1;
    const sink = {
      get upper() {
        return program.upper;
      },
      offer: (counts: number[]) =>
        program.offer(pool.patterns.flatMap((pattern, j) => (counts[j] > 0 ? [{ pattern, count: counts[j] }] : []))),
    };
    const tree = new BranchAndCut(integerProgramOf(model, pool.patterns), sink, effort);
    const steps = tree.search();
    // A much better plan makes for a smaller pool and stronger cuts, so the search then begins again.
    const isCurrent = (): boolean => program.upper - prices.floor > 0.7 * (upper - prices.floor);
    let done = false;
    for (let work = 0; !done && isCurrent() && (beyondPool >= program.upper || work < FIRST_WORK * 2 ** round); yield) {
      const began = effort.work;
      done = steps.next().done === true;
      program.raiseBound(Math.min(tree.bound, beyondPool));
      work += (effort.work - began) * (tree.bound >= beyondPool ? PAST_USE : 1);
    }
    if (!isCurrent()) round--;
    else if (done && (beyondPool >= program.upper || round >= POOL_SIZES.length - 1)) return;
  }
}

function pricesAt(model: Model, generation: ColumnGeneration, { start }: LpSolution): Prices | null {
  const { master, pricer } = generation;
  if (!generation.optimum(start).optimal) return null;
  const duals = master.prices();
  const { maxValues } = pricer.price(duals, 1);
  const pieces = model.demands.reduce((sum, demand) => sum + demand, 0);
  // Pricing lets a pattern pass its threshold by a hair, which every bar of a plan could gain.
  const excess = maxValues.reduce((most, value, kind) => Math.max(most, value - duals.thresholds[kind]), 0) + SAFETY;
  const inCosts = (price: number): number => price * master.costScale;
  return {
    values: Array.from(duals.values, inCosts),
    thresholds: Array.from(duals.thresholds, (threshold) => inCosts(threshold + excess)),
    floor: inCosts(master.dualValue() - excess * pieces),
  };
}

/** The full patterns up to a reduced cost of `gap`, or of as much less as it takes to keep to `size`. */
function* widestPool(
  model: Model,
  { values, thresholds }: Prices,
  gap: number,
  size: number,
  effort: Effort,
): Generator<void, { patterns: Pattern[]; gap: number } | null> {
  const limits = { pieces: Infinity, patterns: size, steps: STEPS_PER_PATTERN * size, fullOnly: true };
  for (let tries = 0; tries < 12; tries++, gap *= 0.6, yield) {
    const least = thresholds.map((threshold) => threshold - gap - 1e-5 - SAFETY * Math.abs(threshold));
    const { patterns, complete } = listPatterns(model, values, least, limits, effort);
    const uncut = model.kinds.flatMap(({ uncutItem }, stock) =>
      uncutItem >= 0 && values[uncutItem] >= least[stock] ? [{ stock, items: [uncutItem], quantities: [1] }] : [],
    );
    if (complete) return { patterns: [...patterns, ...uncut], gap };
  }
  return null;
}

/** Beside the demands and limits, it has rows that only count, since a branch on such a count moves the bound most. */
function integerProgramOf({ demands, kinds, budgets }: Model, patterns: Pattern[]): IntegerProgram {
  const most = patterns.map(({ stock, items, quantities }) =>
    Math.min(kinds[stock].limit, Math.max(...items.map((item, n) => Math.ceil(demands[item] / quantities[n])))),
  );
  const rowOf = (least: number): LinearRow => ({ variables: [], values: [], least, most: 0 });
  const ofItem = demands.map(rowOf);
  const ofKind = kinds.map(() => rowOf(0));
  const [paidBars, uncutPieces] = [rowOf(0), rowOf(0)];
  // A budget's weights are whole numbers over a power of two.
  const scales = budgets.map(({ weights, rightSide }) => {
    let scale = 1;
    while (![rightSide, ...weights].every((weight) => Number.isInteger(weight * scale))) scale *= 2;
    return scale;
  });
  const ofBudget = budgets.map(({ rightSide }, n) => rowOf(rightSide * scales[n]));
  patterns.forEach(({ stock, items, quantities }, j) => {
    const put = (row: LinearRow, value: number): void => {
      if (value === 0) return;
      row.variables.push(j);
      row.values.push(value);
      row.most += Math.max(0, value) * most[j];
    };
    items.forEach((item, n) => put(ofItem[item], quantities[n]));
    budgets.forEach(({ weights }, n) => put(ofBudget[n], weights[stock] * scales[n]));
    const { cost, uncutItem } = kinds[stock];
    put(uncutItem < 0 ? ofKind[stock] : uncutPieces, 1);
    put(paidBars, Number(uncutItem < 0 && cost > 0));
  });
  ofKind.forEach((row, kind) => (row.most = Math.min(row.most, kinds[kind].limit)));
  for (const row of ofItem) row.most = Math.max(row.most, row.least);
  const counting = [...ofKind, paidBars, uncutPieces, ...ofBudget].filter(({ variables }) => variables.length > 0);
  const priorities = [
    ...ofItem.map(() => 0),
    ...counting.map((row) =>
      row === paidBars || row === uncutPieces ? 2 : Number(kinds[ofKind.indexOf(row)]?.cost > 0),
    ),
  ];
  return { costs: patterns.map(({ stock }) => kinds[stock].cost), most, rows: [...ofItem, ...counting], priorities };
}
