// Plans from the linear program over real layouts: dives, whose last few sheets are repacked by local search.
import { ColumnGeneration, type LpSolution } from '../../column-generation/column-generation.ts';
import { Diver, FIRST_DIVE } from '../../column-generation/dive.ts';
import type { GoalProgram } from '../../column-generation/goal-program.ts';
import type { WarmStart } from '../../column-generation/master-problem.ts';
import { wholeProblem, type Heuristic, type Model } from '../../column-generation/model.ts';
import type { Effort } from '../../problem/effort.ts';
import { randomInt } from '../../problem/random.ts';
import { costOf, totalCount } from '../../problem/usages.ts';
import { StripGreedy } from '../heuristics/greedy.ts';
import { SheetRepacker } from '../heuristics/repacker.ts';
import { pieceCount, type Shapes } from '../layout/shapes.ts';
import { LayoutPricer } from '../pricing/layout-pricer.ts';
import { isExact } from '../pricing/staged-knapsack.ts';
import { MAX_WINDOW } from './local-search.ts';
import type { BoundTree } from './lower-bound.ts';
import { coldStart } from '../../column-generation/cold-start.ts';

/** What is left of a dive is repacked once it has so few sheets, or so few pieces. */
const TAIL = { sheets: 7, pieces: 40 };
const TAIL_WORK_PER_PIECE = 8000;
/** With several kinds of sheet, the other dives keep to the counts of a leaf of the bound tree. */
const ROUNDS_PER_FREE_DIVE = 6;

/** Yields after each dive. */
export function* dive(
  shapes: Shapes,
  program: GoalProgram,
  bounds: BoundTree,
  effort: Effort,
  onRoot: (root: LpSolution) => void,
): Generator<void> {
  const { model } = program;
  const generation = new ColumnGeneration(model, () => new LayoutPricer(shapes, model, effort), effort);
  const diver = new Diver(program, generation, tailHeuristic(shapes, model, effort));
  const whole = wholeProblem(model);
  const cold = coldStart(model, program.bestPatterns(), generation.master.costScale);
  let root = generation.optimum(bounds.root ? startFrom(shapes, bounds.root.start, cold) : cold);
  onRoot(root);
  for (let round = 0, diveWork = 0; !program.finished; round++, yield) {
    const began = effort.work;
    const leaves = bounds.leaves.filter(({ bound }) => bound < program.upper);
    const leaf =
      model.kinds.length > 1 && round % ROUNDS_PER_FREE_DIVE > 0 ? leaves[randomInt(leaves.length, effort)] : undefined;
    const maxUsed = model.kinds.map(({ cost, limit }, kind) => (leaf && cost > 0 ? leaf.counts[kind] : limit));
    const problem = { ...whole, maxUsed };
    const relaxed =
      round === 0
        ? root
        : generation.solve({ problem, start: root.start, bound: 0, cutoff: Infinity, goodEnough: null });
    if (!leaf) root = relaxed;
    const options = { discrepancies: 2, work: diveWork * ((round & -round) >> 1), noise: 0.3, reserve: round % 2 };
    diver.dive({ problem, relaxed }, program.lower, round === 0 ? FIRST_DIVE : options);
    diveWork ||= effort.work - began;
  }
}

/** The relaxed program's duals, and those of its layouts that really fit. The master drops those beyond the demands. */
function startFrom(shapes: Shapes, relaxed: WarmStart, cold: WarmStart): WarmStart {
  return {
    ...relaxed,
    basic: 0,
    patterns: [...cold.patterns, ...(isExact(shapes) ? relaxed.patterns.filter(({ items }) => items.length > 0) : [])],
  };
}

function tailHeuristic(shapes: Shapes, model: Model, effort: Effort): Heuristic {
  const greedy = new StripGreedy(shapes, model, effort);
  const repacker = new SheetRepacker(shapes, model, effort);
  return {
    plan(problem, _, cutoff = Infinity) {
      const start = greedy.plan(problem);
      const pieces = problem.demands.reduce((sum, demand) => sum + demand, 0);
      const small = pieces > 0 && pieces <= MAX_WINDOW && (totalCount(start) <= TAIL.sheets || pieces <= TAIL.pieces);
      const placed = start.reduce((sum, { pattern, count }) => sum + count * pieceCount(pattern), 0);
      if (!small || (placed === pieces && costOf({ stocks: model.kinds }, start) < cutoff)) return start;
      return repacker.repack({ problem, start, cutoff }, TAIL_WORK_PER_PIECE * pieces) ?? start;
    },
  };
}
