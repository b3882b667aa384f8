// The fractional optimum that `up` and `down` round. It is seldom unique, and its bases round up differently,
// so a random walk over the optimal bases looks for one that rounds up cheaply.
import type { Relaxation } from '../../../shared/plan.ts';
import type { Control, Problem, Usage } from '../problem.ts';
import { costOf, countBars } from '../usages.ts';
import { coldStart, ColumnGeneration, type Relaxed } from './column-generation.ts';
import { Effort, untilStopped } from './effort.ts';
import { PRICE, PURCHASE, type Incumbent } from './incumbent.ts';
import { leavingPosition } from './lp/primal-simplex.ts';
import type { Master } from './master.ts';
import { MOST_ROWS, rowsOf, wholeProblem, type Model } from './model.ts';
import { listPatterns } from './pricing/list-patterns.ts';
import { modelOf, onBars, onKinds } from './stage.ts';

export interface Fractional {
  /** Covers at least what the cheapest plan cuts, within the stock counts. */
  usages: Usage[];
  /** False where time ran out first. */
  optimal: boolean;
}

/** The work done even after time is up: a few milliseconds. */
const GRACE = 3_000_000;
const MOST_WALK_STEPS = 300;
const MOST_WALK_WORK = 20_000_000;
const TIE = 1e-8;

/** `root` is the search's own solution of this very program, if it has one. */
export function fractionalOptimum(
  problem: Problem,
  incumbent: Incumbent,
  root: Relaxed | null,
  control: Control,
): Fractional {
  return solveFractional(problem, incumbent, root, new Effort(control, GRACE), true);
}

export function quickRelaxation(
  problem: Problem,
  incumbent: Incumbent,
  root: Relaxed | null,
  control: Control,
): Relaxation | null {
  const effort = new Effort({ ...control, mustStop: () => true }, GRACE / 3);
  const { usages, optimal } = solveFractional(problem, incumbent, root, effort, false);
  return optimal ? { cost: costOf(problem, usages), bars: countBars(usages) } : null;
}

function solveFractional(
  problem: Problem,
  incumbent: Incumbent,
  root: Relaxed | null,
  effort: Effort,
  walk: boolean,
): Fractional {
  const model = modelOf(problem, PRICE, [0, incumbent.scores[PURCHASE]]);
  model.demands = model.demands.map((demand, item) => demand - incumbent.uncut[item]);
  let best: Fractional = { usages: incumbent.usages, optimal: incumbent.usages.length === 0 };
  const keep = (usages: Usage[], optimal: boolean): void => {
    if (covers(model, usages)) best = { usages: onBars(model, usages.map(snapped)), optimal };
  };
  if (best.optimal || rowsOf(problem) > MOST_ROWS) return best;
  if (root) keep(root.usages, root.optimal);
  if (best.optimal && !walk) return best;
  untilStopped(() => {
    const generation = new ColumnGeneration(model, effort);
    const { master } = generation;
    const start = root?.start ?? coldStart(model, onKinds(model, incumbent.usages), master.costScale);
    const relaxed = generation.solve({
      problem: wholeProblem(model),
      start,
      bound: 0,
      cutoff: Infinity,
      goodEnough: null,
    });
    keep(relaxed.usages, relaxed.optimal);
    if (relaxed.optimal && walk)
      walkOptimalBases(model, master, incumbent.scores[PRICE], (usages) => keep(usages, true));
  });
  return best;
}

function walkOptimalBases(model: Model, master: Master, leastCost: number, onBetter: (usages: Usage[]) => void): void {
  const { basis } = master;
  const { effort } = basis;
  const { values, thresholds } = master.prices();
  const limits = { pieces: Infinity, patterns: 50 + 4 * basis.rows, steps: 100_000 };
  const tied = listPatterns(
    model,
    values,
    thresholds.map((threshold) => threshold - TIE),
    limits,
    effort,
  );
  for (const pattern of tied.patterns) master.add(pattern);
  basis.computeReducedCosts();
  const ties: number[] = [];
  for (let j = 0; j < basis.columns.count; j++) {
    const artificial = j >= basis.rows && j < 2 * basis.rows;
    if (!artificial && basis.reducedCosts[j] < TIE) ties.push(j);
  }
  let best = master.usages();
  let current = roundedUpCost(model, best);
  let bestCost = current;
  const end = effort.work + MOST_WALK_WORK;
  const exchange = (entering: number, position: number): void => {
    basis.computePivotRow(position);
    basis.exchange(entering, position);
  };
  for (let step = 0; step < MOST_WALK_STEPS && effort.work < end && bestCost > leastCost; step++) {
    const entering = ties[Math.floor(effort.random() * ties.length)];
    const position = entering === undefined || basis.isBasic[entering] ? -1 : leavingPosition(basis, entering);
    if (position < 0) continue;
    const left = basis.basic[position];
    exchange(entering, position);
    const usages = master.usages();
    const cost = roundedUpCost(model, usages);
    if (cost < bestCost || (cost === bestCost && usages.length < best.length)) onBetter((best = usages));
    bestCost = Math.min(bestCost, cost);
    // Most steps uphill are taken back.
    if (cost <= current || effort.random() < 0.3) current = cost;
    else {
      basis.inverse.transform(basis.columns, left);
      exchange(left, position);
    }
  }
}

function snapped({ pattern, count }: Usage): Usage {
  return { pattern, count: Math.abs(count - Math.round(count)) < 1e-7 ? Math.round(count) : count };
}

function roundedUpCost({ kinds }: Model, usages: Usage[]): number {
  return costOf(
    { bars: kinds },
    usages.map(snapped).map(({ pattern, count }) => ({ pattern, count: Math.ceil(count) })),
  );
}

function covers({ demands }: Model, usages: Usage[]): boolean {
  const open = demands.slice();
  for (const { pattern, count } of usages)
    pattern.items.forEach((item, n) => (open[item] -= count * pattern.quantities[n]));
  return open.every((pieces) => pieces < 1e-4);
}
