// Job in, checked plans out: the least price first, then the roundings, then fewer set-ups at that price.
import { checkPlan } from '../../shared/bars/check-plan.ts';
import type { Job } from '../../shared/bars/job.ts';
import type { Plan, Progress, Relaxation, Rounding } from '../../shared/bars/plan.ts';
import { usagesOf } from './bars/expand.ts';
import { finishPlan } from './bars/finish-plan.ts';
import { reduce, type BarReduction } from './bars/reduce.ts';
import { findCheapest } from './bars/search/cheapest.ts';
import { arrange, tradeOffs } from './bars/setups/arrange.ts';
import { sawingOrder } from './bars/setups/sawing-order.ts';
import type { SearchOutcome } from './column-generation/fractional.ts';
import type { BestPlan } from './column-generation/incumbent.ts';
import { Effort } from './problem/effort.ts';
import type { SearchControl, Problem, PatternUsage } from './problem/problem.ts';
import { costOf, totalCount } from './problem/usages.ts';
import { dropSurplus } from './roundings/drop-surplus.ts';
import { PlanSet } from './roundings/plan-set.ts';
import type { Rounded } from './roundings/round.ts';

export interface SolveRequest {
  /** The plans that are wanted. */
  roundings: readonly Rounding[];
  /** In seconds. */
  timeLimit: number;
  /** A plan of the same job to go on from. */
  start?: Plan;
  /** A plan of the same job that does not steer the search, but replaces its plan if that is worse. */
  fallback?: Plan;
  /** Skips the search for fewer set-ups. */
  priceOnly?: boolean;
  /** Also looks for dearer plans with fewer set-ups. */
  tradeOffs?: boolean;
}

export interface SolveResult {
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

export type OnProgress = (progress: Progress, best: BestPlan) => void;

/** A search for the price that does not end by itself leaves this much time for the rest. */
const FINISHING = { share: 0.05, maxSeconds: 0.5 };
const MAX_PATTERNS_AFTER_STOP = 300;

/** `clock.mustStop` need only tell of the user's stop: the time limit is kept here. */
export function solve(job: Job, clock: SearchControl, request: SolveRequest, onProgress?: OnProgress): SolveResult {
  const { roundings, timeLimit } = request;
  let deadline = timeLimit - Math.min(FINISHING.share * timeLimit, FINISHING.maxSeconds);
  let cutShort = false;
  const control: SearchControl = {
    seconds: () => clock.seconds(),
    mustStop: () => (clock.mustStop() || clock.seconds() >= deadline) && (cutShort = true),
  };

  const reduction = reduce(job);
  const { problem, costStep } = reduction;
  const report = (stage: Progress['stage'], best: BestPlan): void => {
    const prices = { cost: best.cost * costStep, lowerBound: best.lowerBound * costStep, optimal: best.optimal };
    onProgress?.({ stage, bars: totalCount(best.usages), ...prices, seconds: control.seconds() }, best);
  };

  const search =
    problem.items.length === 0
      ? nothingToCut(control.seconds())
      : findCheapest(problem, control, {
          start: exactUsages(reduction, request.start),
          onProgress: onProgress && ((found) => report('price', found)),
        });
  deadline = timeLimit;
  const plans = new PlanSet(problem, search.best, control, { findCheapest, arrange });
  const fallback = exactUsages(reduction, request.fallback);
  if (fallback && !search.best.optimal) plans.consider(fallback);

  // An unproved plan must not be dearer than a rounding, even one that nobody asked for.
  const directions = (['down', 'up'] as const).filter((name) => roundings.includes(name) || !plans.best.optimal);
  const fractional = directions.length > 0 ? search.fractional() : null;
  if (fractional) for (const direction of directions) plans.round(direction, fractional);
  const secondsToRound = control.seconds();
  const relaxed = fractional?.optimal ? fractional : search.quickFractional();

  if (!request.priceOnly) {
    report('setups', plans.best);
    plans.arrange(roundings);
  }
  const dearer = request.tradeOffs && !request.priceOnly ? tradeOffs(problem, plans.best.usages, control) : [];
  for (const usages of dearer) plans.consider(usages);

  const { best } = plans;
  const finish = (rounding: Rounding, usages: Rounded): Plan =>
    finishPlan(reduction, rounding, request.priceOnly ? usages : inSawingOrder(problem, usages, clock), best);
  let bestPlan: Plan | undefined;
  const finished = roundings.map((rounding) => {
    const rounded = plans.rounding(rounding);
    if (rounded) return finish(rounding, rounded);
    bestPlan ??= finish('best', { main: best.usages, leftover: [] });
    return { ...bestPlan, rounding };
  });
  const atBestPrice = roundings.includes('best') || finished.some((plan) => plan.optimal);
  return {
    plans: finished,
    tradeOffs: dearer
      .filter(({ length }) => length < best.usages.length)
      .map((main) => finish('best', { main, leftover: [] })),
    relaxation: relaxed.optimal
      ? { cost: costOf(problem, relaxed.usages) * costStep, bars: totalCount(relaxed.usages) }
      : null,
    secondsToPlan: atBestPrice ? best.secondsToPlan : secondsToRound,
    secondsToProof: atBestPrice ? best.secondsToProof : null,
    seconds: control.seconds(),
    cutShort,
  };
}

/** It is quick, and so is done even when time is up. Only a user's stop does not wait for a long plan's order. */
function inSawingOrder({ items }: Problem, { main, leftover }: Rounded, clock: SearchControl): Rounded {
  if (main.length + leftover.length > MAX_PATTERNS_AFTER_STOP && clock.mustStop()) return { main, leftover };
  const effort = new Effort(clock);
  return { main: sawingOrder(main, items.length, effort), leftover: sawingOrder(leftover, items.length, effort) };
}

function nothingToCut(seconds: number): SearchOutcome {
  const times = { secondsToPlan: seconds, secondsToProof: seconds };
  return {
    best: { usages: [], uncut: [], cutsMost: true, cost: 0, lowerBound: 0, optimal: true, ...times },
    fractional: () => ({ usages: [], optimal: true }),
    quickFractional: () => ({ usages: [], optimal: true }),
  };
}

/** A plan that does not suit the job is ignored. */
function exactUsages(reduction: BarReduction, plan: Plan | undefined): PatternUsage[] | undefined {
  if (!plan || checkPlan(reduction.job, plan).length > 0) return undefined;
  const demands = reduction.problem.items.map((item) => item.demand);
  return dropSurplus(usagesOf(reduction, plan.layouts), demands);
}
