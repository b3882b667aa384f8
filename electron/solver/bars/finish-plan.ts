import { checkPlan } from '../../../shared/bars/check-plan.ts';
import type { Plan, Rounding, Uncut } from '../../../shared/bars/plan.ts';
import { Refusal } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import type { BestPlan } from '../column-generation/incumbent.ts';
import { proofFor } from '../roundings/proof.ts';
import type { Rounded } from '../roundings/round.ts';
import { expand } from './expand.ts';
import type { BarReduction } from './reduce.ts';

/** The plan in the job's own terms. Every plan of bars leaves the solver here, after the checker has passed it. */
export function finishPlan(reduction: BarReduction, rounding: Rounding, usages: Rounded, best: BestPlan): Plan {
  const { job, problem, costStep, setAside } = reduction;
  const { layouts, uncut } = expand(reduction, usages);
  const { lowerBound, optimal } = proofFor(problem, [...usages.main, ...usages.leftover], best);
  const unplaced = uncut.map((pieces): Uncut => ({ ...pieces, reason: best.cutsMost ? 'no-stock' : 'undecided' }));
  const plan: Plan = {
    rounding,
    layouts,
    uncut: [...setAside, ...unplaced].sort((a, b) => a.part - b.part),
    lowerBound: lowerBound * costStep,
    optimal,
    edited: false,
  };

  if (layouts.reduce((sum, { stock, count }) => sum + count * job.stock[stock].length, 0) > LIMITS.totalLength) {
    throw new Refusal('limit.totalLength');
  }
  const faults = checkPlan(job, plan);
  if (faults.length > 0) throw new Error(`The ${rounding} plan failed its check: ${JSON.stringify(faults[0])}`);
  return plan;
}
