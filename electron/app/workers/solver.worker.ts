import { performance } from 'node:perf_hooks';
import { parentPort, workerData } from 'node:worker_threads';
import type { Progress } from '../../../shared/bars/plan.ts';
import { Refusal } from '../../../shared/failure.ts';
import { isPanelJob } from '../../../shared/kinds/any-job.ts';
import type { Partner } from '../../solver/column-generation/incumbent.ts';
import { help, solve, type OnProgress } from '../../solver/solve.ts';
import { partnerOver } from './partner.ts';
import type { Assignment, PartnerNews, Reply, StopFlag } from './protocol.ts';

const SECONDS_BETWEEN_REPORTS = 0.05;
/** Laying out the plan so far may take this share of a search's time. */
const PREVIEW_SHARE = 0.05;

const stopFlag: StopFlag = workerData;

function send(reply: Reply): void {
  parentPort?.postMessage(reply);
}

function work(message: Assignment | PartnerNews): void {
  // Such news has come after the end of its job.
  if (message.kind === 'news' || !parentPort) return;
  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  if (message.kind === 'solve') return solveJob(message, seconds, partnerOver(parentPort, seconds));
  const mustStop = (): boolean => Atomics.load(stopFlag, 0) !== 0 || seconds() > message.request.timeLimit;
  help(message.job, { seconds, mustStop }, partnerOver(parentPort, seconds, message.news));
  send({ kind: 'helped' });
}

function solveJob(
  { job, request, wantsProgress }: Assignment & { kind: 'solve' },
  seconds: () => number,
  partner: Partner,
): void {
  let held: (() => Progress) | null = null;
  let nextReport = 0;

  const sendIfDue = (): void => {
    if (!held || seconds() < nextReport) return;
    const before = seconds();
    send({ kind: 'progress', progress: held() });
    held = null;
    nextReport = seconds() + Math.max(SECONDS_BETWEEN_REPORTS, (seconds() - before) / PREVIEW_SHARE);
  };
  // A search for panels often takes all its time, so the screen shows its plan meanwhile.
  const onProgress: OnProgress = (progress, _best, planSoFar) => {
    held = () => (isPanelJob(job) ? { ...progress, layouts: planSoFar().layouts } : progress);
    if (progress.stage === 'setups') nextReport = 0;
    sendIfDue();
  };
  // No timer fires during the search, so a report that was held back leaves when the search next asks.
  const mustStop = (): boolean => {
    sendIfDue();
    return Atomics.load(stopFlag, 0) !== 0;
  };

  try {
    const answer = solve(job, { seconds, mustStop }, request, wantsProgress ? onProgress : undefined, partner);
    send({ kind: 'answer', answer });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    send({ kind: 'failure', failure: error.failure });
  }
}

parentPort?.on('message', work);
