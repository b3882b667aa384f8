// A problem's geometry as the searches read it. They all think of strips that lie one above another: `w` runs along
// a strip and `h` across it. A frame maps that to the sheet, for one direction of the first cut.
import { blankTakesWhole } from '../../../../shared/panels/blanks.ts';
import type { CutDirection, PanelSaw } from '../../../../shared/panels/job.ts';
import type { Pattern, Problem } from '../../problem/problem.ts';
import type { Placement, Rectangle, RectangleRun } from '../../problem/rectangles.ts';
import { patternOf } from '../../problem/usages.ts';

export interface ItemRectangle extends Rectangle {
  /** Of a blank: the direction of the cuts between its fronts. */
  frontCut?: CutDirection;
}

/** What a piece must have to itself. Only blanks need anything. */
export const ALONE = { no: 0, stack: 1, strip: 2 } as const;

export interface Frame {
  crossFirst: boolean;
  /** By pose. */
  w: Float64Array;
  h: Float64Array;
  alone: Uint8Array;
  /** By stock type. */
  sheetW: number[];
  sheetH: number[];
}

/** A pose is one way for an item to lie: item i has the poses from `firstPose[i]` up to `firstPose[i + 1]`. */
export class Shapes {
  readonly problem: Problem;
  /** Whether a stack may hold more than one piece. */
  readonly threeStages: boolean;
  /** One for each first cut that the saw allows. */
  readonly frames: Frame[];
  readonly firstPose: Int32Array;
  /** By pose. */
  readonly item: Int32Array;
  /** By item. */
  readonly area: Float64Array;
  private readonly rectangles: ItemRectangle[];
  private readonly itemOfRectangle: Map<Rectangle, number>;

  constructor(problem: Problem, { stages, firstCut }: Pick<PanelSaw, 'stages' | 'firstCut'>) {
    this.problem = problem;
    this.threeStages = stages === 3;
    this.rectangles = problem.items.map(rectangleOf);
    this.itemOfRectangle = new Map(this.rectangles.map((rectangle, item) => [rectangle, item]));
    this.area = Float64Array.from(problem.items, ({ size }) => size);
    this.firstPose = new Int32Array(problem.items.length + 1);
    const poses: { item: number; length: number; width: number }[] = [];
    this.rectangles.forEach(({ length, width, turnable }, item) => {
      poses.push({ item, length, width });
      if (turnable) poses.push({ item, length: width, width: length });
      this.firstPose[item + 1] = poses.length;
    });
    this.item = Int32Array.from(poses, ({ item }) => item);
    const sheets = problem.stocks.map(rectangleOf);
    this.frames = { rip: [false], cross: [true], any: [false, true] }[firstCut].map((crossFirst) => {
      const [along, across] = crossFirst ? (['width', 'length'] as const) : (['length', 'width'] as const);
      const [w, h] = [along, across].map((side) => Float64Array.from(poses, (pose) => pose[side]));
      const [sheetW, sheetH] = [along, across].map((side) => sheets.map((sheet) => sheet[side]));
      const alone = Uint8Array.from(poses, ({ item }) => {
        const { frontCut } = this.rectangles[item];
        return ALONE[(frontCut && blankTakesWhole(frontCut, crossFirst ? 'cross' : 'rip', stages)) ?? 'no'];
      });
      return { crossFirst, w, h, alone, sheetW, sheetH };
    });
  }

  frameOf({ crossFirst }: Placement): Frame {
    return this.frames.find((frame) => frame.crossFirst === crossFirst) ?? this.frames[0];
  }

  runOf(pose: number, repeat: number): RectangleRun {
    const item = this.item[pose];
    return { rectangle: this.rectangles[item], turned: pose > this.firstPose[item], repeat };
  }

  /** −1 for a piece that is no item of this problem. */
  poseOf({ rectangle, turned }: RectangleRun): number {
    const item = this.itemOfRectangle.get(rectangle);
    return item === undefined ? -1 : this.firstPose[item] + Number(turned);
  }

  /** The pattern of all the pieces of a placement. */
  patternOf(kind: number, placement: Placement): Pattern {
    const quantities = new Map<number, number>();
    for (const strip of placement.strips) {
      for (const stack of strip.members) {
        for (const run of stack.members) {
          const item = this.item[this.poseOf(run)];
          quantities.set(item, (quantities.get(item) ?? 0) + strip.repeat * stack.repeat * run.repeat);
        }
      }
    }
    const pattern = patternOf(kind, quantities);
    return { stock: kind, items: pattern.items, quantities: pattern.quantities, placement };
  }
}

export function placementIn({ placement }: Pattern): Placement {
  if (!placement) throw new Error('A pattern of panels has lost its placement.');
  return placement;
}

export function pieceCount({ quantities }: Pattern): number {
  return quantities.reduce((sum, quantity) => sum + quantity, 0);
}

function rectangleOf({ rectangle }: { rectangle?: Rectangle }): Rectangle {
  if (!rectangle) throw new Error('This is no problem of panels.');
  return rectangle;
}
