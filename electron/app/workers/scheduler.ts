// Shares the cores and the time among jobs. A job's time limit counts from the moment it is handed in.
import type { Progress } from '../../../shared/bars/plan.ts';
import { Refusal } from '../../../shared/failure.ts';
import { isPanelJob, type AnyJob } from '../../../shared/kinds/any-job.ts';
import type { SolveRequest, SolveResult } from '../../solver/solve.ts';
import type { Resources } from '../resources.ts';
import type { PartnerNews, Result } from './protocol.ts';
import { SolverThread } from './solver-thread.ts';

interface Task {
  job: AnyJob;
  request: SolveRequest;
  onProgress?: (progress: Progress) => void;
  handedIn: number;
  /** Had to queue for a core. */
  queued: boolean;
  stopped: boolean;
  thread: SolverThread | null;
  /** What its last turn gave, and how long that turn was. */
  earlier: { answer: SolveResult; seconds: number } | null;
  resolve(answer: SolveResult): void;
  reject(refusal: Refusal): void;
}

/** A job that was cut short gets another turn only if that is this many times as long. */
const WORTH_ANOTHER_TURN = 1.5;
/** As a share of the time that a job has left. */
const LONGEST_WAIT = 0.75;

/** Past the time limit. Each job's last steps are quick, but an order can have dozens of materials. */
const OVERTIME_SECONDS = 0.2;

const now = (): number => performance.now() / 1000;

export class Scheduler {
  private readonly resources: Resources;
  private readonly cores: number;
  private threads: SolverThread[] = [];
  private queue: Task[] = [];
  /** When the turn of each running task ends. */
  private readonly running = new Map<Task, number>();
  /** A core that no job needs helps a search that is taking long. A helper is stopped when that search ends. */
  private readonly helpers = new Map<Task, SolverThread | null>();
  private dispatchDue = false;
  private closed = false;

  constructor(resources: Resources, cores: number) {
    this.resources = resources;
    this.cores = cores;
  }

  submit(
    job: AnyJob,
    request: SolveRequest,
    onProgress?: Task['onProgress'],
  ): { answer: Promise<SolveResult>; stop(): void } {
    const { promise, resolve, reject } = Promise.withResolvers<SolveResult>();
    const state = { handedIn: now(), queued: false, stopped: false, thread: null, earlier: null };
    const task: Task = { job, request, onProgress, resolve, reject, ...state };
    this.queue.push(task);
    this.dispatchSoon();
    const stop = (): void => {
      task.stopped = true;
      task.thread?.stop();
      this.dismissHelper(task);
      this.dispatchSoon();
    };
    return { answer: promise, stop };
  }

  async close(): Promise<void> {
    this.closed = true;
    this.dispatch();
    await Promise.all(this.threads.map((thread) => thread.close()));
  }

  /** The materials of an order arrive together, and their shares of the time depend on how many they are. */
  private dispatchSoon(): void {
    if (!this.dispatchDue) queueMicrotask(() => this.dispatch());
    this.dispatchDue = true;
  }

  private dispatch(): void {
    this.dispatchDue = false;
    if (this.closed) {
      for (const task of this.queue.splice(0)) task.reject(new Refusal('solver.closed'));
      return;
    }
    for (const task of this.queue) if (task.stopped && task.earlier) task.resolve(task.earlier.answer);
    this.queue = this.queue.filter((task) => !(task.stopped && task.earlier));
    // Stopped jobs need only a first plan. Small jobs mostly end early, and leave their time to the large.
    this.queue.sort(
      (a, b) =>
        Number(b.stopped) - Number(a.stopped) ||
        Number(a.earlier !== null) - Number(b.earlier !== null) ||
        a.job.parts.length - b.job.parts.length,
    );
    while (this.queue.length > 0 && this.running.size < this.threadsFor(this.queue[0])) {
      const turns = Math.ceil(this.queue.length / this.cores);
      this.start(this.queue.splice(0, 1)[0], turns);
    }
    for (const task of [...this.helpers.keys()].slice(Math.max(0, this.cores - this.running.size)))
      this.dismissHelper(task);
    for (const task of this.queue) task.queued = true;
    // A stop cannot wait for a thread to start.
    if (this.queue.length > 0 && this.running.size <= this.cores + 1) this.idleThread();
  }

  /** A thread beyond the cores serves a job whose time would pass in the queue, and another those that are stopped. */
  private threadsFor(task: Task): number {
    if (task.stopped) return this.cores + 2;
    const timeLeft = task.handedIn + task.request.timeLimit - now();
    const wait = Math.min(...this.running.values()) - now();
    return this.cores + Number(!task.earlier && wait > LONGEST_WAIT * timeLeft);
  }

  private idleThread(): SolverThread {
    this.threads = this.threads.filter((thread) => thread.alive);
    const thread = this.threads.find(({ idle }) => idle) ?? new SolverThread(this.resources.worker('solver'));
    if (!this.threads.includes(thread)) this.threads.push(thread);
    return thread;
  }

  /** The task gets one of so many equal turns of the time that it has left. */
  private start(task: Task, turns: number): void {
    const { job, request, earlier, onProgress } = task;
    const waited = task.queued ? now() - task.handedIn : 0;
    const seconds = task.stopped ? 0 : Math.max(0, request.timeLimit - waited) / turns;
    if (earlier && seconds <= WORTH_ANOTHER_TURN * earlier.seconds) return task.resolve(earlier.answer);

    // Another turn starts afresh, so that a search that ends by itself gives the plan that it always gives.
    const fallback = earlier?.answer.plans.at(-1);
    const onResult = (result: Result | null): void => {
      this.running.delete(task);
      this.dismissHelper(task);
      task.thread = null;
      if (!result) task.reject(new Refusal('solver.closed'));
      else if (result.kind === 'failure') task.reject(new Refusal(result.failure.code, result.failure.values));
      else if (!result.answer.cutShort || turns === 1) task.resolve(delayed(result.answer, waited));
      else {
        task.queued = true;
        task.earlier = { answer: delayed(result.answer, waited), seconds };
        this.queue.push(task);
      }
      this.dispatch();
    };
    this.running.set(task, now() + seconds);
    task.thread = this.idleThread();
    task.thread.run(
      {
        kind: 'solve',
        job,
        request: { ...request, timeLimit: seconds, hardLimit: request.timeLimit + OVERTIME_SECONDS - waited, fallback },
        wantsProgress: onProgress !== undefined,
      },
      {
        onResult,
        onNews: (news) => this.passOn(task, news),
        onProgress: (progress) => onProgress?.({ ...progress, seconds: progress.seconds + waited }),
      },
    );
    if (task.stopped) task.thread.stop();
  }

  private passOn(task: Task, news: PartnerNews): void {
    const { job } = task;
    if (news.isLast) return this.dismissHelper(task);
    if (this.helpers.has(task)) return this.helpers.get(task)?.tell(news);
    if (task.stopped || isPanelJob(job) || this.running.size + this.helpers.size >= this.cores) return;
    const helper = this.idleThread();
    const request = { timeLimit: (this.running.get(task) ?? 0) - now() };
    this.helpers.set(task, helper);
    helper.run(
      { kind: 'help', job, request, news },
      {
        onNews: (heard) => this.helpers.get(task) === helper && task.thread?.tell(heard),
        // The job does without a helper that has ended or crashed, and gets no other.
        onResult: () => this.helpers.get(task) === helper && this.helpers.set(task, null),
      },
    );
  }

  private dismissHelper(task: Task): void {
    this.helpers.get(task)?.stop();
    this.helpers.delete(task);
  }
}

function delayed(answer: SolveResult, waited: number): SolveResult {
  return {
    ...answer,
    seconds: answer.seconds + waited,
    secondsToPlan: answer.secondsToPlan + waited,
    secondsToProof: answer.secondsToProof === null ? null : answer.secondsToProof + waited,
  };
}
