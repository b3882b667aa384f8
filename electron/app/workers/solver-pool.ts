import { availableParallelism } from 'node:os';
import type { Job } from '../../../shared/bars/job.ts';
import { ROUNDINGS, type Plan, type Progress, type Rounding, type Solution } from '../../../shared/bars/plan.ts';
import type { PanelJob } from '../../../shared/panels/job.ts';
import type { PanelPlan, PanelProgress, PanelSolution } from '../../../shared/panels/plan.ts';
import type { SolveResult } from '../../solver/solve.ts';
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

export interface SinglePlan extends Omit<Solution, 'plans'> {
  plan: Plan;
}

interface PanelSolveOptions extends Pick<SolveOptions, 'timeLimit' | 'priceOnly'> {
  start?: PanelPlan;
  onProgress?: (progress: PanelProgress) => void;
}

export interface SinglePanelPlan extends Omit<PanelSolution, 'plans'> {
  plan: PanelPlan;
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
  solvePanels(job: PanelJob, options: PanelSolveOptions): SolverRun<PanelSolution>;
  solvePanelsFor(rounding: Rounding, job: PanelJob, options: PanelSolveOptions): SolverRun<SinglePanelPlan>;
  close(): Promise<void>;
}

/** A run whose plans stand in the order of the roundings that were asked for. */
type Listed<Found, JobPlan> = SolverRun<Omit<Found, 'plans'> & { plans: JobPlan[] }>;

export function createSolverPool(resources: Resources, cores = availableParallelism()): SolverPool {
  const scheduler = new Scheduler(resources, cores);
  const bars = (
    roundings: readonly Rounding[],
    job: Job,
    { onProgress, ...options }: SolveOptions,
  ): Listed<Solution, Plan> => {
    const { answer, stop } = scheduler.submit({ kind: 'bars', job }, { ...options, roundings }, onProgress);
    const solution = (answer as Promise<SolveResult<Plan>>).then((found) => {
      const { plans, tradeOffs, relaxation, seconds, secondsToPlan, secondsToProof } = found;
      return { plans, tradeOffs, relaxation, seconds, secondsToPlan, secondsToProof };
    });
    return { solution, stop };
  };
  const panels = (
    roundings: readonly Rounding[],
    job: PanelJob,
    { onProgress, ...options }: PanelSolveOptions,
  ): Listed<PanelSolution, PanelPlan> => {
    const report = onProgress && ((progress: Progress) => onProgress(inSheets(progress)));
    const { answer, stop } = scheduler.submit({ kind: 'panels', job }, { ...options, roundings }, report);
    const solution = (answer as Promise<SolveResult<PanelPlan>>).then((found) => {
      const { plans, relaxation, seconds, secondsToPlan, secondsToProof } = found;
      return { plans, relaxation: relaxation && inSheets(relaxation), seconds, secondsToPlan, secondsToProof };
    });
    return { solution, stop };
  };
  return {
    solve: (job, options) => allRoundings(bars(ROUNDINGS, job, options)),
    solveFor: (rounding, job, options) => oneRounding(bars([rounding], job, options)),
    solvePanels: (job, options) => allRoundings(panels(ROUNDINGS, job, options)),
    solvePanelsFor: (rounding, job, options) => oneRounding(panels([rounding], job, options)),
    close: () => scheduler.close(),
  };
}

function allRoundings<Found, JobPlan>({
  solution,
  stop,
}: SolverRun<Found & { plans: JobPlan[] }>): SolverRun<Omit<Found, 'plans'> & { plans: Record<Rounding, JobPlan> }> {
  return {
    solution: solution.then(({ plans: [up, down, best], ...rest }) => ({ ...rest, plans: { up, down, best } })),
    stop,
  };
}

function oneRounding<Found, JobPlan>({
  solution,
  stop,
}: SolverRun<Found & { plans: JobPlan[] }>): SolverRun<Omit<Found, 'plans'> & { plan: JobPlan }> {
  return { solution: solution.then(({ plans: [plan], ...rest }) => ({ plan, ...rest })), stop };
}

function inSheets<Counted extends { bars: number }>({
  bars,
  ...rest
}: Counted): Omit<Counted, 'bars'> & { sheets: number } {
  return { ...rest, sheets: bars };
}
