// All that the solver's flow needs from a kind of cutting.
import type { Rounding } from '../../../shared/bars/plan.ts';
import type { BestPlan } from '../column-generation/incumbent.ts';
import type { PatternUsage, Problem, SearchControl } from '../problem/problem.ts';
import type { CheapestSearch } from './leftover.ts';
import type { Rounded } from './round.ts';

export interface ArrangeTask {
  /** The share of the usual work. */
  thoroughness: number;
  /** The plan cuts the whole order, and no plan does that for less. */
  isCheapest: boolean;
}

export interface Arranged {
  usages: PatternUsage[];
  /** For a cheapest plan: no plan at its price has fewer patterns. */
  fewestPatterns?: number;
}

export interface CuttingMethod {
  findCheapest: CheapestSearch;
  /** The same pieces for no more money, in fewer patterns. */
  arrange(problem: Problem, usages: PatternUsage[], task: ArrangeTask, control: SearchControl): Arranged;
  /** Plans of the same pieces, each with fewer patterns than the last, and dearer. The first may cost no more. */
  tradeOffs?(problem: Problem, best: PatternUsage[], control: SearchControl): PatternUsage[][];
  /** The same pieces for no more money, in one pattern more, with the remainder gathered on the last. Null for none. */
  longOffcut?(problem: Problem, best: PatternUsage[], control: SearchControl): PatternUsage[] | null;
}

/** A job as a problem, with the ways between its plans and usages. */
export interface ReducedJob<JobPlan> {
  problem: Problem;
  /** What a cost of 1 stands for in the job's plans. */
  costStep: number;
  method: CuttingMethod;
  /** A search for the price that does not end by itself leaves this much of the time limit for the later steps. */
  reserve: { share: number; maxSeconds: number };
  /** The time that `finish` needs, where that is worth keeping back from the time limit. */
  secondsToFinish: number;
  /** Null for a plan that does not suit the job. */
  usagesOf(plan: JobPlan): PatternUsage[] | null;
  /** The plan in the job's own terms, after the checker has passed it. */
  finish(rounding: Rounding, usages: Rounded, best: BestPlan): JobPlan;
}
