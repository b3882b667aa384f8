// What the pool and its workers say to each other.
import type { Progress } from '../../../shared/bars/plan.ts';
import type { AnyJob } from '../../../shared/kinds/any-job.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import type { SolveRequest, SolveResult } from '../../solver/solve.ts';

export interface Assignment {
  job: AnyJob;
  request: SolveRequest;
  wantsProgress: boolean;
}

/** A worker's `workerData`. It is shared memory, since a busy worker reads no messages. */
export type StopFlag = Int32Array<SharedArrayBuffer>;

export type Result = { kind: 'answer'; answer: SolveResult } | { kind: 'failure'; failure: Message };

export type Reply = Result | { kind: 'progress'; progress: Progress };
