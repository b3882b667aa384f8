// The search's entry: the cheapest whole plan with its bound, and the fractional optimum beside it.
import type { Relaxation } from '../../../shared/bars/plan.ts';
import type { Control, Problem, Usage } from '../problem.ts';
import type { Relaxed } from './column-generation.ts';
import { Effort, untilStopped } from './effort.ts';
import { fractionalOptimum, quickRelaxation, type Fractional } from './fractional.ts';
import { searchGoals } from './goals.ts';
import { Incumbent, PRICE, UNCUT, weighsPurchase, type Cheapest } from './incumbent.ts';
import { searchCoarsely } from './large-job.ts';
import { MAX_ROWS, rowsOf } from './model.ts';
import { firstPlan } from './stage.ts';

export type { Cheapest, Fractional };

export interface SearchOptions {
  /** A whole plan to go on from. */
  start?: Usage[];
  /** Called whenever the plan or its bound improves. It must not start another search. */
  onProgress?: (best: Cheapest) => void;
}

export interface SearchResult {
  best: Cheapest;
  /** Worked out on demand: of the optimal fractional solutions, one that rounds up cheaply. */
  fractional(): Fractional;
  /** The fractional optimum, if it takes no more than a millisecond or so to finish. */
  relaxation(): Relaxation | null;
}

/** Enough for the first bound of any job, however short the time. */
const GRACE = 200_000;
const COARSE_ROWS = [100, 200, 400, 800];

export function findCheapest(problem: Problem, control: Control, options: SearchOptions = {}): SearchResult {
  const incumbent = new Incumbent(problem, control, options.onProgress);
  if (options.start) incumbent.offer(options.start);
  incumbent.offer(firstPlan(problem, control));
  const effort = new Effort(control, GRACE);
  let root: Relaxed | null = null;
  untilStopped(() => {
    const rows = rowsOf(problem);
    // A coarse copy pays where it is much smaller than the job, or the job is too large for anything else.
    const coarseRows = COARSE_ROWS.filter((count) => rows > MAX_ROWS || (rows > 500 && 3 * count < rows));
    if (coarseRows.length > 0) searchCoarsely(problem, incumbent, coarseRows, effort, control);
    if (rows > MAX_ROWS) return;
    const rounds = searchGoals(problem, incumbent, effort, (stage, relaxed) => {
      if (stage.goal === PRICE && incumbent.scores[UNCUT] === 0 && !weighsPurchase(problem)) root = relaxed;
    });
    while (!rounds.next().done);
  });
  return {
    best: incumbent.snapshot(),
    fractional: () => fractionalOptimum(problem, incumbent, root, control),
    relaxation: () => quickRelaxation(problem, incumbent, root, control),
  };
}
