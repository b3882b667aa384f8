import { performance } from 'node:perf_hooks';
import { parentPort, workerData } from 'node:worker_threads';
import type { Plan, Progress } from '../../../shared/bars/plan.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { PanelPlan } from '../../../shared/panels/plan.ts';
import { solve, solvePanels, type SolveRequest } from '../../solver/solve.ts';
import type { Assignment, Reply, StopFlag } from './protocol.ts';

const SECONDS_BETWEEN_REPORTS = 0.05;

const stopFlag: StopFlag = workerData;

function send(reply: Reply): void {
  parentPort?.postMessage(reply);
}

function work({ job: given, request, wantsProgress }: Assignment): void {
  const { kind, job } = given;
  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  let held: Progress | null = null;
  let nextReport = 0;

  const sendIfDue = (): void => {
    if (!held || seconds() < nextReport) return;
    send({ kind: 'progress', progress: held });
    held = null;
    nextReport = seconds() + SECONDS_BETWEEN_REPORTS;
  };
  const onProgress = (progress: Progress): void => {
    held = progress;
    if (progress.stage === 'setups') nextReport = 0;
    sendIfDue();
  };
  // No timer fires during the search, so a report that was held back leaves when the search next asks.
  const mustStop = (): boolean => {
    sendIfDue();
    return Atomics.load(stopFlag, 0) !== 0;
  };

  try {
    const [clock, listener] = [{ seconds, mustStop }, wantsProgress ? onProgress : undefined];
    const answer =
      kind === 'bars'
        ? solve(job, clock, request as SolveRequest<Plan>, listener)
        : solvePanels(job, clock, request as SolveRequest<PanelPlan>, listener);
    send({ kind: 'answer', answer });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    send({ kind: 'failure', failure: error.failure });
  }
}

parentPort?.on('message', work);
