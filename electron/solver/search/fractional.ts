// The fractional optimum that `up` and `down` round.
import type { Relaxation } from '../../../shared/bars/plan.ts';
import type { Control, Problem, Usage } from '../problem.ts';
import { costOf, countBars } from '../usages.ts';
import { coldStart, ColumnGeneration, type Relaxed } from './column-generation.ts';
import { Effort, untilStopped } from './effort.ts';
import { PRICE, PURCHASE, type Incumbent } from './incumbent.ts';
import { MAX_ROWS, rowsOf, type Model } from './model.ts';
import { snapped, walkOptimalBases } from './optimal-bases.ts';
import { modelOf, onBars, onKinds } from './stage.ts';

export interface Fractional {
  /** Covers at least what the cheapest plan cuts, within the stock counts. */
  usages: Usage[];
  /** False where time ran out first. */
  optimal: boolean;
}

/** The work done even after time is up: a few milliseconds. */
const GRACE = 3_000_000;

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
  if (best.optimal || rowsOf(problem) > MAX_ROWS) return best;
  if (root) keep(root.usages, root.optimal);
  if (best.optimal && !walk) return best;
  untilStopped(() => {
    const generation = new ColumnGeneration(model, effort);
    const { master } = generation;
    const start = root?.start ?? coldStart(model, onKinds(model, incumbent.usages), master.costScale);
    const relaxed = generation.optimum(start);
    keep(relaxed.usages, relaxed.optimal);
    if (relaxed.optimal && walk)
      walkOptimalBases(model, master, incumbent.scores[PRICE], (usages) => keep(usages, true));
  });
  return best;
}

function covers({ demands }: Model, usages: Usage[]): boolean {
  const open = demands.slice();
  for (const { pattern, count } of usages)
    pattern.items.forEach((item, n) => (open[item] -= count * pattern.quantities[n]));
  return open.every((pieces) => pieces < 1e-4);
}
