// Fewer layouts at the same price. It takes a few layouts and cuts their pieces anew on the same sheets: first in
// layouts that repeat, each filled from the pieces that its count allows, and then the last few sheets one by one.
import type { Model } from '../../column-generation/model.ts';
import type { Effort } from '../../problem/effort.ts';
import type { PatternUsage } from '../../problem/problem.ts';
import { randomEntry, randomInt, shuffle } from '../../problem/random.ts';
import { mergeUsages, piecesOf, totalCount } from '../../problem/usages.ts';
import { MAX_BOARD_PIECES } from '../layout/board.ts';
import { placementIn, type Shapes } from '../layout/shapes.ts';
import { SheetFiller } from '../pricing/sheet-filler.ts';
import type { SheetRepacker } from './repacker.ts';

const MAX_GROUP = 6;
const FILL_STEPS = 30;
const WORK_PER_PIECE = 5000;

export class LayoutMerger {
  private readonly shapes: Shapes;
  private readonly model: Model;
  private readonly repacker: SheetRepacker;
  private readonly filler: SheetFiller;
  private readonly effort: Effort;

  /** The model's kinds are the problem's stock types. */
  constructor(shapes: Shapes, model: Model, repacker: SheetRepacker, effort: Effort) {
    this.shapes = shapes;
    this.model = model;
    this.repacker = repacker;
    this.filler = new SheetFiller(shapes, effort);
    this.effort = effort;
  }

  /** One try. The result never has more layouts. */
  step(plan: PatternUsage[]): PatternUsage[] {
    const { effort } = this;
    effort.spend(5000 + 300 * plan.length + 50 * this.model.sizes.length);
    const { stock } = randomEntry(plan, effort).pattern;
    const shortRunsFirst = plan
      .filter(({ pattern }) => pattern.stock === stock)
      .map((usage) => ({ usage, rank: Math.sqrt(usage.count) * effort.random() }))
      .sort((a, b) => a.rank - b.rank);
    const group = shortRunsFirst.slice(0, 2 + randomInt(MAX_GROUP - 1, effort)).map(({ usage }) => usage);
    const merged = group.length > 1 && this.repack(group, stock);
    return merged ? mergeUsages([...plan.filter((usage) => !group.includes(usage)), ...merged]) : plan;
  }

  private repack(group: PatternUsage[], stock: number): PatternUsage[] | null {
    const { shapes, model, filler, effort } = this;
    const { capacity } = model.kinds[stock];
    const open = piecesOf(shapes.problem, group);
    const areaOf = (pieces: number[]): number =>
      pieces.reduce((sum, count, item) => sum + count * shapes.area[item], 0);
    const fresh: PatternUsage[] = [];
    let sheets = totalCount(group);
    // As many layouts as before is no gain, but moves the search on where some of them repeat.
    const allowed = group.length - Number(sheets === group.length || effort.random() < 0.5);
    while (sheets > allowed - fresh.length) {
      const others = allowed - fresh.length - 1;
      const least = Math.ceil(sheets / (others + 1));
      const fewest = (count: number): number => areaOf(open) - (sheets - count) * capacity;
      const counts = shuffle(
        [least, sheets - others, least + randomInt(sheets - least + 1, effort), ...group.map(({ count }) => count)],
        effort,
      );
      const count = counts.find(
        (each) =>
          each >= least &&
          each <= sheets &&
          each * areaOf(open.map((pieces) => Math.floor(pieces / each))) >= fewest(each),
      );
      effort.spend(50 * open.length);
      if (count === undefined) return null;
      // An item that this count divides can be finished, which spares the later layouts.
      const values = open.map((pieces, item) => shapes.area[item] * (pieces % count === 0 ? 1.1 : 1));
      filler.setPrices(
        values,
        open.map((pieces) => Math.floor(pieces / count)),
      );
      const pattern = filler.improve(stock, stock, placementIn(randomEntry(group, effort).pattern), FILL_STEPS, 0);
      if (!pattern) return null;
      pattern.items.forEach((item, n) => (open[item] -= count * pattern.quantities[n]));
      fresh.push({ pattern, count });
      sheets -= count;
      if (open.every((pieces) => pieces === 0)) return fresh;
      if (areaOf(open) > sheets * capacity) return null;
    }
    const { annealer } = this.repacker;
    if (open.reduce((sum, pieces) => sum + pieces, 0) > MAX_BOARD_PIECES) return null;
    const unplaced = open.flatMap((pieces, item) => Array<number>(pieces).fill(item));
    const counts = model.kinds.map((_, kind) => (kind === stock ? sheets : 0));
    annealer.begin(this.repacker.fitTo(counts, [], unplaced), unplaced);
    return annealer.run(WORK_PER_PIECE * unplaced.length, () => annealer.unplaced.length === 0)
      ? [...fresh, ...annealer.usages()]
      : null;
  }
}
