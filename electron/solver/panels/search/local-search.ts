// Improves the best plan by repacking: all of it where it is small, and else a few of its sheets at a time.
import type { GoalProgram } from '../../column-generation/goal-program.ts';
import { UNCUT } from '../../column-generation/incumbent.ts';
import { wholeProblem, type Model, type Subproblem } from '../../column-generation/model.ts';
import { clipped } from '../../problem/cut-from.ts';
import type { Effort } from '../../problem/effort.ts';
import type { PatternUsage } from '../../problem/problem.ts';
import { randomInt, shuffle } from '../../problem/random.ts';
import { costOf, loadOf, piecesOf, stockUsed } from '../../problem/usages.ts';
import { StripGreedy } from '../heuristics/greedy.ts';
import { SheetRepacker, type RepackTarget } from '../heuristics/repacker.ts';
import { MAX_BOARD_PIECES } from '../layout/board.ts';
import { pieceCount, type Shapes } from '../layout/shapes.ts';

/** The most pieces that are repacked at once. */
export const MAX_WINDOW = 320;
const WORK_PER_PIECE = 20_000;
const MAX_LENGTH = 256;

/** Some sheets of a plan, which stand `times` in it, and the plan's other sheets. */
interface Window extends RepackTarget {
  times: number;
  others: PatternUsage[];
  pieces: number;
}

/** Yields after each try. Their lengths go 1, 2, 1, 4, …, since no one length suits every job. */
export function* searchLocally(shapes: Shapes, program: GoalProgram, effort: Effort): Generator<void> {
  const repacker = new SheetRepacker(shapes, program.model, effort);
  let window: Window | null = null;
  for (let round = 1, upper = NaN; !program.finished; round++, yield) {
    if (upper !== program.upper) round = Math.ceil(round / 4);
    if (!window || window.others.length > 0 || upper !== program.upper) window = chooseWindow(shapes, program, effort);
    upper = program.upper;
    const work =
      WORK_PER_PIECE *
      (10 + window.pieces) *
      Math.min(round & -round, window.others.length > 0 ? MAX_LENGTH / 8 : MAX_LENGTH);
    const found =
      program.goal === UNCUT ? cutMore(shapes, program, repacker, window, work, effort) : repacker.repack(window, work);
    const { times, others } = window;
    if (found) program.offer([...others, ...found.map(({ pattern, count }) => ({ pattern, count: count * times }))]);
  }
}

/** The emptiest sheets are the likeliest to be chosen. */
function chooseWindow(shapes: Shapes, program: GoalProgram, effort: Effort): Window {
  const { model } = program;
  const usages = program.bestUsages();
  const ranked = usages
    .filter(({ pattern }) => pieceCount(pattern) <= MAX_BOARD_PIECES)
    .filter(({ pattern }) => program.goal !== UNCUT || model.kinds[pattern.stock].limit < Infinity)
    .map((usage) => {
      const waste = 1 - loadOf(shapes.problem, usage.pattern) / model.kinds[usage.pattern.stock].capacity;
      return { usage, rank: (waste + 0.02) * effort.random() };
    })
    .sort((a, b) => b.rank - a.rank);
  const total = ranked.reduce((sum, { usage }) => sum + usage.count * pieceCount(usage.pattern), 0);
  const limit = total <= MAX_WINDOW ? total : MAX_WINDOW * (0.25 + 0.75 * effort.random());
  // In a long run of many layouts, a gain is worth most on sheets that all repeat.
  const times = total > 50 * MAX_WINDOW && ranked.length > 100 ? ranked[0].usage.count : 1;
  const start: PatternUsage[] = [];
  let pieces = 0;
  for (const { usage } of ranked) {
    if (pieces >= limit) break;
    const each = pieceCount(usage.pattern);
    const most = total <= MAX_WINDOW ? usage.count : Math.ceil((effort.random() * (limit - pieces)) / each / 3);
    const count = Math.min(Math.floor(usage.count / times), most);
    if (count === 0) continue;
    start.push({ pattern: usage.pattern, count });
    usage.count -= count * times;
    pieces += count * each;
  }
  effort.spend(2000 + 500 * usages.length + 20 * model.sizes.length);
  const others = usages.filter(({ count }) => count > 0);
  const problem = restOf(model, piecesOf(shapes.problem, start), start, others, times);
  return { problem, start, cutoff: costOf({ stocks: model.kinds }, start), times, others, pieces };
}

/** New sheets may take the stock that the others leave, and must do as well as `start` on the earlier goals. */
function restOf(
  model: Model,
  demands: number[],
  start: PatternUsage[],
  others: PatternUsage[],
  times: number,
): Subproblem {
  const used = stockUsed({ stocks: model.kinds }, others);
  const constraints = model.budgets.map((budget) => {
    const rightSide = start.reduce((sum, { pattern, count }) => sum + count * budget.weights[pattern.stock], 0);
    return { ...budget, rightSide };
  });
  const maxUsed = model.kinds.map(({ limit }, kind) => Math.floor((limit - used[kind]) / times));
  return { ...wholeProblem(model), demands, maxUsed, constraints };
}

/** Where stock is short: anneals the counted sheets, with some uncut pieces, until less of what needs them is left out. */
function cutMore(
  shapes: Shapes,
  program: GoalProgram,
  repacker: SheetRepacker,
  window: Window,
  work: number,
  effort: Effort,
): PatternUsage[] | null {
  const { model } = program;
  const { annealer } = repacker;
  const { problem, start, others, times } = window;
  const needy = model.kinds.flatMap(({ uncutItem }) => (uncutItem < 0 ? [] : [uncutItem]));
  const elsewhere = piecesOf(shapes.problem, others);
  const demands = model.demands.map(() => 0);
  let extra = MAX_WINDOW / 8;
  let toBeat = 0;
  for (const item of shuffle(needy, effort)) {
    const uncut = Math.floor((model.demands[item] - elsewhere[item]) / times) - problem.demands[item];
    const more = Math.min(uncut, extra, 1 + randomInt(8, effort));
    demands[item] = problem.demands[item] + more;
    extra -= more;
    toBeat += more * shapes.problem.items[item].worth;
  }
  const needed = start.map(({ pattern, count }) => ({ pattern: clipped(pattern, demands), count }));
  const [boards, unplaced] = repacker.load({ problem: { ...problem, demands }, start: needed });
  const counted = problem.maxUsed.map((most) => (most < Infinity ? most : 0));
  const counts = repacker.withFreeSheets(stockUsed({ stocks: model.kinds }, start), counted);
  if (counts.every((count) => count === 0)) return null;
  annealer.begin(repacker.fitTo(counts, boards, unplaced), unplaced);
  const leftOut = (): number => annealer.unplaced.reduce((sum, item) => sum + shapes.problem.items[item].worth, 0);
  if (!annealer.run(work, () => leftOut() < toBeat)) return null;
  // The pieces that also fit a sheet to be bought made way, and go on such sheets now.
  const displaced = problem.demands.map((pieces, item) => (demands[item] > 0 ? 0 : pieces));
  const maxUsed = problem.maxUsed.map((most) => (most < Infinity ? 0 : most));
  return [...annealer.usages(), ...new StripGreedy(shapes, model, effort).plan({ demands: displaced, maxUsed })];
}
