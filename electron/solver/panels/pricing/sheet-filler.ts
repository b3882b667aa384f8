// Local search for the most valuable layout of one sheet within the demands, by ruin and recreate.
import type { Effort } from '../../problem/effort.ts';
import type { Pattern } from '../../problem/problem.ts';
import { randomEntry, randomInt } from '../../problem/random.ts';
import type { Placement } from '../../problem/rectangles.ts';
import { Board, Insertion, MAX_BOARD_PIECES } from '../layout/board.ts';
import { markRuin } from '../layout/ruin.ts';
import type { Shapes } from '../layout/shapes.ts';

const ORDERS = 12;
/** The upper ends of three random ranges: a power of the area, a share of the value, and the chance to pass a piece over. */
const RANDOM = { liking: 0.5, noise: 0.5, skip: 0.4 };
/** A step may lose this share of the value. */
const TOLERANCE = 0.003;

export class SheetFiller {
  private readonly shapes: Shapes;
  private readonly effort: Effort;
  private readonly insertion = new Insertion();
  private readonly gone = new Uint8Array(MAX_BOARD_PIECES);
  private readonly open: Int32Array;
  private readonly boards: [Board, Board, Board];
  private values: ArrayLike<number> = [];
  private demands: readonly number[] = [];
  /** Orders in which to try the items: by value for their area, with a random liking for large ones. */
  private orders: number[][] = [];

  constructor(shapes: Shapes, effort: Effort) {
    this.shapes = shapes;
    this.effort = effort;
    this.open = new Int32Array(shapes.area.length);
    this.boards = [new Board(shapes), new Board(shapes), new Board(shapes)];
  }

  setPrices(values: ArrayLike<number>, demands: readonly number[]): void {
    const { effort, shapes } = this;
    this.values = values;
    this.demands = demands;
    const items = [...demands.keys()].filter((item) => demands[item] > 0 && values[item] > 0);
    const keys = new Float64Array(demands.length);
    this.orders = Array.from({ length: ORDERS }, () => {
      const [liking, noise] = [effort.random() * RANDOM.liking, effort.random() * RANDOM.noise];
      for (const item of items)
        keys[item] = values[item] * shapes.area[item] ** (liking - 1) * (1 + noise * effort.random());
      return items.toSorted((a, b) => keys[b] - keys[a]);
    });
    effort.spend(200 * ORDERS * items.length);
  }

  /** Begins with those pieces of `start` that the demands allow. Null unless the result is worth more than `wanted`. */
  improve(kind: number, stock: number, start: Placement, steps: number, wanted: number): Pattern | null {
    const { gone, open, effort, shapes } = this;
    let [board, trial] = this.boards;
    const best = this.boards[2];
    open.set(this.demands);
    board.load(kind, stock, start, open);
    let value = this.fill(board);
    let bestValue = value;
    best.copyFrom(board, gone);
    effort.spend(1000 + 100 * board.pieces);
    for (let step = 0; step < steps && board.pieces > 0; step++) {
      for (let ruins = 1 + randomInt(3, effort); ruins > 0; ruins--) markRuin(board, gone, effort);
      trial.copyFrom(board, gone);
      gone.fill(0, 0, board.pieces);
      open.set(this.demands);
      for (let piece = 0; piece < trial.pieces; piece++) open[shapes.item[trial.pose[piece]]]--;
      const tried = this.fill(trial);
      effort.spend(200 + 20 * board.pieces + 2 * open.length);
      if (tried < value * (1 - TOLERANCE * effort.random())) continue;
      [board, trial, value] = [trial, board, tried];
      if (value <= bestValue) continue;
      bestValue = value;
      best.copyFrom(board, gone);
    }
    if (bestValue <= wanted || best.pieces === 0) return null;
    effort.spend(2000 + 200 * best.pieces);
    return best.toPattern();
  }

  /** Adds open pieces while any fits, and returns the board's value. */
  private fill(board: Board): number {
    const { open, insertion, effort, shapes } = this;
    const order = randomEntry(this.orders, effort);
    const skip = effort.random() * RANDOM.skip;
    for (let n = 0; n < order.length; n++) {
      const item = order[n];
      while (open[item] > 0 && shapes.area[item] <= board.freeArea && effort.random() >= skip) {
        insertion.reset();
        board.findPlaces(item, insertion);
        effort.work += 30 + 5 * board.stacks;
        if (!insertion.board) break;
        board.put(insertion.pose, insertion.strip, insertion.stack);
        open[item]--;
      }
    }
    let value = 0;
    for (let piece = 0; piece < board.pieces; piece++) value += this.values[shapes.item[board.pose[piece]]];
    return value;
  }
}
