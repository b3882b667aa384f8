// The search for the least price of panels. Three searches take turns on each goal: local search, the bound, and dives.
import type { LpSolution } from '../../column-generation/column-generation.ts';
import { boundBySize } from '../../column-generation/cover-bound.ts';
import { outcomeOf, type SearchOutcome } from '../../column-generation/fractional.ts';
import { firstPlan, GoalProgram } from '../../column-generation/goal-program.ts';
import { searchGoals } from '../../column-generation/goals.ts';
import {
  GOALS,
  Incumbent,
  PRICE,
  UNCUT,
  weighsPurchase,
  type SearchOptions,
} from '../../column-generation/incumbent.ts';
import type { Model } from '../../column-generation/model.ts';
import { Effort, untilStopped } from '../../problem/effort.ts';
import type { SearchControl } from '../../problem/problem.ts';
import { StripGreedy } from '../heuristics/greedy.ts';
import type { Shapes } from '../layout/shapes.ts';
import { LayoutPricer } from '../pricing/layout-pricer.ts';
import { suitsRecursion } from '../pricing/staged-knapsack.ts';
import { dive } from './dives.ts';
import { MAX_WINDOW, searchLocally } from './local-search.ts';
import { BoundTree } from './lower-bound.ts';

/** Pricing takes too long past so many items, or items times kinds of sheet. */
const MAX_LP_ITEMS = 300;
const MAX_LP_SIZE = 4000;
/** Up to so many items, an order whose pieces repeat begins with the linear program. Others begin with local search. */
const QUICK_LP_ITEMS = 100;
const MIN_MEAN_DEMAND = 4;
/** The work that local search has first, for each pair of items. */
const LP_DELAY = 4000;
/** The work for the fractional solution of the roundings, where the search has not found it. */
const FRACTIONAL_WORK = 80_000_000;

export function findCheapestPanels(shapes: Shapes, control: SearchControl, options: SearchOptions = {}): SearchOutcome {
  const { problem } = shapes;
  const incumbent = new Incumbent(problem, control, options.onProgress);
  if (options.start) incumbent.offer(options.start);
  incumbent.offer(firstPlan(problem, control, (model, effort) => new StripGreedy(shapes, model, effort)));
  for (const goal of GOALS)
    if (!incumbent.settled(goal)) incumbent.raiseBound(goal, boundBySize(new GoalProgram(incumbent, goal).model));

  const { items, stocks } = problem;
  const usesLp = items.length <= MAX_LP_ITEMS && items.length * stocks.length <= MAX_LP_SIZE && suitsRecursion(shapes);
  const effort = new Effort(control);
  let root: LpSolution | null = null;
  untilStopped(() => {
    const rounds = searchGoals(incumbent, effort, (program) =>
      searchGoal(shapes, program, usesLp, effort, (relaxed) => {
        if (program.goal === PRICE && incumbent.scores[UNCUT] === 0 && !weighsPurchase(problem)) root = relaxed;
      }),
    );
    while (!rounds.next().done);
  });
  const createPricer = (model: Model, budget: Effort): LayoutPricer =>
    new LayoutPricer(shapes, model, budget, root || control.mustStop() ? 0 : FRACTIONAL_WORK);
  return outcomeOf(incumbent, root, usesLp ? createPricer : null);
}

function* searchGoal(
  shapes: Shapes,
  program: GoalProgram,
  usesLp: boolean,
  effort: Effort,
  onRoot: (root: LpSolution) => void,
): Generator<void> {
  program.raiseBound(boundBySize(program.model));
  if (program.finished) return;
  const { demands } = program.model;
  const pieces = demands.reduce((sum, demand) => sum + demand, 0);
  const repeats = pieces > Math.max(MAX_WINDOW, MIN_MEAN_DEMAND * demands.length);
  // Whichever has had the least work goes next, so `work` at the start is a delay, and `weight` slows a search.
  const searches = [{ steps: searchLocally(shapes, program, effort), work: 0, weight: repeats ? 6 : 1 }];
  if (usesLp) {
    const delay = repeats && demands.length <= QUICK_LP_ITEMS ? 1 : LP_DELAY * demands.length ** 2;
    const bounds = new BoundTree(shapes, program, effort);
    searches.push({ steps: bounds.grow(), work: delay, weight: 2 });
    searches.push({ steps: dive(shapes, program, bounds, effort, onRoot), work: 8 * delay, weight: repeats ? 1 : 2 });
  }
  while (!program.finished) {
    const search = searches.reduce((behind, other) => (other.work < behind.work ? other : behind));
    const began = effort.work;
    effort.spend(1000);
    search.work += search.steps.next().done ? Infinity : search.weight * (effort.work - began);
    yield;
  }
}
