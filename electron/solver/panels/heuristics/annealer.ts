// Ruin and recreate under simulated annealing, on a fixed set of sheets (after Gardeyn and Wauters, 2022). A step takes
// a few pieces off, and puts them and the pieces that have no place back, each where it does the least harm.
// The energy is the area of the pieces without a place, less the worth of the free rectangles.
import type { Effort } from '../../problem/effort.ts';
import type { PatternUsage } from '../../problem/problem.ts';
import { randomEntry, randomInt } from '../../problem/random.ts';
import { Board, Insertion, MAX_BOARD_PIECES, worth } from '../layout/board.ts';
import { markRuin } from '../layout/ruin.ts';
import type { Shapes } from '../layout/shapes.ts';

/** In mean areas of a piece. */
const TEMPERATURE = { first: 0.07, last: 0.007 };
/** What a free rectangle as large as so many mean pieces weighs, in mean areas of a piece. */
const FREE = { pieces: 4, weight: 1.5 };
/** What one fence setting weighs, in mean areas of a piece. */
const SETTING_WEIGHT = 0.03;
const MAX_RUINS = 5;
/** The chance that a further ruin is on the board of the last. */
const SAME_BOARD = 0.6;
/** A step is given up as if its free rectangles could gain no more than this, in mean areas of a piece. */
const MAX_FREE_GAIN = 0.3;
/** When loose pieces are sorted, each area is raised at random by up to this share. */
const ORDER_NOISE = 1.2;

export class Annealer {
  boards: Board[] = [];
  /** The item of each piece that has no place. */
  unplaced: number[] = [];
  /** The least area without a place since `begin`. */
  leastUnplaced = Infinity;
  /** The energy without the pieces that have no place. */
  boardEnergy = 0;
  private readonly shapes: Shapes;
  private readonly effort: Effort;
  private readonly insertion = new Insertion();
  private readonly gone = new Uint8Array(MAX_BOARD_PIECES);
  private readonly spare: Board[] = [];
  /** Of the present step: the positions of the boards that it has changed, and those boards as they were. */
  private readonly touched: number[] = [];
  private readonly before: Board[] = [];
  private loose: number[] = [];
  private readonly keys: number[] = [];
  private tidying = false;
  private meanArea = 1;
  private freeScale = 0;

  constructor(shapes: Shapes, effort: Effort) {
    this.shapes = shapes;
    this.effort = effort;
  }

  newBoard(): Board {
    return this.spare.pop() ?? new Board(this.shapes);
  }

  /** When `tidying`, all pieces have a place and keep one, and fence settings count too. */
  begin(boards: Board[], unplaced: number[], tidying = false): void {
    this.tidying = tidying;
    this.spare.push(...this.boards.filter((board) => !boards.includes(board)));
    this.boards = boards;
    const pieces = boards.reduce((sum, board) => sum + board.pieces, unplaced.length);
    const total = boards.reduce((sum, board) => sum + board.usedArea, this.areaOf(unplaced));
    this.meanArea = total / pieces;
    this.freeScale = (FREE.weight * this.meanArea) / worth(this.meanArea * FREE.pieces);
    this.unplaced = [];
    this.loose = unplaced.slice();
    this.recreate(0, Infinity);
    this.accept();
    this.leastUnplaced = this.areaOf(this.unplaced);
    this.boardEnergy = boards.reduce((sum, board) => sum + this.energyOf(board), 0);
  }

  /** Cools over so much work. Ends early, and answers true, when `isDone` does after an accepted step. */
  run(work: number, isDone: () => boolean): boolean {
    const { effort } = this;
    const start = effort.work;
    if (isDone()) return true;
    while (effort.work < start + work) {
      const cooled = (TEMPERATURE.last / TEMPERATURE.first) ** ((effort.work - start) / work);
      for (let n = 0; n < 16; n++) if (this.step(this.meanArea * TEMPERATURE.first * cooled) && isDone()) return true;
      effort.spend(0);
    }
    return false;
  }

  private energyOf(board: Board): number {
    const settings = this.tidying ? board.fenceSettings() : 0;
    this.effort.work += this.tidying ? board.pieces * (10 + board.pieces) : 0;
    return SETTING_WEIGHT * this.meanArea * settings - this.freeScale * board.freeWorth();
  }

  usages(): PatternUsage[] {
    this.effort.work += this.boards.reduce((work, { pieces }) => work + 500 + 100 * pieces, 0);
    return this.boards.filter(({ pieces }) => pieces > 0).map((board) => ({ pattern: board.toPattern(), count: 1 }));
  }

  areaOf(items: readonly number[]): number {
    let sum = 0;
    for (let n = 0; n < items.length; n++) sum += this.shapes.area[items[n]];
    return sum;
  }

  /** True if the step was accepted. */
  private step(temperature: number): boolean {
    const { effort, boards, touched, before, loose, unplaced } = this;
    const allowed = this.areaOf(unplaced) - temperature * Math.log(effort.random());
    loose.length = 0;
    for (let ruins = 1 + randomInt(MAX_RUINS, effort); ruins > 0; ruins--) {
      const again = touched.length > 0 && effort.random() < SAME_BOARD;
      this.ruin(again ? touched[touched.length - 1] : randomInt(boards.length, effort));
    }
    const ruined = touched.length;
    // Pieces that had no place are marked by their complement, since only the ruined boards can have gained room for them.
    for (let n = 0; n < unplaced.length; n++) loose.push(~unplaced[n]);
    const leftOut = this.recreate(ruined, this.tidying ? 0 : allowed + MAX_FREE_GAIN * this.meanArea);
    let change = 0;
    for (let n = 0; n < touched.length && leftOut < Infinity; n++) {
      change += this.energyOf(boards[touched[n]]) - this.energyOf(before[n]);
    }
    effort.work += 300;
    if (leftOut + change <= allowed || (leftOut === 0 && unplaced.length > 0)) {
      this.boardEnergy += change;
      this.accept();
      this.leastUnplaced = Math.min(this.leastUnplaced, this.areaOf(this.unplaced));
      return true;
    }
    for (let n = 0; n < touched.length; n++) {
      this.spare.push(boards[touched[n]]);
      boards[touched[n]] = before[n];
    }
    touched.length = before.length = 0;
    return false;
  }

  private ruin(position: number): void {
    const { gone, effort, shapes } = this;
    const board = this.boards[position];
    if (board.pieces === 0) return;
    markRuin(board, gone, effort);
    for (let piece = 0; piece < board.pieces; piece++) if (gone[piece]) this.loose.push(shapes.item[board.pose[piece]]);
    const copy = this.replace(position);
    gone.fill(0, 0, board.pieces);
    if (copy.pieces === 0) copy.clear(copy.kind, copy.stock, randomEntry(shapes.frames, effort));
  }

  /** Puts a copy, less what is gone, in a board's place. */
  private replace(position: number): Board {
    const board = this.boards[position];
    const copy = (this.boards[position] = this.newBoard());
    copy.copyFrom(board, this.gone);
    this.effort.work += 60 + 12 * board.pieces;
    if (this.touched.includes(position)) this.spare.push(board);
    else {
      this.touched.push(position);
      this.before.push(board);
    }
    return copy;
  }

  /** Leaves in `loose` what finds no place, and returns its area; Infinity as soon as that passes `limit`. */
  private recreate(ruined: number, limit: number): number {
    const { boards, touched, loose, insertion, effort } = this;
    this.sortLoose();
    let [kept, leftOut, failed] = [0, 0, -1];
    for (let n = 0; n < loose.length; n++) {
      const item = loose[n] < 0 ? ~loose[n] : loose[n];
      const area = this.shapes.area[item];
      insertion.reset();
      for (let k = item === failed ? -1 : (loose[n] < 0 ? ruined : boards.length) - 1; k >= 0; k--) {
        const board = boards[loose[n] < 0 ? touched[k] : k];
        effort.work += 5;
        if (board.freeArea < area) continue;
        board.findPlaces(item, insertion);
        effort.work += 30 + 6 * board.stacks;
      }
      if (insertion.board) {
        const position = boards.indexOf(insertion.board);
        const board = touched.includes(position) ? insertion.board : this.replace(position);
        board.put(insertion.pose, insertion.strip, insertion.stack);
        continue;
      }
      if (loose[n] >= 0) failed = item;
      loose[kept++] = item;
      if ((leftOut += area) > limit) return Infinity;
    }
    loose.length = kept;
    return leftOut;
  }

  /** The largest first, roughly. */
  private sortLoose(): void {
    const { loose, keys, effort } = this;
    for (let n = 0; n < loose.length; n++) {
      const entry = loose[n];
      const key = this.shapes.area[entry < 0 ? ~entry : entry] * (1 + ORDER_NOISE * effort.random());
      let at = n;
      for (; at > 0 && keys[at - 1] < key; at--) {
        keys[at] = keys[at - 1];
        loose[at] = loose[at - 1];
      }
      keys[at] = key;
      loose[at] = entry;
    }
    effort.work += loose.length * (40 + loose.length);
  }

  private accept(): void {
    [this.unplaced, this.loose] = [this.loose, this.unplaced];
    for (let n = 0; n < this.before.length; n++) this.spare.push(this.before[n]);
    this.touched.length = this.before.length = 0;
  }
}
