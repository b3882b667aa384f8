// Plans and bounds for a job with many lengths, from ever finer coarse copies of it.
import type { Control, Problem } from '../problem.ts';
import { coarsen, refine } from './coarse.ts';
import type { Effort } from './effort.ts';
import { searchGoals } from './goals.ts';
import { GOALS, Incumbent, PRICE, UNCUT } from './incumbent.ts';
import { boundByFraction, guess } from './stage-search.ts';
import { firstPlan, Stage } from './stage.ts';

export function searchCoarsely(
  problem: Problem,
  incumbent: Incumbent,
  rowCounts: number[],
  effort: Effort,
  control: Control,
): void {
  for (const goal of GOALS) if (!incumbent.settled(goal)) guess(new Stage(problem, incumbent, goal), effort);
  const solving = (coarse: Problem): Incumbent => {
    const best = new Incumbent(coarse, control);
    best.offer(firstPlan(coarse, control));
    return best;
  };
  for (const rows of rowCounts) {
    if (incumbent.optimal) return;
    if (incumbent.scores[UNCUT] === 0) {
      // Without the rack first and the limit on lengths per bar, the bound can only be lower.
      const { problem: easier } = coarsen({ ...problem, rackFirst: false, maxItemsPerBar: Infinity }, rows, 'easier');
      const best = solving(easier);
      const stage = new Stage(easier, best, PRICE);
      boundByFraction(stage, effort);
      incumbent.raiseBound(PRICE, stage.lower);
    }
    // One coarse item stands for several lengths, which such a limit would count.
    if (incumbent.optimal || problem.maxItemsPerBar < Infinity) continue;
    const harder = coarsen(problem, rows, 'harder');
    const best = solving(harder.problem);
    searchGoals(harder.problem, best, effort).next();
    incumbent.offer(refine(problem, harder, best.usages));
  }
}
