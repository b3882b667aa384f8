import { availableParallelism } from 'node:os';
import type { Job } from '../../../shared/bars/job.ts';
import { ROUNDINGS, type Plan, type Progress, type Rounding, type Solution } from '../../../shared/bars/plan.ts';
import type { SolveResult } from '../../solver/solve.ts';
import type { Resources } from '../resources.ts';
import { Scheduler } from './scheduler.ts';

export interface SolveOptions {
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

export interface SinglePlan extends Omit<Solution, 'plans'> {
  plan: Plan;
}

export interface SolverRun<Found = Solution> {
  /** Every plan in it has passed the checker. Rejects with a Refusal if the solver crashes. */
  solution: Promise<Found>;
  /** Ends the search; `solution` then resolves with the best plans so far. */
  stop(): void;
}

/** Solves jobs in worker threads, side by side on the cores there are. */
export interface SolverPool {
  solve(job: Job, options: SolveOptions): SolverRun;
  /** Quicker where one rounding is enough. */
  solveFor(rounding: Rounding, job: Job, options: SolveOptions): SolverRun<SinglePlan>;
  close(): Promise<void>;
}

export function createSolverPool(resources: Resources, cores = availableParallelism()): SolverPool {
  const scheduler = new Scheduler(resources, cores);
  return {
    solve(job, { onProgress, ...options }) {
      const { answer, stop } = scheduler.submit(job, { ...options, roundings: ROUNDINGS }, onProgress);
      const solution = answer.then((found) => {
        const [up, down, best] = found.plans;
        return { plans: { up, down, best }, ...besidePlans(found) };
      });
      return { solution, stop };
    },
    solveFor(rounding, job, { onProgress, ...options }) {
      const { answer, stop } = scheduler.submit(job, { ...options, roundings: [rounding] }, onProgress);
      return { solution: answer.then((found) => ({ plan: found.plans[0], ...besidePlans(found) })), stop };
    },
    close: () => scheduler.close(),
  };
}

function besidePlans({
  tradeOffs,
  relaxation,
  seconds,
  secondsToPlan,
  secondsToProof,
}: SolveResult): Omit<Solution, 'plans'> {
  return { tradeOffs, relaxation, seconds, secondsToPlan, secondsToProof };
}
