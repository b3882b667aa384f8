// Searches the goals in order, each within what the earlier ones have reached.
import type { Problem } from '../problem.ts';
import type { Relaxed } from './column-generation.ts';
import type { Effort } from './effort.ts';
import { GOALS, type Goal, type Incumbent } from './incumbent.ts';
import { searchStage } from './stage-search.ts';
import { Stage } from './stage.ts';

/** A goal that resists does not hold up the later ones: after this much work they have a turn. */
const TURN = 20_000_000;

/** Yields after each round of turns. */
export function* searchGoals(
  problem: Problem,
  incumbent: Incumbent,
  effort: Effort,
  onRoot?: (stage: Stage, root: Relaxed) => void,
): Generator<void> {
  const running = new Map<Goal, { stage: Stage; steps: Generator<void>; done: boolean }>();
  for (let busy = true; busy && !incumbent.optimal; yield) {
    busy = false;
    for (const goal of GOALS) {
      if (incumbent.settled(goal)) continue;
      let search = running.get(goal);
      if (!search || search.stage.outdated) {
        const stage = new Stage(problem, incumbent, goal);
        search = { stage, steps: searchStage(stage, effort, (root) => onRoot?.(stage, root)), done: false };
        running.set(goal, search);
      }
      const end = effort.work + (busy ? TURN / 4 : TURN);
      busy ||= !search.done;
      while (!search.done && effort.work < end) search.done = search.steps.next().done === true;
    }
  }
}
