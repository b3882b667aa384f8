// The search's entry: the cheapest whole plan with its bound, and the fractional optimum beside it.
import type { LpSolution } from '../../column-generation/column-generation.ts';
import { outcomeOf, type SearchOutcome } from '../../column-generation/fractional.ts';
import { firstPlan } from '../../column-generation/goal-program.ts';
import { searchGoals } from '../../column-generation/goals.ts';
import {
  GOALS,
  Incumbent,
  PRICE,
  UNCUT,
  weighsPurchase,
  type Partner,
  type SearchOptions,
  type Standing,
} from '../../column-generation/incumbent.ts';
import { Effort, untilStopped } from '../../problem/effort.ts';
import type { Problem, SearchControl } from '../../problem/problem.ts';
import { greedyFor } from '../heuristics/greedy.ts';
import { barPricer } from '../pricing/bar-pricer.ts';
import { searchBesideForcedBars } from './forced-bars.ts';
import { searchCoarsely } from './large-job.ts';
import { searchGoal } from './search-goal.ts';

/** Enough for the first bound of any job, however short the time. */
const GRACE = 200_000;
const COARSE_LENGTHS = [100, 200, 400, 800];

/**
 * A partner never steers this search, so the plan does not depend on whether there is one. Its proof ends the search
 * once that has the same scores, and its plan counts only where the search is cut short.
 */
export function findCheapest(problem: Problem, control: SearchControl, options: SearchOptions = {}): SearchOutcome {
  const { start, partner } = options;
  const incumbent = new Incumbent(problem, control, options.onProgress);
  if (start) incumbent.offer(start);
  if (start && options.startIsProved) for (const goal of GOALS) incumbent.raiseBound(goal, incumbent.scores[goal]);
  incumbent.offer(firstPlan(problem, control, greedyFor));
  const effort = new Effort(control, GRACE);
  const found: { root: LpSolution | null } = { root: null };
  const keepsRoot = (): boolean => incumbent.scores[UNCUT] === 0 && !weighsPurchase(problem);
  const isProvedBy = ({ scores, bounds }: Standing): boolean =>
    GOALS.every((goal) => scores[goal] === incumbent.scores[goal] && bounds[goal] >= scores[goal]);
  untilStopped(() => {
    searchBesideForcedBars(incumbent, effort, (rest) => searchGoal(rest, effort, { role: 'part' }));
    if (incumbent.optimal) return;
    // A coarse copy pays where it is much smaller than the job.
    const { length } = problem.items;
    const coarseLengths = COARSE_LENGTHS.filter((count) => length > 500 && 3 * count < length);
    if (coarseLengths.length > 0) searchCoarsely(incumbent, coarseLengths, effort);
    const rounds = searchGoals(incumbent, effort, (program) =>
      searchGoal(program, effort, {
        onRoot: (relaxed) => {
          if (program.goal === PRICE && keepsRoot()) found.root = relaxed;
        },
      }),
    );
    while (!rounds.next().done && !incumbent.optimal) {
      partner?.tell(incumbent.standing(), false);
      const heard = partner?.hear();
      // The roundings start from the root, so that must be final too.
      if (heard && isProvedBy(heard) && (found.root?.optimal || !keepsRoot())) return;
    }
  });
  const heard = partner?.hear();
  if (heard && !incumbent.optimal) incumbent.adopt(heard);
  partner?.tell(incumbent.standing(), true);
  return outcomeOf(incumbent, found.root, barPricer);
}

/** The search on a second core. It has other random numbers and other favourites, and takes over all that it hears. */
export function helpFindCheapest(problem: Problem, control: SearchControl, partner: Partner): void {
  const incumbent = new Incumbent(problem, control);
  incumbent.offer(partner.hear()?.usages ?? firstPlan(problem, control, greedyFor));
  const effort = new Effort(control, 0, 1);
  untilStopped(() => {
    const rounds = searchGoals(incumbent, effort, (program) => searchGoal(program, effort, { role: 'helper' }));
    do {
      partner.tell(incumbent.standing(), false);
      const heard = partner.hear();
      if (heard) incumbent.adopt(heard);
    } while (!rounds.next().done);
  });
  partner.tell(incumbent.standing(), true);
}
