// Plans and bounds for a job with many lengths, from ever finer coarse copies of it.
import { firstPlan, GoalProgram } from '../../column-generation/goal-program.ts';
import { searchGoals } from '../../column-generation/goals.ts';
import { GOALS, Incumbent, PRICE, UNCUT } from '../../column-generation/incumbent.ts';
import type { Effort } from '../../problem/effort.ts';
import type { Problem } from '../../problem/problem.ts';
import { greedyFor } from '../heuristics/greedy.ts';
import { coarsen, refine } from './coarse.ts';
import { boundByLp, planGreedily, searchGoal } from './search-goal.ts';

/** For each item. */
const WORK_TO_COARSEN = 3000;

export function searchCoarsely(incumbent: Incumbent, rowCounts: number[], effort: Effort): void {
  const { problem, control } = incumbent;
  for (const goal of GOALS) if (!incumbent.settled(goal)) planGreedily(new GoalProgram(incumbent, goal), effort);
  const solving = (coarse: Problem): Incumbent => {
    effort.spend(WORK_TO_COARSEN * problem.items.length);
    const best = new Incumbent(coarse, control);
    best.offer(firstPlan(coarse, control, greedyFor));
    return best;
  };
  for (const rows of rowCounts) {
    // A copy keeps an item for each pair of angles, of which there may be too many.
    if (incumbent.optimal || 2 * (problem.nesting?.graph.edges.length ?? 0) > problem.items.length) return;
    if (incumbent.scores[UNCUT] === 0) {
      // Without the rack first and the limit on lengths per bar, the bound can only be lower.
      const { problem: easier } = coarsen({ ...problem, rackFirst: false, maxItemTypes: Infinity }, rows, 'easier');
      const program = new GoalProgram(solving(easier), PRICE);
      boundByLp(program, effort);
      incumbent.raiseBound(PRICE, program.lower);
    }
    // One coarse item stands for several lengths, which such a limit would count.
    if (incumbent.optimal || problem.maxItemTypes < Infinity) continue;
    const harder = coarsen(problem, rows, 'harder');
    const best = solving(harder.problem);
    searchGoals(best, effort, (program) => searchGoal(program, effort)).next();
    incumbent.offer(refine(problem, harder, best.usages));
  }
}
