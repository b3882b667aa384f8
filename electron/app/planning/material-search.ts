import type { PlannedMaterial } from '../../../shared/api/planning.ts';
import { countsOf } from '../../../shared/bars/plan-figures.ts';
import {
  setupsClaim,
  type Layout,
  type Plan,
  type Progress,
  type Rounding,
  type Solution,
} from '../../../shared/bars/plan.ts';
import { figuresOf, stockCosts } from '../../../shared/kinds/any-job.ts';
import { stockTaken } from '../../../shared/kinds/stock-taken.ts';
import type { MaterialJob } from '../../../shared/snapshot/plan-snapshot.ts';
import type { SolverPool, SolverRun } from '../workers/solver-pool.ts';
import { cutApart, shortageOf, type SolveBest } from './side-jobs.ts';

export const SIDE_JOB_SECONDS = 2;

/** One search for one material: the three roundings, then what to buy, then what its orders would take apart. */
export class MaterialSearch {
  readonly result: Promise<PlannedMaterial>;
  progress: Progress | null = null;
  layoutsSoFar: Layout[] = [];
  done = false;
  #stopped = false;
  #running: SolverRun<unknown> | null = null;
  readonly #solver: SolverPool;
  readonly #job: MaterialJob['job'];
  readonly #material: MaterialJob;

  constructor(
    solver: SolverPool,
    material: MaterialJob,
    options: { timeLimit: number; together: boolean; earlier?: PlannedMaterial },
  ) {
    this.#solver = solver;
    this.#job = material.job;
    this.#material = material;
    this.result = this.#search(options.timeLimit, options.together, options.earlier).finally(() => (this.done = true));
    // A failure is told to whoever asks for the result. Nobody may ever ask.
    this.result.catch(() => {});
  }

  stop(): void {
    this.#stopped = true;
    this.#running?.stop();
  }

  async #search(timeLimit: number, together: boolean, earlier?: PlannedMaterial): Promise<PlannedMaterial> {
    const job = this.#job;
    const start = earlier?.solution.plans.best;
    if (start) this.#showPlan(start, 0);
    if (earlier && start?.optimal && setupsClaim(start, figuresOf(job, start.layouts)) !== 'open') return earlier;
    const onProgress = ({ layouts = [], ...progress }: Progress): void => {
      this.progress = progress;
      this.layoutsSoFar = layouts;
    };
    const found: Solution =
      job.parts.length === 0
        ? NOTHING_TO_CUT
        : await this.#await<Solution>(this.#solver.solve(job, { timeLimit, start, tradeOffs: true, onProgress }));
    const solution = this.#material.hasMoreOffcuts ? withoutProofs(found) : found;
    this.#showPlan(solution.plans.best, solution.seconds);

    const shortage = await shortageOf(this.#aside(SIDE_JOB_SECONDS), job, solution.plans.best.uncut);
    const apart = earlier?.apart ?? (together ? await this.#apart(solution.plans.best, timeLimit) : null);
    return { ...this.#material, solution, shortage, apart };
  }

  async #apart(together: Plan, timeLimit: number): Promise<PlannedMaterial['apart']> {
    const orders = new Set(this.#job.parts.map((part) => part.order)).size;
    if (orders <= 1) return stockTaken(this.#job, together.layouts, together.uncut);
    if (this.#stopped) return null;
    // Whole plans, since the offcuts that each leaves decide what the next one needs.
    const apart = await cutApart(this.#aside(Math.min(SIDE_JOB_SECONDS, timeLimit / orders), false), this.#job);
    // Plans that were cut short would make the saving look greater than it is.
    return this.#stopped ? null : apart;
  }

  #aside(timeLimit: number, priceOnly = true): SolveBest {
    return async (job) => (await this.#await(this.#solver.solveFor('best', job, { timeLimit, priceOnly }))).plan;
  }

  #await<Found>(run: SolverRun<Found>): Promise<Found> {
    this.#running = run;
    if (this.#stopped) run.stop();
    return run.solution;
  }

  #showPlan({ layouts, lowerBound, optimal, rackFirst }: Plan, seconds: number): void {
    const { bars, cost } = countsOf(this.#job, layouts, stockCosts(this.#job));
    this.progress = { stage: 'setups', bars, cost, lowerBound, optimal, rackFirst, seconds };
    this.layoutsSoFar = layouts;
  }
}

/** A bound for a part of the rack is none for the whole of it. Only a plan that costs nothing stays proved. */
function withoutProofs(solution: Solution): Solution {
  const unproved = (plan: Plan): Plan => {
    const isFree = plan.lowerBound === 0 && plan.uncut.length === 0;
    const doubt = plan.uncut.some(({ reason }) => reason === 'no-stock') && { mayCutMore: true, shortBy: undefined };
    return { ...plan, lowerBound: 0, optimal: plan.optimal && isFree, setupsBound: undefined, ...doubt };
  };
  const { up, down, best } = solution.plans;
  const plans = { up: unproved(up), down: unproved(down), best: unproved(best) };
  const longOffcut = solution.longOffcut && { longOffcut: unproved(solution.longOffcut) };
  return { ...solution, plans, tradeOffs: solution.tradeOffs.map(unproved), ...longOffcut, relaxation: null };
}

export function emptyPlan(rounding: Rounding): Plan {
  return { rounding, layouts: [], uncut: [], lowerBound: 0, optimal: true, rackFirst: false, edited: false };
}

const NOTHING_TO_CUT: Solution = {
  plans: { up: emptyPlan('up'), down: emptyPlan('down'), best: emptyPlan('best') },
  tradeOffs: [],
  relaxation: { cost: 0, bars: 0 },
  seconds: 0,
  secondsToPlan: 0,
  secondsToProof: 0,
};
