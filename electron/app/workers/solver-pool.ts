import { availableParallelism } from 'node:os';
import { ROUNDINGS, type Plan, type Progress, type Rounding, type Solution } from '../../../shared/bars/plan.ts';
import type { AnyJob, PlanOf } from '../../../shared/kinds/any-job.ts';
import type { Resources } from '../resources.ts';
import { Scheduler } from './scheduler.ts';

interface SolveOptions {
  /** In seconds from the call. Jobs that must queue for a core share the time. */
  timeLimit: number;
  /** A plan of the same job to go on from, when the user asks for more time. */
  start?: Plan;
  /** Skips the search for fewer set-ups, where only the price matters. */
  priceOnly?: boolean;
  /** Also looks for dearer plans with fewer set-ups. */
  tradeOffs?: boolean;
  onProgress?: (progress: Progress) => void;
}

export interface SinglePlan<JobPlan extends Plan = Plan> extends Omit<Solution<JobPlan>, 'plans'> {
  plan: JobPlan;
}

export interface SolverRun<Found> {
  /** Every plan in it has passed the checker. Rejects with a Refusal if the solver crashes. */
  solution: Promise<Found>;
  /** Ends the search; `solution` then resolves with the best plans so far. */
  stop(): void;
}

/** Solves jobs in worker threads, side by side on the cores there are. */
export interface SolverPool {
  solve<Given extends AnyJob>(job: Given, options: SolveOptions): SolverRun<Solution<PlanOf<Given>>>;
  /** Quicker where one rounding is enough. */
  solveFor<Given extends AnyJob>(
    rounding: Rounding,
    job: Given,
    options: SolveOptions,
  ): SolverRun<SinglePlan<PlanOf<Given>>>;
  close(): Promise<void>;
}

export function createSolverPool(resources: Resources, cores = availableParallelism()): SolverPool {
  const scheduler = new Scheduler(resources, cores);

  /** `arrange` gets the plans in the order of the roundings. */
  function submit<Given extends AnyJob, Plans>(
    roundings: readonly Rounding[],
    job: Given,
    { onProgress, ...options }: SolveOptions,
    arrange: (plans: PlanOf<Given>[]) => Plans,
  ): SolverRun<Omit<Solution<PlanOf<Given>>, 'plans'> & Plans> {
    const { answer, stop } = scheduler.submit(job, { ...options, roundings }, onProgress);
    const solution = answer.then(({ relaxation, seconds, secondsToPlan, secondsToProof, ...found }) => {
      // A thread's message has lost the kind of its job.
      const [plans, tradeOffs] = [found.plans, found.tradeOffs] as PlanOf<Given>[][];
      const longOffcut = found.longOffcut && { longOffcut: found.longOffcut as PlanOf<Given> };
      return { ...arrange(plans), tradeOffs, ...longOffcut, relaxation, seconds, secondsToPlan, secondsToProof };
    });
    return { solution, stop };
  }

  return {
    solve: (job, options) => submit(ROUNDINGS, job, options, ([up, down, best]) => ({ plans: { up, down, best } })),
    solveFor: (rounding, job, options) => submit([rounding], job, options, ([plan]) => ({ plan })),
    close: () => scheduler.close(),
  };
}
