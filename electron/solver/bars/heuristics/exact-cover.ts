// Looks for patterns that use every piece exactly once, by depth-first search: take the likeliest pattern, else ban it.
// Where there are many covers, short randomised trials find one. Where there are few, a trial follows every path whose
// entropy (the logarithm of the number of covers to expect) stays above a floor, and the next trial lowers the floor.
import type { Effort } from '../../problem/effort.ts';
import { BeliefPropagation } from './belief-propagation.ts';
import { CoverCandidates } from './cover-candidates.ts';

const FIRST_SWEEPS = 20;
/** After a step the beliefs change little, and after a likely step hardly at all. */
const SWEEPS = 5;
const LIKELY = 0.85;
/** Below this entropy, covers are scarce. */
const SCARCE = 2;
/** A deep path has few ways left and is soon refuted, so its floor is lower by this much for each bar. */
const FLOOR_SLOPE = 0.28;
/** The floor falls faster while a trial takes less than this many times the steps of the last. */
const MIN_GROWTH = 2;
const WORK_PER_TURN = 2e6;

interface TrialLimits {
  /** The limit on −Σ log(1 − probability) over the patterns banned on a path. */
  surprise: number;
  floor: number;
  noise: number;
}

export class ExactCover {
  /** The logarithm of the number of covers to expect. */
  readonly entropy: number;
  /** A trial has looked at everything: there is no cover. */
  exhausted: boolean;
  private readonly demands: readonly number[];
  private readonly open: Int32Array;
  private readonly all: CoverCandidates;
  private readonly levels: CoverCandidates[] = [];
  private readonly beliefs: BeliefPropagation;
  private readonly effort: Effort;
  private readonly taken: number[] = [];
  private readonly search: Generator<void, boolean>;
  private turns = 0;
  private turnEnd = 0;
  /** Of the present trial. */
  private steps = 0;
  private pruned = false;

  /** Each pattern lists the item of each of its pieces, equal ones together. */
  constructor(demands: readonly number[], patterns: number[][], effort: Effort) {
    const slots = patterns.flat();
    this.effort = effort;
    this.demands = demands;
    this.open = Int32Array.from(demands);
    this.beliefs = new BeliefPropagation(demands.length, patterns.length, slots.length, effort);
    const all = (this.all = new CoverCandidates(patterns.length, slots.length));
    all.item.set(slots);
    for (const pieces of patterns) {
      all.pattern[all.count] = all.count;
      all.start[all.count + 1] = all.start[all.count++] + pieces.length;
    }
    this.exhausted = !this.beliefs.prepare(all, this.open);
    if (!this.exhausted) this.beliefs.settle(all, this.open, FIRST_SWEEPS, 0);
    this.entropy = this.exhausted ? -Infinity : this.beliefs.entropy(all, this.open);
    this.search = this.entropy < SCARCE ? this.lowerTheFloor() : this.tryAtRandom();
  }

  /** The patterns of a cover, one for each bar. Each turn is longer than the one before. */
  takeTurn(): number[] | null {
    this.turnEnd = this.effort.work + WORK_PER_TURN * ++this.turns;
    const { done, value: found } = this.search.next();
    this.exhausted = done === true;
    return found ? this.taken : null;
  }

  /** A trial that outlasts its turn is given up. */
  private *tryAtRandom(): Generator<void, boolean> {
    for (let round = 0; ; round++, yield) {
      const limits = { surprise: Math.min(2 + round / 2, 6), floor: -12, noise: round && 0.2 };
      const { done, value: found } = this.begin(limits).next();
      if (done && (found || !this.pruned)) return found;
    }
  }

  private *lowerTheFloor(): Generator<void, boolean> {
    for (let floor = this.entropy - 1, fall = 1.2, lastSteps = 0; ; floor -= fall) {
      const found = yield* this.begin({ surprise: Infinity, floor, noise: 0 });
      if (found || !this.pruned) return found;
      if (this.steps < MIN_GROWTH * lastSteps) fall *= 1.5;
      lastSteps = this.steps;
      if (this.effort.work > this.turnEnd) yield;
    }
  }

  private begin(limits: TrialLimits): Generator<void, boolean> {
    this.open.set(this.demands);
    this.taken.length = 0;
    this.steps = 0;
    this.pruned = false;
    return this.extend(this.all, SWEEPS, limits.surprise, limits);
  }

  /** Yields when the turn is over. */
  private *extend(
    parent: CoverCandidates,
    sweeps: number,
    surprise: number,
    limits: TrialLimits,
  ): Generator<void, boolean> {
    const { open, beliefs, taken } = this;
    const choices = this.level(taken.length, parent);
    choices.inherit(parent, open, -1);
    if (choices.count === 0) return open.every((pieces) => pieces === 0);
    const floor = limits.floor - FLOOR_SLOPE * taken.length;
    for (; beliefs.prepare(choices, open); sweeps = SWEEPS) {
      const forced = beliefs.best >= 0;
      if (!forced) beliefs.settle(choices, open, sweeps, limits.noise);
      const entropy = forced ? Infinity : beliefs.entropy(choices, open);
      const { best, probability } = beliefs;
      this.steps++;
      if (best < 0 || !(entropy > floor)) return this.prune();
      const pieces = choices.item.subarray(choices.start[best], choices.start[best + 1]);
      for (const item of pieces) open[item]--;
      taken.push(choices.pattern[best]);
      if (yield* this.extend(choices, probability > LIKELY ? 1 : SWEEPS, surprise, limits)) return true;
      taken.pop();
      for (const item of pieces) open[item]++;
      if (forced) return false;
      const loss = Math.log(1 - probability);
      surprise += loss;
      if (!(surprise >= 0) || entropy + loss < floor) return this.prune();
      if (this.effort.work > this.turnEnd) yield;
      choices.inherit(choices, open, best);
    }
    return false;
  }

  private prune(): false {
    this.pruned = true;
    return false;
  }

  private level(depth: number, { count, start }: CoverCandidates): CoverCandidates {
    const level = this.levels[depth];
    if (level && level.pattern.length >= count && level.item.length >= start[count]) return level;
    return (this.levels[depth] = new CoverCandidates(count + 16, start[count] + 64));
  }
}
