// The cheapest whole plan, and the proof: the goals are searched in order, each within what the earlier ones reached.
import type { Control, Problem, Usage } from '../problem.ts';
import type { Relaxed } from './column-generation.ts';
import { Effort, untilStopped } from './effort.ts';
import { fractionalOptimum, quickRelaxation, type Fractional } from './fractional.ts';
import { Greedy } from './greedy.ts';
import { GOALS, Incumbent, PRICE, PURCHASE, UNCUT, weighsPurchase, type Cheapest, type Goal } from './incumbent.ts';
import { wholeProblem } from './model.ts';
import { searchStage } from './stage-search.ts';
import { modelOf, onBars, Stage } from './stage.ts';

export type { Cheapest, Fractional };

export interface SearchOptions {
  /** A whole plan to go on from. */
  start?: Usage[];
  /** Called whenever the plan or its bound improves. */
  onProgress?: (best: Cheapest) => void;
}

export interface SearchResult {
  best: Cheapest;
  /** Worked out on demand: of the optimal fractional solutions, one that rounds up cheaply. */
  fractional(): Fractional;
  /** The fractional optimum, if it takes no more than a few milliseconds to finish. */
  relaxation?(): { cost: number; bars: number } | null;
}

/** The work that a goal gets before the next one has a turn. */
const TURN = 20_000_000;
/** Enough for the first bound of any job, however short the time. */
const GRACE = 200_000;

export function findCheapest(problem: Problem, control: Control, options: SearchOptions = {}): SearchResult {
  const incumbent = new Incumbent(problem, control, options.onProgress);
  if (options.start) incumbent.offer(options.start);
  incumbent.offer(firstPlan(problem, control));
  let root: Relaxed | null = null;
  untilStopped(() =>
    searchGoals(problem, incumbent, new Effort(control, GRACE), (stage, relaxed) => {
      if (stage.goal === PRICE && incumbent.scores[UNCUT] === 0 && !weighsPurchase(problem)) root = relaxed;
    }),
  );
  return {
    best: incumbent.snapshot(),
    fractional: () => fractionalOptimum(problem, incumbent, root, control),
    relaxation: () => quickRelaxation(problem, incumbent, root, control),
  };
}

/** First fit decreasing. It cannot be stopped: there must always be a plan. */
function firstPlan(problem: Problem, control: Control): Usage[] {
  const model = modelOf(problem, weighsPurchase(problem) ? PURCHASE : PRICE, [0, 0]);
  return onBars(model, new Greedy(model, new Effort(control, Infinity)).plan(wholeProblem(model), 0));
}

function searchGoals(
  problem: Problem,
  incumbent: Incumbent,
  effort: Effort,
  onRoot: (stage: Stage, root: Relaxed) => void,
): void {
  const running = new Map<Goal, { stage: Stage; steps: Generator<void>; done: boolean }>();
  for (let busy = true; busy && !incumbent.optimal;) {
    busy = false;
    for (const goal of GOALS) {
      if (incumbent.settled(goal)) continue;
      let search = running.get(goal);
      if (!search || search.stage.outdated) {
        const stage = new Stage(problem, incumbent, goal);
        search = { stage, steps: searchStage(stage, effort, (root) => onRoot(stage, root)), done: false };
        running.set(goal, search);
      }
      busy ||= !search.done;
      const end = effort.work + TURN;
      while (!search.done && effort.work < end) search.done = search.steps.next().done === true;
    }
  }
}
