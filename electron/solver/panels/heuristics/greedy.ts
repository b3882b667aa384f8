// First fit decreasing height, in three stages. Runs, stacks, strips and whole sheets repeat while their pieces last,
// so the work follows the number of sizes.
import type { Heuristic, Model, Subproblem } from '../../column-generation/model.ts';
import { timesWithin } from '../../problem/cut-from.ts';
import type { Effort } from '../../problem/effort.ts';
import type { Pattern, PatternUsage } from '../../problem/problem.ts';
import type { Placement, RectangleRun, Repeated } from '../../problem/rectangles.ts';
import { ALONE, type Frame, type Shapes } from '../layout/shapes.ts';

const MAX_KINDS_TRIED = 4;

/** The open poses of one frame, the highest first. */
interface Queue {
  frame: Frame;
  poses: number[];
  /** The least width from each position on. */
  narrowest: Float64Array;
}

export class StripGreedy implements Heuristic {
  private readonly shapes: Shapes;
  private readonly model: Model;
  private readonly effort: Effort;
  /** Real sheets, the cheapest for their area first. */
  private readonly kindOrder: number[];
  private readonly byHeight: number[][];
  private open: number[] = [];
  /** Pairs of an item and the pieces that the present sheet has taken of it. */
  private readonly taken: number[] = [];

  constructor(shapes: Shapes, model: Model, effort: Effort) {
    const { kinds } = model;
    const rate = (k: number): number => kinds[k].cost / kinds[k].capacity;
    this.shapes = shapes;
    this.model = model;
    this.effort = effort;
    this.kindOrder = [...kinds.keys()]
      .filter((k) => kinds[k].uncutItem < 0)
      .sort((a, b) => rate(a) - rate(b) || kinds[a].capacity - kinds[b].capacity);
    this.byHeight = shapes.frames.map(({ w, h }) => [...w.keys()].sort((a, b) => h[b] - h[a] || w[b] - w[a]));
  }

  plan({ demands, maxUsed }: Pick<Subproblem, 'demands' | 'maxUsed'>): PatternUsage[] {
    const { shapes } = this;
    const open = (this.open = demands.slice());
    const left = maxUsed.slice();
    const queues = shapes.frames.map((frame, n) => {
      return { frame, poses: this.byHeight[n].slice(), narrowest: new Float64Array(frame.w.length + 1) };
    });
    const usages: PatternUsage[] = [];
    for (;;) {
      for (const queue of queues) this.dropFinished(queue);
      const pattern = queues[0].poses.length > 0 && this.cheapestSheet(queues, left);
      if (!pattern) return usages;
      const { stock, items, quantities } = pattern;
      const count = Math.min(left[stock], timesWithin(pattern, open));
      items.forEach((item, n) => (open[item] -= count * quantities[n]));
      left[stock] -= count;
      usages.push({ pattern, count });
      this.effort.spend(8000 + 20 * queues[0].poses.length);
    }
  }

  private dropFinished({ frame, poses, narrowest }: Queue): void {
    let kept = 0;
    for (let n = 0; n < poses.length; n++) if (this.open[this.shapes.item[poses[n]]] > 0) poses[kept++] = poses[n];
    poses.length = kept;
    narrowest[kept] = Infinity;
    for (let n = kept - 1; n >= 0; n--) narrowest[n] = Math.min(narrowest[n + 1], frame.w[poses[n]]);
  }

  /** Kinds that hold nothing any more are closed in `left`. */
  private cheapestSheet(queues: Queue[], left: number[]): Pattern | null {
    let best: { kind: number; placement: Placement } | null = null;
    let [bestRate, tried] = [Infinity, 0];
    for (const kind of this.kindOrder) {
      if (left[kind] === 0) continue;
      const { capacity, cost, stock } = this.model.kinds[kind];
      if (cost / capacity > bestRate || tried === MAX_KINDS_TRIED) break;
      let area = 0;
      for (const queue of queues) {
        const placement = this.fillSheet(queue, stock);
        area = this.giveBack();
        // The small addition lets the fullest of several free offcuts win.
        const rate = (cost + 1e-9 * capacity) / area;
        if (rate < bestRate) [best, bestRate] = [{ kind, placement }, rate];
      }
      if (area === 0) left[kind] = 0;
      else tried++;
    }
    return best && this.shapes.patternOf(best.kind, best.placement);
  }

  private fillSheet(queue: Queue, stock: number): Placement {
    const { w, h, alone, sheetW, sheetH, crossFirst } = queue.frame;
    const strips: Placement['strips'] = [];
    for (let free = sheetH[stock]; ;) {
      const highest = this.firstFitting(queue, sheetW[stock], free, ALONE.strip);
      if (highest < 0) return { crossFirst, strips };
      const stripBegan = this.taken.length;
      const stacks: Repeated<RectangleRun>[] = [];
      for (let room = sheetW[stock], first = highest; first >= 0;) {
        const stackBegan = this.taken.length;
        const members = this.fillStack(queue, first, h[highest]);
        const repeat = this.repeatSince(stackBegan, alone[first] === ALONE.strip ? 1 : Math.floor(room / w[first]));
        stacks.push({ repeat, members });
        room -= repeat * w[first];
        first = alone[first] === ALONE.strip ? -1 : this.firstFitting(queue, room, h[highest], ALONE.stack);
      }
      const repeat = this.repeatSince(stripBegan, Math.floor(free / h[highest]));
      strips.push({ repeat, members: stacks });
      free -= repeat * h[highest];
    }
  }

  private fillStack(queue: Queue, first: number, height: number): RectangleRun[] {
    const { shapes, open } = this;
    const { w, h, alone } = queue.frame;
    const takesMore = shapes.threeStages && alone[first] === ALONE.no;
    const runs: RectangleRun[] = [];
    for (let pose = first; pose >= 0; pose = takesMore ? this.firstFitting(queue, w[first], height, ALONE.no) : -1) {
      const item = shapes.item[pose];
      const repeat = takesMore ? Math.min(open[item], Math.floor(height / h[pose])) : 1;
      open[item] -= repeat;
      this.taken.push(item, repeat);
      runs.push(shapes.runOf(pose, repeat));
      height -= repeat * h[pose];
    }
    return runs;
  }

  /** Takes further copies of what was taken since `began`, and returns the number of copies. */
  private repeatSince(began: number, most: number): number {
    const { open, taken } = this;
    if (most === 1) return 1;
    const each = new Map<number, number>();
    for (let n = began; n < taken.length; n += 2) each.set(taken[n], (each.get(taken[n]) ?? 0) + taken[n + 1]);
    for (const [item, pieces] of each) most = Math.min(most, 1 + Math.floor(open[item] / pieces));
    for (let n = began; n < taken.length; n += 2) {
      open[taken[n]] -= (most - 1) * taken[n + 1];
      taken[n + 1] *= most;
    }
    return most;
  }

  /** Returns the area that had been taken. */
  private giveBack(): number {
    const { open, taken } = this;
    let area = 0;
    for (let n = 0; n < taken.length; n += 2) {
      open[taken[n]] += taken[n + 1];
      area += taken[n + 1] * this.shapes.area[taken[n]];
    }
    this.effort.work += 100 * taken.length;
    taken.length = 0;
    return area;
  }

  /** The highest open pose that fits, or −1. `opens` is what a piece in this place may have to itself. */
  private firstFitting(
    { frame: { w, h, alone }, poses, narrowest }: Queue,
    width: number,
    height: number,
    opens: number,
  ): number {
    let from = 0;
    for (let end = poses.length; from < end;) {
      const middle = (from + end) >> 1;
      if (h[poses[middle]] > height) from = middle + 1;
      else end = middle;
    }
    for (; narrowest[from] <= width; from++) {
      const pose = poses[from];
      if (w[pose] <= width && alone[pose] <= opens && this.open[this.shapes.item[pose]] > 0) return pose;
    }
    return -1;
  }
}
