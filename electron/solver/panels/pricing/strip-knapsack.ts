// The most valuable strip of a given height, by branch and bound over the best stack of each width.

/** A strip must be better by this share to count. It keeps ties, which are common, from being searched. */
export const TIE = 1e-10;
const MAX_STEPS = 3000;

export class StripKnapsack {
  /** By width class, the narrowest first: its width, and the value of its best stack so far. */
  readonly width: Float64Array;
  readonly value: Float64Array;
  /** The best strip: its value, and pairs of a class and its copies. */
  best = 0;
  readonly chosen: number[] = [];
  /** No strip is worth more than this. It is above `best` only where the search gave up. */
  bound = 0;
  work = 0;
  private classes = 0;
  private capacity = 0;
  /** The classes, the most value for their width first. */
  private readonly byDensity: Int32Array;
  private readonly rank: Int32Array;
  private readonly density: Float64Array;
  /** The classes that the present search may use, in that order. */
  private readonly useful: Int32Array;
  private readonly isUseful: Uint8Array;
  private readonly narrowest: Float64Array;
  private count = 0;
  private steps = 0;
  private readonly path: Int32Array;

  constructor(maxClasses: number) {
    [this.width, this.value, this.density, this.narrowest] = Array.from(
      { length: 4 },
      () => new Float64Array(maxClasses + 1),
    );
    [this.byDensity, this.rank, this.useful] = Array.from({ length: 3 }, () => new Int32Array(maxClasses + 1));
    this.isUseful = new Uint8Array(maxClasses);
    this.path = new Int32Array(2 * maxClasses + 2);
  }

  /** The caller has filled in `width`. */
  reset(classes: number, capacity: number): void {
    this.classes = classes;
    this.capacity = capacity;
    for (let j = 0; j <= classes; j++) {
      this.value[j] = this.density[j] = 0;
      this.byDensity[j] = this.rank[j] = j;
    }
  }

  raise(j: number, value: number): void {
    const { byDensity, rank, density } = this;
    this.value[j] = value;
    density[j] = value / this.width[j];
    let at = rank[j];
    for (; at > 0 && density[byDensity[at - 1]] < density[j]; at--) rank[(byDensity[at] = byDensity[at - 1])] = at;
    byDensity[(rank[j] = at)] = j;
  }

  /** True if some strip with one of the `raised` classes is worth more than `floor`. */
  search(raised: readonly number[], floor: number): boolean {
    const { width, value, capacity, isUseful, useful, narrowest, byDensity } = this;
    const densest = this.density[byDensity[0]];
    this.best = this.bound = floor * (1 + TIE);
    this.chosen.length = 0;
    let listed = false;
    for (const first of raised) {
      const hope = value[first] + (capacity - width[first]) * densest;
      if (hope <= this.best) continue;
      if (!listed) {
        for (let j = 0, narrower = 0; j < this.classes; j++) {
          isUseful[j] = Number(value[j] > narrower && value[j] + (capacity - width[j]) * densest > this.best);
          if (value[j] > narrower) narrower = value[j];
        }
        this.count = 0;
        for (let at = 0; at < this.classes; at++) if (isUseful[byDensity[at]]) useful[this.count++] = byDensity[at];
        useful[this.count] = this.classes;
        narrowest[this.count] = Infinity;
        for (let at = this.count - 1; at >= 0; at--) narrowest[at] = Math.min(narrowest[at + 1], width[useful[at]]);
        this.work += 8 * this.classes;
        listed = true;
      }
      if (!isUseful[first]) continue;
      this.path[0] = first;
      this.path[1] = 1;
      this.steps = MAX_STEPS;
      this.explore(0, capacity - width[first], value[first], 2);
      this.work += 10 * (MAX_STEPS - this.steps);
      if (this.steps < 0) this.bound = Math.max(this.bound, hope);
    }
    this.bound = Math.max(this.bound, this.best);
    return this.chosen.length > 0;
  }

  private explore(from: number, room: number, gathered: number, depth: number): void {
    const { width, value, density, useful, narrowest, path } = this;
    if (gathered > this.best) {
      this.best = gathered * (1 + TIE);
      this.chosen.length = depth;
      for (let n = 0; n < depth; n++) this.chosen[n] = path[n];
    }
    for (let at = from; narrowest[at] <= room; at++) {
      const j = useful[at];
      if (gathered + room * density[j] <= this.best) return;
      if (width[j] > room) continue;
      for (let copies = Math.floor(room / width[j]); copies > 0; copies--) {
        if (--this.steps < 0) return;
        const rest = room - copies * width[j];
        const worth = gathered + copies * value[j];
        if (worth + rest * density[useful[at + 1]] <= this.best) break;
        path[depth] = j;
        path[depth + 1] = copies;
        this.explore(at + 1, rest, worth, depth + 2);
      }
    }
  }
}
