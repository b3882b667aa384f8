import { checkPlan } from '../../../shared/bars/check-plan.ts';
import type { Job } from '../../../shared/bars/job.ts';
import { setupKey } from '../../../shared/bars/plan-figures.ts';
import type { Plan, Rounding, Uncut } from '../../../shared/bars/plan.ts';
import { Refusal } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import type { BestPlan } from '../column-generation/incumbent.ts';
import type { ReducedJob } from '../roundings/cutting-method.ts';
import { proofFor } from '../roundings/proof.ts';
import type { Rounded } from '../roundings/round.ts';
import { expand, usagesOf } from './expand.ts';
import { reduce, type BarReduction } from './reduce.ts';
import { findCheapest } from './search/cheapest.ts';
import { arrange, tradeOffs } from './setups/arrange.ts';
import { longOffcut } from './setups/long-offcut.ts';

export function reduceBars(job: Job): ReducedJob<Plan> {
  const reduction = reduce(job);
  return {
    problem: reduction.problem,
    costStep: reduction.costStep,
    method: { findCheapest, arrange, tradeOffs, ...(job.saw.minOffcut > 0 && { longOffcut }) },
    reserve: { share: 0.05, maxSeconds: 0.5 },
    secondsToFinish: 0,
    usagesOf: (plan) => (checkPlan(job, plan).length > 0 ? null : usagesOf(reduction, plan.layouts)),
    finish: (rounding, usages, best) => finishPlan(reduction, rounding, usages, best),
  };
}

/** Not so where one length is on offer at two prices: the saw cannot tell those bars apart. */
function patternsAreSetups({ job, stockOfBar }: BarReduction): boolean {
  const keys = stockOfBar.flatMap((rows) => [...new Set(rows.map((stock) => setupKey(job, { stock, cuts: [] })))]);
  return new Set(keys).size === keys.length;
}

/** Every plan of bars leaves the solver here. */
function finishPlan(reduction: BarReduction, rounding: Rounding, usages: Rounded, best: BestPlan): Plan {
  const { job, problem, costStep, setAside } = reduction;
  const { layouts, uncut } = expand(reduction, usages);
  const { lowerBound, optimal } = proofFor(problem, [...usages.main, ...usages.leftover], best);
  const unplaced = uncut.map((pieces): Uncut => ({
    ...pieces,
    reason: best.leastUncut > 0 ? 'no-stock' : 'undecided',
  }));
  const plan: Plan = {
    rounding,
    layouts,
    uncut: [...setAside, ...unplaced].sort((a, b) => a.part - b.part),
    lowerBound: lowerBound * costStep,
    optimal,
    rackFirst: problem.rackFirst,
    edited: false,
    ...(optimal && best.fewestPatterns && patternsAreSetups(reduction) && { setupsBound: best.fewestPatterns }),
    ...(!best.cutsMost && best.leastUncut > 0 && { mayCutMore: true }),
    ...(best.leastUncut > 0 && { shortBy: best.leastUncut * reduction.worthStep }),
  };

  if (layouts.reduce((sum, { stock, count }) => sum + count * job.stock[stock].length, 0) > LIMITS.totalLength) {
    throw new Refusal('limit.totalLength');
  }
  const faults = checkPlan(job, plan);
  if (faults.length > 0) throw new Error(`The ${rounding} plan failed its check: ${JSON.stringify(faults[0])}`);
  return plan;
}
