import type { SearchControl } from './problem.ts';

/** Thrown through the search when it must stop. Whatever it has published by then stands. */
export class Stopped extends Error {}

const WORK_BETWEEN_CHECKS = 50_000;

/** Counts work in steps of about a nanosecond. Budgets are in work, never in time, so a run repeats exactly. */
export class Effort {
  work = 0;
  private nextCheck: number;
  private state: number;
  readonly control: SearchControl;

  /** `grace` is the work that is done even if time is already up. */
  constructor(control: SearchControl, grace = 0, seed = 0) {
    this.state = 0x9e3779b9 + seed;
    this.control = control;
    this.nextCheck = grace;
  }

  spend(work: number): void {
    this.work += work;
    if (this.work < this.nextCheck) return;
    this.nextCheck = this.work + WORK_BETWEEN_CHECKS;
    if (this.control.mustStop()) throw new Stopped();
  }

  /** In [0, 1), by xorshift from a fixed seed. */
  random(): number {
    let x = this.state | 0;
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    this.state = x;
    return (x >>> 0) / 2 ** 32;
  }
}

/** Stops a search after so many polls, one in about 0.1 ms of work. Unlike the clock, that repeats exactly. */
export function limitPolls(control: SearchControl, maxPolls: number): SearchControl {
  let polls = 0;
  return { seconds: () => control.seconds(), mustStop: () => ++polls > maxPolls || control.mustStop() };
}

/** Runs `search` to its end, or until it is stopped. */
export function untilStopped(search: () => void): void {
  try {
    search();
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
  }
}
