// The most valuable layout of one sheet in two or three stages, by Gilmore and Gomory's recursion:
//   stack(w, h) = the best pieces no wider than w, one above another within h      (with two stages, one piece)
//   strip(h)    = the best stacks of height h, side by side within the sheet's width
//   sheet       = the best strips, one above another within the sheet's height
// Demands limit a piece only within one stack. So no layout that the rules allow is worth more than the result.
import type { Effort } from '../../problem/effort.ts';
import type { Placement, RectangleRun, Repeated } from '../../problem/rectangles.ts';
import { ALONE, type Frame, type Shapes } from '../layout/shapes.ts';
import { StepList } from './step-list.ts';
import { StripKnapsack, TIE } from './strip-knapsack.ts';

/** A sheet with more steps of height than this is measured on a coarser grid. */
const MAX_HEIGHTS = 32_768;

interface Strip {
  height: number;
  value: number;
  /** Pairs of a stack's node and its copies. */
  stacks: number[];
}

export class StagedKnapsack {
  private readonly shapes: Shapes;
  private readonly effort: Effort;
  /** On a coarse grid, heights rounded down keep the bound safe, and heights rounded up keep the layouts real. */
  private readonly round: (height: number) => number;
  private readonly byWidth: Map<Frame, number[]>;
  private readonly stacks = new StepList();
  private readonly sheet = new StepList();
  private readonly strip: StripKnapsack;
  private readonly stackOfClass: Int32Array;
  /** The stacks' nodes in one linked list for each height. */
  private readonly firstAtHeight = new Int32Array(MAX_HEIGHTS + 1);
  private nextAtHeight = new Int32Array(0);
  private classOfNode = new Int32Array(0);
  private strips: Strip[] = [];
  private height = 0;
  private crossFirst = false;

  constructor(shapes: Shapes, side: 'down' | 'up', effort: Effort) {
    this.shapes = shapes;
    this.effort = effort;
    this.round = side === 'down' ? Math.floor : Math.ceil;
    this.byWidth = new Map(
      shapes.frames.map((frame) => [
        frame,
        [...frame.w.keys()].sort(
          (a, b) =>
            widthTaken(frame, a, Number.MAX_VALUE) - widthTaken(frame, b, Number.MAX_VALUE) || frame.h[a] - frame.h[b],
        ),
      ]),
    );
    this.strip = new StripKnapsack(shapes.item.length);
    this.stackOfClass = new Int32Array(shapes.item.length);
  }

  /** An upper bound on the value of any layout. Every piece is higher than one step of the grid. */
  solve(frame: Frame, stock: number, values: ArrayLike<number>, demands: readonly number[]): number {
    const { stacks, sheet, strip, firstAtHeight, stackOfClass } = this;
    const step = Math.ceil(frame.sheetH[stock] / MAX_HEIGHTS);
    this.height = Math.floor(frame.sheetH[stock] / step);
    this.crossFirst = frame.crossFirst;
    this.listStacks(frame, stock, step, values, demands);
    sheet.reset(this.height);
    this.strips = [];
    let excess = 1;
    const raised: number[] = [];
    for (let height = 1; height <= this.height; height++) {
      if (firstAtHeight[height] === 0) continue;
      raised.length = 0;
      for (let node = firstAtHeight[height]; node > 0; node = this.nextAtHeight[node]) {
        const j = this.classOfNode[node];
        if (stacks.nodeValue[node] <= strip.value[j]) continue;
        strip.raise(j, stacks.nodeValue[node]);
        stackOfClass[j] = node;
        raised.push(j);
      }
      // A strip matters only if it beats the lower strips that fit in its place.
      let known = sheet.value[sheet.stepAt(height)];
      strip.work = 40 + 30 * raised.length;
      if (strip.search(raised, known)) {
        known = 0;
        for (let n = 0; n < strip.chosen.length; n += 2) known += strip.value[strip.chosen[n]] * strip.chosen[n + 1];
        this.strips.push({
          height,
          value: known,
          stacks: strip.chosen.map((entry, n) => (n % 2 ? entry : stackOfClass[entry])),
        });
        strip.work += 200 + sheet.add(this.strips.length - 1, height, known, Infinity);
      }
      if (known > 0) excess = Math.max(excess, strip.bound / known);
      this.effort.spend(strip.work);
    }
    return sheet.value[sheet.length - 1] * excess * (1 + TIE);
  }

  /** After `solve`: layouts worth more than `threshold`, the best first. Each is the best that holds a certain strip. */
  layouts(threshold: number, limit: number): Placement[] {
    const { sheet, strips } = this;
    const found: { strip: number; node: number; value: number }[] = [];
    strips.forEach(({ height, value: own }, strip) => {
      const rest = sheet.stepAt(this.height - height);
      if (own + sheet.value[rest] > threshold)
        found.push({ strip, node: sheet.node[rest], value: own + sheet.value[rest] });
    });
    found.sort((a, b) => b.value - a.value);
    const distinct = found
      .filter(({ value }, n) => n === 0 || value < found[n - 1].value * (1 - 1e-13))
      .slice(0, limit);
    this.effort.spend(100 * strips.length + 4000 * distinct.length);
    return distinct.map(({ strip, node }) => {
      const contents = sheet.contents(node);
      contents.set(strip, (contents.get(strip) ?? 0) + 1);
      const members = [...contents].map(([each, repeat]) => ({ repeat, members: this.stacksOf(strips[each]) }));
      return { crossFirst: this.crossFirst, strips: members };
    });
  }

  private stacksOf({ stacks }: Strip): Repeated<RectangleRun>[] {
    const members: Repeated<RectangleRun>[] = [];
    for (let n = 0; n < stacks.length; n += 2) {
      const runs = [...this.stacks.contents(stacks[n])].map(([pose, repeat]) => this.shapes.runOf(pose, repeat));
      members.push({ repeat: stacks[n + 1], members: runs });
    }
    return members;
  }

  /** Pieces join from the narrowest on, so the stacks that a piece improves are as wide as it is. */
  private listStacks(
    frame: Frame,
    stock: number,
    step: number,
    values: ArrayLike<number>,
    demands: readonly number[],
  ): void {
    const { shapes, stacks, strip, firstAtHeight } = this;
    const ends: number[] = [];
    stacks.reset(this.height);
    for (const pose of this.byWidth.get(frame) ?? []) {
      const item = shapes.item[pose];
      const [w, h] = [widthTaken(frame, pose, frame.sheetW[stock]), this.round(frame.h[pose] / step)];
      if (values[item] <= 0 || demands[item] === 0 || frame.w[pose] > frame.sheetW[stock]) continue;
      if (h > this.height || frame.h[pose] > frame.sheetH[stock]) continue;
      const before = stacks.nodes;
      if (shapes.threeStages && frame.alone[pose] === ALONE.no)
        this.effort.spend(stacks.add(pose, h, values[item], demands[item]));
      else stacks.single(pose, h, values[item]);
      if (stacks.nodes === before) continue;
      if (ends.length > 0 && strip.width[ends.length - 1] === w) ends.pop();
      strip.width[ends.length] = w;
      ends.push(stacks.nodes);
    }
    strip.reset(ends.length, frame.sheetW[stock]);
    if (this.nextAtHeight.length < stacks.nodes) {
      [this.nextAtHeight, this.classOfNode] = [new Int32Array(2 * stacks.nodes), new Int32Array(2 * stacks.nodes)];
    }
    firstAtHeight.fill(0, 0, this.height + 1);
    for (let node = 1, j = 0; node < stacks.nodes; node++) {
      if (node === ends[j]) j++;
      this.classOfNode[node] = j;
      this.nextAtHeight[node] = firstAtHeight[stacks.nodeSize[node]];
      firstAtHeight[stacks.nodeSize[node]] = node;
    }
    this.effort.spend(1000 + this.height + 20 * stacks.nodes);
  }
}

function widthTaken({ w, alone }: Frame, pose: number, sheetWidth: number): number {
  return alone[pose] === ALONE.strip ? sheetWidth : w[pose];
}

/** Whether no height is rounded. */
export function isExact({ frames }: Shapes): boolean {
  return frames.every(({ sheetH }) => sheetH.every((height) => height <= MAX_HEIGHTS));
}

/** Whether the recursion is of use: a sheet with thousands of pieces in a row makes it too slow. */
export function suitsRecursion({ frames: [{ w, h, sheetW, sheetH }] }: Shapes): boolean {
  const shortest = Math.min(...w, ...h);
  return Math.max(...sheetW, ...sheetH) <= 1000 * shortest;
}
