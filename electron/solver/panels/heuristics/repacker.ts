// Looks for a cheaper way to cut some sheets of a plan: it chooses a cheaper set of sheets, and anneals until all the
// pieces have a place on them. The sets that came nearest get the most tries.
import type { Model, Subproblem } from '../../column-generation/model.ts';
import type { Effort } from '../../problem/effort.ts';
import type { PatternUsage } from '../../problem/problem.ts';
import { randomEntry, randomInt, shuffle } from '../../problem/random.ts';
import { stockUsed } from '../../problem/usages.ts';
import type { Board } from '../layout/board.ts';
import type { Shapes } from '../layout/shapes.ts';
import { Annealer } from './annealer.ts';

const SETS_SAMPLED = 24;
/** Beside those in use, so many free sheets are offered in one try. */
const MAX_FREE_SHEETS = 12;

export interface RepackTarget {
  /** The pieces of `start`, and the stock and side constraints that the new sheets must keep to. */
  problem: Subproblem;
  start: PatternUsage[];
  /** The new sheets must cost less than this. */
  cutoff: number;
}

interface SheetSet {
  /** By kind. */
  counts: number[];
  capacity: number;
  tries: number;
  leastUnplaced: number;
}

export class SheetRepacker {
  readonly annealer: Annealer;
  private readonly shapes: Shapes;
  private readonly model: Model;
  private readonly effort: Effort;
  private readonly scratch: Int32Array;
  private sets = new Map<string, SheetSet>();
  private target: RepackTarget | null = null;

  constructor(shapes: Shapes, model: Model, effort: Effort) {
    this.shapes = shapes;
    this.model = model;
    this.effort = effort;
    this.annealer = new Annealer(shapes, effort);
    this.scratch = new Int32Array(model.sizes.length);
  }

  /** One try. Another with the same target goes on from where this one ended. */
  repack(target: RepackTarget, work: number): PatternUsage[] | null {
    const { annealer } = this;
    const goesOn = target === this.target && annealer.boards.length > 0;
    if (target !== this.target) this.sets = new Map();
    const set = this.chooseSet(target);
    this.target = set && target;
    if (!set) return null;
    const [boards, unplaced] = goesOn ? [annealer.boards, annealer.unplaced.slice()] : this.load(target);
    annealer.begin(this.fitTo(set.counts, boards, unplaced), unplaced);
    const done = annealer.run(work, () => annealer.unplaced.length === 0);
    set.tries++;
    set.leastUnplaced = Math.min(set.leastUnplaced, annealer.leastUnplaced);
    return done ? annealer.usages() : null;
  }

  /** A board for each sheet of `start`, and the pieces that are on none. */
  load({ problem, start }: Omit<RepackTarget, 'cutoff'>): [Board[], number[]] {
    const open = problem.demands.slice();
    const boards = start.flatMap(({ pattern, count }) =>
      Array.from({ length: count }, () => {
        const board = this.annealer.newBoard();
        board.loadPattern(pattern, this.model.kinds[pattern.stock].stock, this.scratch);
        for (let piece = 0; piece < board.pieces; piece++) open[this.shapes.item[board.pose[piece]]]--;
        this.effort.spend(500 + 100 * board.pieces);
        return board;
      }),
    );
    return [boards, open.flatMap((pieces, item) => Array<number>(pieces).fill(item))];
  }

  /** Keeps the fullest boards of each kind and adds empty ones. The others' pieces join `unplaced`. */
  fitTo(counts: number[], boards: Board[], unplaced: number[]): Board[] {
    const wanted = counts.slice();
    const kept = boards
      .toSorted((a, b) => b.usedArea - a.usedArea)
      .filter((board) => {
        if (wanted[board.kind]-- > 0) return true;
        for (let piece = 0; piece < board.pieces; piece++) unplaced.push(this.shapes.item[board.pose[piece]]);
        return false;
      });
    wanted.forEach((count, kind) => {
      for (let n = 0; n < count; n++) {
        kept.push(this.annealer.newBoard());
        kept[kept.length - 1].clear(kind, this.model.kinds[kind].stock, randomEntry(this.shapes.frames, this.effort));
      }
    });
    return kept;
  }

  /** `used` with some of the sheets that cost nothing added. */
  withFreeSheets(used: number[], maxUsed: readonly number[]): number[] {
    const { kinds } = this.model;
    const counts = used.slice();
    const free = [...kinds.keys()].filter((k) => kinds[k].cost === 0 && kinds[k].uncutItem < 0 && maxUsed[k] > used[k]);
    const left = MAX_FREE_SHEETS;
    for (const kind of shuffle(free, this.effort).slice(0, left)) {
      const more = Math.min(maxUsed[kind] - used[kind], Math.ceil(left / Math.min(free.length, MAX_FREE_SHEETS)));
      counts[kind] += more;
    }
    return counts;
  }

  private chooseSet({ problem, start, cutoff }: RepackTarget): SheetSet | null {
    const { kinds, sizes } = this.model;
    const area = sizes.reduce((sum, size, item) => sum + size * problem.demands[item], 0);
    const used = this.withFreeSheets(stockUsed({ stocks: kinds }, start), problem.maxUsed);
    const paid = [...kinds.keys()].filter((k) => kinds[k].cost > 0 && kinds[k].uncutItem < 0 && problem.maxUsed[k] > 0);
    for (let n = 0; n < (paid.length > 1 ? SETS_SAMPLED : paid.length); n++) {
      const counts = this.cheaperCounts(used, paid, problem.maxUsed, cutoff);
      const total = (each: (kind: number) => number): number =>
        counts.reduce((sum, count, k) => sum + count * each(k), 0);
      const capacity = total((k) => kinds[k].capacity);
      this.effort.spend(300 + 30 * kinds.length);
      if (capacity < area || total((k) => kinds[k].cost) >= cutoff) continue;
      if (problem.constraints.some(({ weights, rightSide }) => total((k) => weights[k]) < rightSide)) continue;
      const key = String(counts);
      if (!this.sets.has(key)) this.sets.set(key, { counts, capacity, tries: 0, leastUnplaced: Infinity });
    }
    // The area that a set is expected to leave out: what it did, or what it lacks beside the best set so far.
    const sets = [...this.sets.values()];
    const enough = Math.min(...sets.map(({ capacity, leastUnplaced }) => capacity + leastUnplaced));
    const unit = area / problem.demands.reduce((sum, demand) => sum + demand, 0);
    const score = ({ capacity, tries, leastUnplaced }: SheetSet): number =>
      enough === Infinity
        ? -capacity
        : (unit * 0.5 + (tries > 0 ? leastUnplaced : Math.max(0, enough - capacity))) * (1 + tries);
    return sets.reduce<SheetSet | null>((best, set) => (best && score(best) <= score(set) ? best : set), null);
  }

  /** Takes random sheets away until the rest costs less than the cutoff, and perhaps more; then adds what it affords. */
  private cheaperCounts(used: number[], paid: number[], maxUsed: readonly number[], cutoff: number): number[] {
    const { kinds } = this.model;
    const counts = used.slice();
    let cost = paid.reduce((sum, kind) => sum + counts[kind] * kinds[kind].cost, 0);
    const change = (among: number[], by: number): boolean => {
      if (among.length === 0) return false;
      const kind = randomEntry(among, this.effort);
      counts[kind] += by;
      cost += by * kinds[kind].cost;
      return true;
    };
    const inUse = (): number[] => paid.filter((kind) => counts[kind] > 0);
    for (
      let n = randomInt(1 + randomInt(9, this.effort), this.effort);
      (cost >= cutoff || n-- > 0) && change(inUse(), -1);
    );
    const favourite = randomEntry(paid, this.effort);
    for (let n = 0; n < SETS_SAMPLED; n++) {
      const affordable = paid.filter((kind) => counts[kind] < maxUsed[kind] && cost + kinds[kind].cost < cutoff);
      if (!change(affordable.includes(favourite) && this.effort.random() < 0.6 ? [favourite] : affordable, 1)) break;
    }
    return counts;
  }
}
