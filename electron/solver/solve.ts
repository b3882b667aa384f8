// Job in, checked plans out: the least price first, then the roundings, then fewer set-ups at that price.
import type { Job } from '../../shared/bars/job.ts';
import type { Plan, Progress, Relaxation, Rounding } from '../../shared/bars/plan.ts';
import { isPanelJob, type AnyJob, type PlanOf } from '../../shared/kinds/any-job.ts';
import { reduceBars } from './bars/reduced-job.ts';
import { helpFindCheapest } from './bars/search/cheapest.ts';
import type { SearchOutcome } from './column-generation/fractional.ts';
import type { BestPlan, Partner } from './column-generation/incumbent.ts';
import { reducePanels } from './panels/reduced-job.ts';
import { Effort } from './problem/effort.ts';
import type { PatternUsage, Problem, SearchControl } from './problem/problem.ts';
import { comparePlans, costOf, totalCount } from './problem/usages.ts';
import type { ReducedJob } from './roundings/cutting-method.ts';
import { dropSurplus } from './roundings/drop-surplus.ts';
import { PlanSet } from './roundings/plan-set.ts';
import type { Rounded } from './roundings/round.ts';
import { sawingOrder } from './roundings/sawing-order.ts';

export interface SolveRequest<JobPlan = Plan> {
  /** The plans that are wanted. */
  roundings: readonly Rounding[];
  /** In seconds. */
  timeLimit: number;
  /** From this second on, even the quick steps are left out that are otherwise done when time is up. */
  hardLimit?: number;
  /** A plan of the same job to go on from. If it is optimal, only the search for fewer set-ups goes on. */
  start?: JobPlan;
  /** A plan of the same job that does not steer the search, but replaces its plan if that is worse. */
  fallback?: JobPlan;
  /** Skips the search for fewer set-ups. */
  priceOnly?: boolean;
  /** Also looks for dearer plans with fewer set-ups, and for one that keeps a long offcut. */
  tradeOffs?: boolean;
}

export interface SolveResult<JobPlan = Plan> {
  /** One for each rounding that was asked for, in that order. */
  plans: JobPlan[];
  tradeOffs: JobPlan[];
  longOffcut?: JobPlan;
  relaxation: Relaxation | null;
  seconds: number;
  secondsToPlan: number;
  secondsToProof: number | null;
  /** The clock or the user ended some part of the search. */
  cutShort: boolean;
}

/** `planSoFar` lays the best plan out, which takes time. */
export type OnProgress = (progress: Progress, best: BestPlan, planSoFar: () => Plan) => void;

const MAX_PATTERNS_AFTER_STOP = 300;
/** About the longest that the usual search for fewer set-ups takes. */
const SECONDS_FOR_SETUPS = 4;

/** `clock.mustStop` need only tell of the user's stop: the time limit is kept here. */
export function solve<Given extends AnyJob>(
  job: Given,
  clock: SearchControl,
  request: SolveRequest<PlanOf<Given>>,
  onProgress?: OnProgress,
  partner?: Partner,
): SolveResult<PlanOf<Given>> {
  const reduced = isPanelJob(job) ? reducePanels(job) : reduceBars(job);
  return solveReduced(reduced as ReducedJob<PlanOf<Given>>, clock, request, onProgress, partner);
}

/** Helps the search for the price of the same job on another core, until that is proved or the clock stops it. */
export function help(job: Job, clock: SearchControl, partner: Partner): void {
  helpFindCheapest(reduceBars(job).problem, clock, partner);
}

function solveReduced<JobPlan extends Plan>(
  reduced: ReducedJob<JobPlan>,
  clock: SearchControl,
  request: SolveRequest<JobPlan>,
  onProgress?: OnProgress,
  partner?: Partner,
): SolveResult<JobPlan> {
  const { roundings, hardLimit = Infinity } = request;
  const timeLimit = request.timeLimit - Math.min(reduced.secondsToFinish, request.timeLimit / 2);
  let deadline = timeLimit - Math.min(reduced.reserve.share * timeLimit, reduced.reserve.maxSeconds);
  let cutShort = false;
  const control: SearchControl = {
    seconds: () => clock.seconds(),
    mustStop: () => (clock.mustStop() || clock.seconds() >= deadline) && (cutShort = true),
  };

  const isOverdue = (): boolean => clock.seconds() >= hardLimit;
  const overtime: SearchControl = { seconds: control.seconds, mustStop: () => clock.mustStop() || isOverdue() };

  const { problem, costStep, method } = reduced;
  const report = (stage: Progress['stage'], best: BestPlan): void => {
    const prices = { cost: best.cost * costStep, lowerBound: best.lowerBound * costStep, optimal: best.optimal };
    const { rackFirst } = problem;
    const doubt = !best.cutsMost && { cutInDoubt: best.leastUncut > 0 ? ('short' as const) : ('open' as const) };
    const progress = {
      stage,
      bars: totalCount(best.usages),
      ...prices,
      ...doubt,
      rackFirst,
      seconds: control.seconds(),
    };
    onProgress?.(progress, best, () => reduced.finish('best', { main: best.usages, leftover: [] }, best));
  };

  const search =
    problem.items.length === 0
      ? nothingToCut(control.seconds())
      : method.findCheapest(problem, control, {
          start: exactUsages(reduced, request.start),
          startIsProved: request.start?.optimal,
          partner,
          onProgress: onProgress && ((found) => report('price', found)),
        });
  deadline = timeLimit;
  const plans = new PlanSet(problem, search.best, control, method);
  const fallback = exactUsages(reduced, request.fallback);
  if (fallback && !search.best.optimal) plans.consider(fallback);

  // An unproved plan must not be dearer than a rounding, even one that nobody asked for.
  const directions = (['down', 'up'] as const).filter((name) => roundings.includes(name) || !plans.best.optimal);
  const fractional = directions.length > 0 && !isOverdue() ? search.fractional() : null;
  if (fractional) for (const direction of directions) plans.round(direction, fractional);
  const secondsToRound = control.seconds();
  const relaxed = fractional?.optimal || isOverdue() ? fractional : search.quickFractional();

  if (!request.priceOnly) {
    report('setups', plans.best);
    // Whoever goes on from a plan has asked for a longer search, also for set-ups.
    plans.arrange(roundings, request.start ? Math.max(1, request.timeLimit / SECONDS_FOR_SETUPS) : 1);
  }
  const dearer =
    (request.tradeOffs && !request.priceOnly && method.tradeOffs?.(problem, plans.best.usages, control)) || [];
  for (const usages of dearer) plans.consider(usages);
  const gathered = request.tradeOffs && !request.priceOnly && method.longOffcut?.(problem, plans.best.usages, control);
  // An unproved plan may have been bettered on the way, and then the two no longer cost the same.
  const isAsCheap = gathered && comparePlans(problem, gathered, plans.best.usages) === 0;
  if (gathered && !isAsCheap) plans.consider(gathered);

  const { best } = plans;
  const finish = (rounding: Rounding, usages: Rounded): JobPlan =>
    reduced.finish(rounding, request.priceOnly ? usages : inSawingOrder(problem, usages, overtime), best);
  let bestPlan: JobPlan | undefined;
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
    ...(isAsCheap && { longOffcut: reduced.finish('best', withLastAtEnd(problem, gathered, overtime), best) }),
    relaxation: relaxed?.optimal
      ? { cost: costOf(problem, relaxed.usages) * costStep, bars: totalCount(relaxed.usages) }
      : null,
    secondsToPlan: atBestPrice ? best.secondsToPlan : secondsToRound,
    secondsToProof: atBestPrice ? best.secondsToProof : null,
    seconds: control.seconds(),
    cutShort,
  };
}

/** It is quick, and so is done even when time is up. Only a stop or the hard limit does not wait for a long plan's order. */
function inSawingOrder({ items }: Problem, { main, leftover }: Rounded, clock: SearchControl): Rounded {
  if (main.length + leftover.length > MAX_PATTERNS_AFTER_STOP && clock.mustStop()) return { main, leftover };
  const effort = new Effort(clock);
  return { main: sawingOrder(main, items.length, effort), leftover: sawingOrder(leftover, items.length, effort) };
}

function withLastAtEnd(problem: Problem, usages: PatternUsage[], clock: SearchControl): Rounded {
  const { main } = inSawingOrder(problem, { main: usages.slice(0, -1), leftover: [] }, clock);
  return { main: [...main, ...usages.slice(-1)], leftover: [] };
}

function nothingToCut(seconds: number): SearchOutcome {
  const times = { secondsToPlan: seconds, secondsToProof: seconds };
  return {
    best: { usages: [], uncut: [], cutsMost: true, leastUncut: 0, cost: 0, lowerBound: 0, optimal: true, ...times },
    fractional: () => ({ usages: [], optimal: true }),
    quickFractional: () => ({ usages: [], optimal: true }),
  };
}

/** A plan that does not suit the job is ignored. */
function exactUsages<JobPlan>(reduced: ReducedJob<JobPlan>, plan: JobPlan | undefined): PatternUsage[] | undefined {
  const usages = plan && reduced.usagesOf(plan);
  const demands = reduced.problem.items.map((item) => item.demand);
  return usages ? dropSurplus(usages, demands) : undefined;
}
