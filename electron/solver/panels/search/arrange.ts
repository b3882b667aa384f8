// After the price is known: fewer layouts, then the free area in few large offcuts and few fence settings.
import { modelOf } from '../../column-generation/goal-program.ts';
import { PRICE } from '../../column-generation/incumbent.ts';
import { wholeProblem, type Model } from '../../column-generation/model.ts';
import { Effort, untilStopped } from '../../problem/effort.ts';
import type { PatternUsage, SearchControl } from '../../problem/problem.ts';
import { loadOf, mergeUsages, piecesOf } from '../../problem/usages.ts';
import { LayoutMerger } from '../heuristics/layout-merger.ts';
import { SheetRepacker } from '../heuristics/repacker.ts';
import { MAX_BOARD_PIECES, worth } from '../layout/board.ts';
import { pieceCount, type Shapes } from '../layout/shapes.ts';

const MERGING = { perLayout: 2_500_000, most: 50_000_000 };
const TIDYING = { perPiece: 400_000, most: 50_000_000, window: 200 };

export function arrangePanels(
  shapes: Shapes,
  usages: PatternUsage[],
  thoroughness: number,
  control: SearchControl,
): PatternUsage[] {
  if (usages.length === 0 || control.mustStop()) return usages;
  const { problem } = shapes;
  // Each sheet stays on its stock type, so the price stays, and the model's kinds can be the stock types.
  const kinds = problem.stocks.map(({ capacity, cost }, stock) => ({
    capacity,
    cost,
    stock,
    limit: Infinity,
    uncutItem: -1,
  }));
  const model: Model = { ...modelOf(problem, PRICE, [0, Infinity]), kinds, budgets: [] };
  const effort = new Effort(control);
  const repacker = new SheetRepacker(shapes, model, effort);
  const { small = [], large = [] } = Object.groupBy(usages, ({ pattern }) =>
    pieceCount(pattern) > MAX_BOARD_PIECES ? 'large' : 'small',
  );
  let plan = small;
  untilStopped(() => {
    const merger = new LayoutMerger(shapes, model, repacker, effort);
    const end = thoroughness * Math.min(MERGING.most, MERGING.perLayout * (plan.length - 1));
    // The search also wanders among plans of equally many layouts. Of those, the one with the emptiest sheets is kept.
    for (let tried = plan; effort.work < end && plan.length > 1;) {
      const before = tried;
      tried = merger.step(before);
      if (tried === before) continue;
      if (tried.length < plan.length || freeWorthOf(shapes, tried) > freeWorthOf(shapes, plan)) plan = tried;
    }

    const windows = windowsOf(shapes, plan);
    const pieces = (some: PatternUsage[]): number => some.reduce((sum, { pattern }) => sum + pieceCount(pattern), 0);
    const perPiece = thoroughness * Math.min(TIDYING.perPiece, TIDYING.most / pieces(plan));
    for (const window of windows) {
      const tidy = tidied(shapes, model, repacker, window, perPiece * pieces(window));
      plan = [...plan.filter((usage) => !window.includes(usage)), ...tidy];
    }
  });
  return mergeUsages([...large, ...plan]);
}

function freeAreaOf({ problem }: Shapes, { pattern }: PatternUsage): number {
  return problem.stocks[pattern.stock].capacity - loadOf(problem, pattern);
}

/** Higher where the free area is on few sheets. */
function freeWorthOf(shapes: Shapes, usages: PatternUsage[]): number {
  return usages.reduce((sum, usage) => sum + usage.count * worth(freeAreaOf(shapes, usage)), 0);
}

/** Pieces can move only between layouts that are cut equally often. The emptiest layouts stand together. */
function windowsOf(shapes: Shapes, usages: PatternUsage[]): PatternUsage[][] {
  const free = (usage: PatternUsage): number => freeAreaOf(shapes, usage);
  const windows: PatternUsage[][] = [];
  let pieces = 0;
  for (const usage of usages.toSorted((a, b) => a.count - b.count || free(b) - free(a))) {
    const last = windows.at(-1);
    pieces += pieceCount(usage.pattern);
    if (last?.[0].count === usage.count && pieces <= TIDYING.window) last.push(usage);
    else [windows[windows.length], pieces] = [[usage], pieceCount(usage.pattern)];
  }
  return windows;
}

function tidied(
  shapes: Shapes,
  model: Model,
  repacker: SheetRepacker,
  window: PatternUsage[],
  work: number,
): PatternUsage[] {
  const { annealer } = repacker;
  const start = window.map(({ pattern }) => ({ pattern, count: 1 }));
  const [boards] = repacker.load({
    problem: { ...wholeProblem(model), demands: piecesOf(shapes.problem, start) },
    start,
  });
  annealer.begin(boards, [], true);
  let [best, least] = [start, Infinity];
  annealer.run(work, () => {
    const energy = annealer.boardEnergy;
    if (energy < least) [best, least] = [annealer.usages(), energy - 1e-9 * Math.abs(energy)];
    return false;
  });
  return best.map(({ pattern }) => ({ pattern, count: window[0].count }));
}
