import { Worker } from 'node:worker_threads';
import type { Progress } from '../../../shared/bars/plan.ts';
import type { Assignment, PartnerNews, Reply, Result, StopFlag } from './protocol.ts';

/** A worker that is this late has hung, and is ended. */
const OVERDUE_SECONDS = 60;
const LONGEST_TIMER = 2 ** 31 - 1;

interface Listener {
  onProgress?: (progress: Progress) => void;
  onNews: (news: PartnerNews) => void;
  /** Null from a helper. */
  onResult: (result: Result | null) => void;
}

/** One worker thread, which solves one job at a time. While idle it does not keep the process alive. */
export class SolverThread {
  alive = true;
  private readonly worker: Worker;
  private readonly stopFlag: StopFlag = new Int32Array(new SharedArrayBuffer(4));
  private listener: Listener | null = null;
  private watchdog?: NodeJS.Timeout;

  constructor(path: string) {
    this.worker = new Worker(path, { workerData: this.stopFlag });
    this.worker.on('message', (reply: Reply) => {
      if (reply.kind === 'progress') this.listener?.onProgress?.(reply.progress);
      else if (reply.kind === 'news') this.listener?.onNews(reply);
      else this.finish(reply.kind === 'helped' ? null : reply);
    });
    this.worker.on('error', (error: unknown) => this.crash(error instanceof Error ? error.message : String(error)));
    this.worker.on('exit', (code) => this.crash(`exit code ${code}`));
    this.worker.unref();
  }

  get idle(): boolean {
    return this.alive && this.listener === null;
  }

  run(assignment: Assignment, listener: Listener): void {
    Atomics.store(this.stopFlag, 0, 0);
    this.worker.postMessage(assignment);
    this.listener = listener;
    this.worker.ref();
    const patience = Math.min(LONGEST_TIMER, 1000 * (assignment.request.timeLimit + OVERDUE_SECONDS));
    this.watchdog = setTimeout(() => this.crash('no answer'), patience);
  }

  tell(news: PartnerNews): void {
    this.worker.postMessage(news);
  }

  stop(): void {
    Atomics.store(this.stopFlag, 0, 1);
  }

  async close(): Promise<void> {
    this.alive = false;
    this.finish({ kind: 'failure', failure: { code: 'solver.closed' } });
    await this.worker.terminate();
  }

  private crash(cause: string): void {
    this.alive = false;
    void this.worker.terminate();
    this.finish({ kind: 'failure', failure: { code: 'solver.crashed', values: { cause } } });
  }

  private finish(result: Result | null): void {
    const { listener } = this;
    if (!listener) return;
    this.listener = null;
    clearTimeout(this.watchdog);
    this.worker.unref();
    listener.onResult(result);
  }
}
