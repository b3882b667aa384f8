// Searches the goals in order, each within what the earlier ones have reached.
import type { Effort } from '../problem/effort.ts';
import { GoalProgram } from './goal-program.ts';
import { GOALS, type Goal, type Incumbent } from './incumbent.ts';

/** A goal that is hard to settle must not hold up the later ones: after this much work they have a turn. */
const TURN = 20_000_000;

/** Yields after each round of turns. */
export function* searchGoals(
  incumbent: Incumbent,
  effort: Effort,
  searchGoal: (program: GoalProgram) => Generator<void>,
): Generator<void> {
  const running = new Map<Goal, { program: GoalProgram; steps: Generator<void>; done: boolean }>();
  for (let busy = true; busy && !incumbent.optimal; yield) {
    busy = false;
    for (const goal of GOALS) {
      if (incumbent.settled(goal)) continue;
      let search = running.get(goal);
      if (!search || search.program.outdated) {
        const program = new GoalProgram(incumbent, goal);
        search = { program, steps: searchGoal(program), done: false };
        running.set(goal, search);
      }
      const end = effort.work + (busy ? TURN / 4 : TURN);
      busy ||= !search.done;
      while (!search.done && effort.work < end) search.done = search.steps.next().done === true;
    }
  }
}
