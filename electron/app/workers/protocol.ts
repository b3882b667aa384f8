// What the pool and its workers say to each other.
import type { Job } from '../../../shared/bars/job.ts';
import type { Progress } from '../../../shared/bars/plan.ts';
import type { AnyJob } from '../../../shared/kinds/any-job.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import type { SolveRequest, SolveResult } from '../../solver/solve.ts';

export type Assignment =
  | { kind: 'solve'; job: AnyJob; request: SolveRequest; wantsProgress: boolean }
  | { kind: 'help'; job: Job; request: Pick<SolveRequest, 'timeLimit'>; news: PartnerNews };

/** Between the two workers on one job. The pool passes it on. */
export interface PartnerNews {
  kind: 'news';
  /** For each usage: its count, stock and number of items, then the items, then their quantities. Objects are slow to copy. */
  usages: Float64Array;
  scores: number[];
  bounds: number[];
  isLast: boolean;
}

/** A worker's `workerData`. It is shared memory, since a busy worker seldom reads its messages. */
export type StopFlag = Int32Array<SharedArrayBuffer>;

export type Result = { kind: 'answer'; answer: SolveResult } | { kind: 'failure'; failure: Message };

export type Reply = Result | PartnerNews | { kind: 'progress'; progress: Progress } | { kind: 'helped' };
