// Looks for patterns that use every piece exactly once. It takes the likeliest pattern, or else bars it.
// Where covers abound, short tries with some chance in them find one. Where they are scarce, each try follows
// every path whose entropy stays above a floor, and the next try lowers the floor.
import type { Effort } from '../effort.ts';
import { Beliefs, Choices } from './beliefs.ts';

const FIRST_SWEEPS = 20;
/** After a step the beliefs change little, and after a likely step hardly at all. */
const SWEEPS = 3;
const LIKELY = 0.85;
const SCARCE = -2;

interface Try {
  /** The most for −Σ log(1 − probability) over the choices barred on a path. */
  surprise: number;
  floor: number;
  noise: number;
  workLimit: number;
}

export class ExactCover {
  /** The logarithm of the number of covers to expect. */
  readonly entropy: number;
  /** The last try looked at everything: there is no cover. */
  exhausted: boolean;
  private readonly open: Int32Array;
  private readonly all: Choices;
  private readonly levels: Choices[] = [];
  private readonly beliefs: Beliefs;
  private readonly effort: Effort;
  private readonly taken: number[] = [];
  private tries = 0;

  /** Each pattern lists the item of each of its pieces, equal ones together. */
  constructor(demands: readonly number[], patterns: number[][], effort: Effort) {
    const slots = patterns.flat();
    this.effort = effort;
    this.open = Int32Array.from(demands);
    this.beliefs = new Beliefs(demands.length, patterns.length, slots.length, effort);
    const all = (this.all = new Choices(patterns.length, slots.length));
    all.item.set(slots);
    all.message.fill(1);
    for (const pieces of patterns) {
      all.pattern[all.count] = all.count;
      all.start[all.count + 1] = all.start[all.count++] + pieces.length;
    }
    this.exhausted = !this.beliefs.prepare(all, this.open);
    if (!this.exhausted) this.beliefs.settle(all, this.open, FIRST_SWEEPS, 0);
    this.entropy = this.exhausted ? -Infinity : this.beliefs.entropy(all, this.open);
  }

  /** The patterns of a cover, one for each bar. Each try is longer than the one before. */
  tryAgain(): number[] | null {
    const round = this.tries++;
    const { entropy, effort } = this;
    const limits: Try =
      entropy < SCARCE
        ? { surprise: Infinity, floor: entropy - 5 - round, noise: 0, workLimit: effort.work + 1e7 * 3 ** round }
        : {
            surprise: Math.min(2 + round / 2, 6),
            floor: -15,
            noise: round && 0.2,
            workLimit: effort.work + 2e6 * (1 + round),
          };
    this.exhausted = true;
    return this.extend(this.all, SWEEPS, limits.surprise, limits) ? this.taken : null;
  }

  private extend(parent: Choices, sweeps: number, surprise: number, limits: Try): boolean {
    const { open, beliefs, taken } = this;
    const choices = this.level(taken.length, parent);
    choices.inherit(parent, open, -1);
    if (choices.count === 0) return open.every((pieces) => pieces === 0);
    for (; beliefs.prepare(choices, open); sweeps = SWEEPS) {
      const forced = beliefs.best >= 0;
      if (!forced) beliefs.settle(choices, open, sweeps, limits.noise);
      const entropy = forced ? 0 : beliefs.entropy(choices, open);
      const { best, probability } = beliefs;
      if (best < 0 || !(entropy > limits.floor)) return (this.exhausted = false);
      const pieces = choices.item.subarray(choices.start[best], choices.start[best + 1]);
      for (const item of pieces) open[item]--;
      taken.push(choices.pattern[best]);
      if (this.extend(choices, probability > LIKELY ? 1 : SWEEPS, surprise, limits)) return true;
      taken.pop();
      for (const item of pieces) open[item]++;
      if (forced) return false;
      const loss = Math.log(1 - probability);
      surprise += loss;
      if (!(surprise >= 0) || entropy + loss < limits.floor || this.effort.work > limits.workLimit) {
        return (this.exhausted = false);
      }
      choices.inherit(choices, open, best);
    }
    return false;
  }

  private level(depth: number, { count, start }: Choices): Choices {
    const level = this.levels[depth];
    if (level && level.pattern.length >= count && level.item.length >= start[count]) return level;
    return (this.levels[depth] = new Choices(count + 16, start[count] + 64));
  }
}
