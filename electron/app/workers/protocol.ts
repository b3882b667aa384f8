// What the pool and its workers say to each other.
import type { Job } from '../../../shared/bars/job.ts';
import type { Plan, Progress } from '../../../shared/bars/plan.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import type { PanelJob } from '../../../shared/panels/job.ts';
import type { PanelPlan } from '../../../shared/panels/plan.ts';
import type { SolveResult, SolveRequest } from '../../solver/solve.ts';

export type SolverJob = { kind: 'bars'; job: Job } | { kind: 'panels'; job: PanelJob };

/** The plans in a request and in its result are of the job's kind. */
export type SolverPlan = Plan | PanelPlan;

export interface Assignment {
  job: SolverJob;
  request: SolveRequest<SolverPlan>;
  wantsProgress: boolean;
}

/** A worker's `workerData`. It is shared memory, since a busy worker reads no messages. */
export type StopFlag = Int32Array<SharedArrayBuffer>;

export type Result = { kind: 'answer'; answer: SolveResult<SolverPlan> } | { kind: 'failure'; failure: Message };

export type Reply = Result | { kind: 'progress'; progress: Progress };
