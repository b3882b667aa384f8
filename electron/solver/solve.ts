// Job in, checked plans out: the least price first, then the roundings, then fewer set-ups at that price.
import { checkPlan } from '../../shared/check-plan.ts';
import type { Job } from '../../shared/job.ts';
import type { Plan, Progress, Relaxation, Rounding } from '../../shared/plan.ts';
import { betterOf } from './claims.ts';
import { usagesOf } from './expand.ts';
import { finishPlan } from './finish-plan.ts';
import type { Control, Usage } from './problem.ts';
import { reduce, type Reduction } from './reduce.ts';
import { dropSurplus } from './roundings/drop-surplus.ts';
import { round, type Rounded } from './roundings/round.ts';
import { findCheapest, type Cheapest, type SearchResult } from './search/cheapest.ts';
import { costOf, countBars, mergeUsages, piecesOf } from './usages.ts';

export interface Request {
  /** The plans that are wanted. */
  roundings: readonly Rounding[];
  /** In seconds. */
  timeLimit: number;
  /** A plan of the same job to go on from. */
  start?: Plan;
  /** A plan of the same job that does not steer the search, but stands in if the search ends with a worse one. */
  fallback?: Plan;
  /** Skips the search for fewer set-ups. */
  priceOnly?: boolean;
  /** Also looks for dearer plans with fewer set-ups. */
  tradeOffs?: boolean;
}

export interface Answer {
  /** One for each rounding that was asked for, in that order. */
  plans: Plan[];
  tradeOffs: Plan[];
  relaxation: Relaxation | null;
  seconds: number;
  secondsToPlan: number;
  secondsToProof: number | null;
  /** The clock or the user ended some part of the search. */
  cutShort: boolean;
}

/** A search for the price that does not end by itself leaves this much time for the rest. */
const FINISHING = { share: 0.05, mostSeconds: 0.5 };

/** `clock.mustStop` need only tell of the user's stop: the time limit is kept here. */
export function solve(job: Job, clock: Control, request: Request, onProgress?: (progress: Progress) => void): Answer {
  const { roundings, timeLimit } = request;
  let deadline = timeLimit - Math.min(FINISHING.share * timeLimit, FINISHING.mostSeconds);
  let cutShort = false;
  const control: Control = {
    seconds: () => clock.seconds(),
    mustStop: () => (clock.mustStop() || clock.seconds() >= deadline) && (cutShort = true),
  };

  const reduction = reduce(job);
  const { problem, costStep } = reduction;
  const report = (stage: Progress['stage'], { usages, cost, lowerBound, optimal }: Cheapest): void =>
    onProgress?.({
      stage,
      bars: countBars(usages),
      cost: cost * costStep,
      lowerBound: lowerBound * costStep,
      optimal,
      seconds: control.seconds(),
    });

  const search =
    problem.items.length === 0
      ? nothingToCut(control.seconds())
      : findCheapest(problem, control, {
          start: exactUsages(reduction, request.start),
          onProgress: onProgress && ((found) => report('price', found)),
        });
  deadline = timeLimit;
  let { best } = search;

  const fractional = search.fractional();
  const rounded: Partial<Record<Rounding, Rounded>> = {};
  const fallback = exactUsages(reduction, request.fallback);
  if (fallback) best = betterOf(problem, best, fallback, control.seconds());
  for (const direction of ['down', 'up'] as const) {
    // An unproved plan must not be dearer than a rounding, even one that nobody asked for.
    if (best.optimal && !roundings.includes(direction)) continue;
    const { main, leftover } = (rounded[direction] = round(
      direction,
      problem,
      fractional.usages,
      best.usages,
      control,
    ));
    if (best.optimal) continue;
    best = betterOf(
      problem,
      best,
      dropSurplus([...main, ...leftover], piecesOf(problem, best.usages)),
      control.seconds(),
    );
  }

  report('setups', best);
  const main = mergeUsages(best.usages);
  const plans = roundings.map((rounding) =>
    finishPlan(reduction, rounding, rounded[rounding] ?? { main, leftover: [] }, best),
  );
  return {
    plans,
    tradeOffs: [],
    relaxation: fractional.optimal
      ? { cost: costOf(problem, fractional.usages) * costStep, bars: countBars(fractional.usages) }
      : null,
    secondsToPlan: best.secondsToPlan,
    secondsToProof: best.secondsToProof,
    seconds: control.seconds(),
    cutShort,
  };
}

function nothingToCut(seconds: number): SearchResult {
  const times = { secondsToPlan: seconds, secondsToProof: seconds };
  return {
    best: { usages: [], uncut: [], cutsMost: true, cost: 0, lowerBound: 0, optimal: true, ...times },
    fractional: () => ({ usages: [], optimal: true }),
  };
}

/** A plan that does not suit the job is ignored. */
function exactUsages(reduction: Reduction, plan: Plan | undefined): Usage[] | undefined {
  if (!plan || checkPlan(reduction.job, plan).length > 0) return undefined;
  const demands = reduction.problem.items.map((item) => item.demand);
  return dropSurplus(usagesOf(reduction, plan.layouts), demands);
}
