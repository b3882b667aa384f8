// One sheet whose pieces are being moved. No cut is fixed: a stack is as wide as its widest piece and a strip as high
// as its highest stack, so both grow and shrink as pieces come and go.
import { grown } from '../../problem/buffers.ts';
import type { Pattern } from '../../problem/problem.ts';
import type { Placement, RectangleRun, Repeated } from '../../problem/rectangles.ts';
import { ALONE, placementIn, type Frame, type Shapes } from './shapes.ts';

/** A board lists its pieces one by one, so patterns with more are left as they are. */
export const MAX_BOARD_PIECES = 400;
/** In place of a strip or stack: one that the piece opens. */
const NEW = -1;
/** A better place is overlooked with this chance, in 1/256, which varies the result. */
const BLINK = 12;

/** The best place found so far for a piece. */
export class Insertion {
  board: Board | null = null;
  cost = Infinity;
  pose = 0;
  strip = NEW;
  stack = NEW;
  private seed = 1;

  reset(): void {
    this.board = null;
    this.cost = Infinity;
  }

  offer(board: Board, cost: number, pose: number, strip: number, stack: number): void {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) | 0;
    if (this.seed >>> 24 < BLINK && this.board !== null) return;
    this.board = board;
    this.cost = cost;
    this.pose = pose;
    this.strip = strip;
    this.stack = stack;
  }
}

export class Board {
  /** A position among the model's kinds, and that kind's stock type. */
  kind = 0;
  stock = 0;
  frame: Frame;
  width = 0;
  height = 0;
  pieces = 0;
  stacks = 0;
  strips = 0;
  usedArea = 0;
  usedHeight = 0;
  /** By piece. */
  pose = new Int32Array(0);
  stackOf = new Int32Array(0);
  /** By stack. */
  stripOf = new Int32Array(0);
  private stackW = new Float64Array(0);
  private stackH = new Float64Array(0);
  /** Not 0 where its first piece must stay alone. */
  private closed = new Int32Array(0);
  /** By strip. */
  private stripW = new Float64Array(0);
  private stripH = new Float64Array(0);
  private readonly shapes: Shapes;

  constructor(shapes: Shapes) {
    this.shapes = shapes;
    this.frame = shapes.frames[0];
  }

  get freeArea(): number {
    return this.width * this.height - this.usedArea;
  }

  clear(kind: number, stock: number, frame: Frame): void {
    this.kind = kind;
    this.stock = stock;
    this.frame = frame;
    this.width = frame.sheetW[stock];
    this.height = frame.sheetH[stock];
    this.pieces = this.stacks = this.strips = this.usedArea = this.usedHeight = 0;
  }

  /** Takes the pieces of a placement while `open`, by item, has any, and counts them off. */
  load(kind: number, stock: number, placement: Placement, open: Int32Array): void {
    const { shapes } = this;
    this.clear(kind, stock, shapes.frameOf(placement));
    for (const { repeat: strips, members: stacks } of placement.strips) {
      for (let s = 0; s < strips; s++) {
        const strip = this.strips;
        for (const { repeat, members: runs } of stacks) {
          for (let k = 0; k < repeat; k++) {
            const stack = this.stacks;
            for (const run of runs) {
              const pose = shapes.poseOf(run);
              for (let n = 0; n < run.repeat && pose >= 0 && open[shapes.item[pose]] > 0; n++) {
                if (this.pieces === MAX_BOARD_PIECES) return;
                open[shapes.item[pose]]--;
                this.put(pose, strip < this.strips ? strip : NEW, stack < this.stacks ? stack : NEW);
              }
            }
          }
        }
      }
    }
  }

  /** `scratch` is by item, and all 0 before and after. */
  loadPattern(pattern: Pattern, stock: number, scratch: Int32Array): void {
    pattern.items.forEach((item, n) => (scratch[item] = pattern.quantities[n]));
    this.load(pattern.stock, stock, placementIn(pattern), scratch);
    for (const item of pattern.items) scratch[item] = 0;
  }

  /** Becomes a copy of another board, less the pieces whose `gone` is set. */
  copyFrom(other: Board, gone: Uint8Array): void {
    this.clear(other.kind, other.stock, other.frame);
    newStack.fill(NEW, 0, other.stacks);
    newStrip.fill(NEW, 0, other.strips);
    for (let piece = 0; piece < other.pieces; piece++) {
      if (gone[piece]) continue;
      const stack = other.stackOf[piece];
      const strip = other.stripOf[stack];
      this.put(other.pose[piece], newStrip[strip], newStack[stack]);
      if (newStack[stack] === NEW) newStack[stack] = this.stacks - 1;
      if (newStrip[strip] === NEW) newStrip[strip] = this.strips - 1;
    }
  }

  put(pose: number, strip: number, stack: number): void {
    if (this.pieces === this.pose.length) this.grow();
    const { stackW, stackH, stripW, stripH } = this;
    const w = this.frame.w[pose];
    const h = this.frame.h[pose];
    if (strip === NEW) {
      strip = this.strips++;
      stripW[strip] = stripH[strip] = 0;
    }
    if (stack === NEW) {
      stack = this.stacks++;
      stackW[stack] = stackH[stack] = 0;
      this.stripOf[stack] = strip;
      this.closed[stack] = this.frame.alone[pose];
    }
    if (w > stackW[stack]) {
      stripW[strip] += w - stackW[stack];
      stackW[stack] = w;
    }
    if (this.closed[stack] === ALONE.strip) stripW[strip] = this.width;
    if ((stackH[stack] += h) > stripH[strip]) {
      this.usedHeight += stackH[stack] - stripH[strip];
      stripH[strip] = stackH[stack];
    }
    this.pose[this.pieces] = pose;
    this.stackOf[this.pieces++] = stack;
    this.usedArea += w * h;
  }

  /**
   * Offers every place for an item. A place costs what it takes from the value of the three free rectangles that it
   * can change: above the strips, at the end of its strip, and above its stack.
   */
  findPlaces(item: number, best: Insertion): void {
    if (this.pieces === MAX_BOARD_PIECES) return;
    const { width, stripW, stripH, stackW, stackH, stripOf, strips } = this;
    const stacks = this.shapes.threeStages ? this.stacks : 0;
    const free = this.height - this.usedHeight;
    const top = worth(width * free);
    for (let pose = this.shapes.firstPose[item], end = this.shapes.firstPose[item + 1]; pose < end; pose++) {
      const w = this.frame.w[pose];
      const h = this.frame.h[pose];
      if (w > width) continue;
      const alone = this.frame.alone[pose];
      if (h <= free) {
        const cost = top - worth(width * (free - h)) - (alone === ALONE.strip ? 0 : worth((width - w) * h));
        if (cost < best.cost) best.offer(this, cost, pose, NEW, NEW);
      }
      if (alone === ALONE.strip) continue;
      for (let strip = 0; strip < strips; strip++) {
        const room = width - stripW[strip];
        const rise = h - stripH[strip];
        if (w > room || rise > free) continue;
        let cost = worth(room * stripH[strip]);
        if (rise > 0) cost += top - worth(width * (free - rise)) - worth((room - w) * h);
        else cost -= worth((room - w) * stripH[strip]) + (stacks > 0 ? worth(w * -rise) : 0);
        if (cost < best.cost) best.offer(this, cost, pose, strip, NEW);
      }
      if (alone === ALONE.stack) continue;
      for (let stack = 0; stack < stacks; stack++) {
        const strip = stripOf[stack];
        const above = stripH[strip] - stackH[stack];
        if (h - above > free) continue;
        const room = width - stripW[strip];
        const wider = w > stackW[stack] ? w - stackW[stack] : 0;
        if (wider > room) continue;
        const rise = h > above ? h - above : 0;
        let cost = worth(stackW[stack] * above) - worth((stackW[stack] + wider) * (above + rise - h));
        if (rise > 0) cost += top - worth(width * (free - rise));
        if (rise + wider > 0) cost += worth(room * stripH[strip]) - worth((room - wider) * (stripH[strip] + rise));
        if (cost < best.cost && !this.closed[stack]) best.offer(this, cost, pose, strip, stack);
      }
    }
  }

  /** The value of all free rectangles. It is higher where the free area is gathered in few large ones. */
  freeWorth(): number {
    const { width, stripW, stripH, stackW, stackH, stripOf } = this;
    let sum = worth(width * (this.height - this.usedHeight));
    for (let strip = 0; strip < this.strips; strip++) sum += worth((width - stripW[strip]) * stripH[strip]);
    for (let stack = 0; stack < this.stacks; stack++)
      sum += worth(stackW[stack] * (stripH[stripOf[stack]] - stackH[stack]));
    return sum;
  }

  /** About how often the fence is set: once for each different size among the slices of a piece, and for each trim. */
  fenceSettings(): number {
    const { stripH, stackW, stripOf, stackOf, pose } = this;
    const { w, h } = this.frame;
    let settings = 0;
    for (let strip = 0; strip < this.strips; strip++) if (stripH.indexOf(stripH[strip]) === strip) settings++;
    for (let stack = 0; stack < this.stacks; stack++) {
      let other = 0;
      while (stripOf[other] !== stripOf[stack] || stackW[other] !== stackW[stack]) other++;
      if (other === stack) settings++;
    }
    for (let piece = 0; piece < this.pieces; piece++) {
      const stack = stackOf[piece];
      let other = 0;
      while (pose[other] !== pose[piece] || stripOf[stackOf[other]] !== stripOf[stack]) other++;
      if (other < piece) continue;
      settings += Number(h[pose[piece]] < stripH[stripOf[stack]]) + Number(w[pose[piece]] < stackW[stack]);
    }
    return settings;
  }

  toPattern(): Pattern {
    const strips = Array.from({ length: this.strips }, (): Repeated<Repeated<RectangleRun>> => ({
      repeat: 1,
      members: [],
    }));
    const stacks: RectangleRun[][] = [];
    for (let stack = 0; stack < this.stacks; stack++) {
      strips[this.stripOf[stack]].members.push({ repeat: 1, members: (stacks[stack] = []) });
    }
    for (let piece = 0; piece < this.pieces; piece++)
      stacks[this.stackOf[piece]].push(this.shapes.runOf(this.pose[piece], 1));
    return this.shapes.patternOf(this.kind, { crossFirst: this.frame.crossFirst, strips });
  }

  private grow(): void {
    const room = 32 + 2 * this.pieces;
    for (const key of ['pose', 'stackOf', 'stripOf', 'closed'] as const)
      this[key] = grown(this[key], new Int32Array(room));
    for (const key of ['stackW', 'stackH', 'stripW', 'stripH'] as const)
      this[key] = grown(this[key], new Float64Array(room));
  }
}

const newStack = new Int32Array(MAX_BOARD_PIECES);
const newStrip = new Int32Array(MAX_BOARD_PIECES);

/** What a free rectangle of this area is worth. */
export function worth(area: number): number {
  return area * Math.sqrt(area);
}
