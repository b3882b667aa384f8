import type { Job } from '../../../shared/job.ts';
import type { Plan, Progress, Solution } from '../../../shared/plan.ts';

export interface SolveOptions {
  /** In seconds. */
  timeLimit: number;
  /** A plan of the same job to go on from, when the user asks for more time. */
  start?: Plan;
  /** Skips the search for fewer set-ups, where only the price matters. */
  priceOnly?: boolean;
  /** Also looks for dearer plans with fewer set-ups. */
  tradeOffs?: boolean;
  onProgress?: (progress: Progress) => void;
}

export interface SolverRun {
  /** Every plan in it has passed the checker. Rejects with a Refusal if the solver crashes. */
  solution: Promise<Solution>;
  /** Ends the search; `solution` then resolves with the best plans so far. */
  stop(): void;
}

/** Solves jobs in worker threads, side by side on the cores there are. */
export interface SolverPool {
  solve(job: Job, options: SolveOptions): SolverRun;
  close(): Promise<void>;
}
