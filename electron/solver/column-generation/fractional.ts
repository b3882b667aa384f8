// The fractional optimum that `up` and `down` round.
import { Effort, untilStopped } from '../problem/effort.ts';
import type { PatternUsage } from '../problem/problem.ts';
import { firstStart } from './cold-start.ts';
import { ColumnGeneration, type LpSolution } from './column-generation.ts';
import { modelOf, onStocks, onKinds } from './goal-program.ts';
import { PRICE, PURCHASE, type BestPlan, type Incumbent } from './incumbent.ts';
import { type Model } from './model.ts';
import { snapped, walkOptimalBases } from './optimal-bases.ts';
import type { PricerFactory } from './pricer.ts';

export interface Fractional {
  /** Covers at least what the cheapest plan cuts, within the stock counts. */
  usages: PatternUsage[];
  /** False where time ran out first. */
  optimal: boolean;
}

export interface SearchOutcome {
  best: BestPlan;
  /** Worked out on demand: of the optimal fractional solutions, one that rounds up cheaply. */
  fractional(): Fractional;
  /** Any fractional solution, after about a millisecond at most. */
  quickFractional(): Fractional;
}

/** The work done even after time is up: a few milliseconds. */
const GRACE = 3_000_000;
/** With more items and kinds, that is not even enough to set the program up. */
const MAX_SIZE_IN_GRACE = 400;
/** With more, the optimum takes many seconds, and nobody is kept waiting for the roundings alone. */
const MAX_ITEMS = 1200;

/** `root` is the search's own solution of this very program, if it has one. Without a pricer, the best plan stands in. */
export function outcomeOf(
  incumbent: Incumbent,
  root: LpSolution | null,
  createPricer: PricerFactory | null,
): SearchOutcome {
  const { control } = incumbent;
  const stopped = { ...control, mustStop: () => true };
  return {
    best: incumbent.snapshot(),
    fractional: () => solveFractional(incumbent, root, createPricer, new Effort(control, GRACE), true),
    quickFractional: () => solveFractional(incumbent, root, createPricer, new Effort(stopped, GRACE / 3), false),
  };
}

function solveFractional(
  incumbent: Incumbent,
  root: LpSolution | null,
  createPricer: PricerFactory | null,
  effort: Effort,
  walk: boolean,
): Fractional {
  const { problem } = incumbent;
  const model = modelOf(problem, PRICE, [0, incumbent.scores[PURCHASE]]);
  model.demands = model.demands.map((demand, item) => demand - incumbent.uncut[item]);
  let best: Fractional = { usages: incumbent.usages, optimal: incumbent.usages.length === 0 };
  const keep = (usages: PatternUsage[], optimal: boolean): void => {
    if (covers(model, usages)) best = { usages: onStocks(model, usages.map(snapped)), optimal };
  };
  if (best.optimal || !createPricer) return best;
  if (root) keep(root.usages, root.optimal);
  if (best.optimal ? !walk : model.sizes.length > MAX_ITEMS) return best;
  if (model.sizes.length + model.kinds.length > MAX_SIZE_IN_GRACE && effort.control.mustStop()) return best;
  untilStopped(() => {
    const generation = new ColumnGeneration(model, createPricer, effort);
    const start = root?.start ?? firstStart(model, generation, onKinds(model, incumbent.usages), createPricer, effort);
    const relaxed = generation.optimum(start);
    keep(relaxed.usages, relaxed.optimal);
    if (relaxed.optimal && walk)
      walkOptimalBases(model, generation, incumbent.scores[PRICE], (usages) => keep(usages, true));
  });
  return best;
}

function covers({ demands }: Model, usages: PatternUsage[]): boolean {
  const open = demands.slice();
  for (const { pattern, count } of usages)
    pattern.items.forEach((item, n) => (open[item] -= count * pattern.quantities[n]));
  return open.every((pieces) => pieces < 1e-4);
}
