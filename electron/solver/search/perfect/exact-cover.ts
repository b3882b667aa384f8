// Looks for patterns that use every piece exactly once. It takes the likeliest pattern, or else bars it,
// and gives up on a path once the choices that it passed over were together too likely.
import type { Effort } from '../effort.ts';
import { Beliefs, Choices } from './beliefs.ts';

const FIRST_SWEEPS = 20;
/** After a step the beliefs change little, so a few sweeps mend them. */
const SWEEPS = 4;

export class ExactCover {
  /** The last search tried everything: there is no cover. */
  exhausted = false;
  private readonly open: Int32Array;
  private readonly demands: readonly number[];
  private readonly all: Choices;
  private readonly levels: Choices[] = [];
  private readonly beliefs: Beliefs;
  private readonly effort: Effort;
  private readonly taken: number[] = [];
  private workLimit = 0;
  private noise = 0;

  /** Each pattern lists the item of each of its pieces, equal ones together. */
  constructor(demands: readonly number[], patterns: number[][], effort: Effort) {
    const slots = patterns.flat();
    this.demands = demands;
    this.effort = effort;
    this.open = new Int32Array(demands.length);
    this.beliefs = new Beliefs(demands.length, patterns.length, slots.length, effort);
    const all = (this.all = new Choices(patterns.length, slots.length));
    all.item.set(slots);
    all.message.fill(1);
    for (const pieces of patterns) {
      all.pattern[all.count] = all.count;
      all.start[all.count + 1] = all.start[all.count++] + pieces.length;
    }
  }

  /** The patterns of a cover, one for each bar. `surprise` limits −Σ log(1 − probability) over the barred choices. */
  search(surprise: number, work: number, noise: number): number[] | null {
    this.open.set(this.demands);
    this.taken.length = 0;
    this.workLimit = this.effort.work + work;
    this.noise = noise;
    this.exhausted = true;
    if (!this.beliefs.settle(this.all, this.open, FIRST_SWEEPS, 0)) return null;
    return this.extend(this.all, surprise) ? this.taken : null;
  }

  private extend(parent: Choices, surprise: number): boolean {
    const { open, beliefs, taken } = this;
    const choices = this.level(taken.length, parent);
    choices.inherit(parent, open, -1);
    if (choices.count === 0) return open.every((pieces) => pieces === 0);
    while (beliefs.settle(choices, open, SWEEPS, this.noise)) {
      const { best, probability } = beliefs;
      const pieces = choices.item.subarray(choices.start[best], choices.start[best + 1]);
      for (const item of pieces) open[item]--;
      taken.push(choices.pattern[best]);
      if (this.extend(choices, surprise)) return true;
      taken.pop();
      for (const item of pieces) open[item]++;
      if (probability === 1) return false;
      surprise += Math.log(1 - probability);
      if (surprise < 0 || this.effort.work > this.workLimit) return (this.exhausted = false);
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
