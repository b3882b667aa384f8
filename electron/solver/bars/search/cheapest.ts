// The search's entry: the cheapest whole plan with its bound, and the fractional optimum beside it.
import type { LpSolution } from '../../column-generation/column-generation.ts';
import { outcomeOf, type SearchOutcome } from '../../column-generation/fractional.ts';
import { firstPlan } from '../../column-generation/goal-program.ts';
import { searchGoals } from '../../column-generation/goals.ts';
import { Incumbent, PRICE, UNCUT, weighsPurchase, type SearchOptions } from '../../column-generation/incumbent.ts';
import { Effort, untilStopped } from '../../problem/effort.ts';
import type { Problem, SearchControl } from '../../problem/problem.ts';
import { greedyFor } from '../heuristics/greedy.ts';
import { barPricer } from '../pricing/bar-pricer.ts';
import { searchCoarsely } from './large-job.ts';
import { searchGoal } from './search-goal.ts';

/** Enough for the first bound of any job, however short the time. */
const GRACE = 200_000;
const COARSE_LENGTHS = [100, 200, 400, 800];

export function findCheapest(problem: Problem, control: SearchControl, options: SearchOptions = {}): SearchOutcome {
  const incumbent = new Incumbent(problem, control, options.onProgress);
  if (options.start) incumbent.offer(options.start);
  incumbent.offer(firstPlan(problem, control, greedyFor));
  const effort = new Effort(control, GRACE);
  let root: LpSolution | null = null;
  untilStopped(() => {
    // A coarse copy pays where it is much smaller than the job.
    const { length } = problem.items;
    if (length > 500) searchCoarsely(incumbent, COARSE_LENGTHS.filter((count) => 3 * count < length), effort);
    const rounds = searchGoals(incumbent, effort, (program) =>
      searchGoal(program, effort, { onRoot: (relaxed) => {
        if (program.goal === PRICE && incumbent.scores[UNCUT] === 0 && !weighsPurchase(problem)) root = relaxed;
      }}),
    );
    while (!rounds.next().done);
  });
  return outcomeOf(incumbent, root, barPricer);
}
