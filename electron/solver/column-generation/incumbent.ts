// The best plan so far and the bounds on it. Plans compare by three goals, in order.
import { cutFrom } from '../problem/cut-from.ts';
import { fitsStockToBuy, type PatternUsage, type Problem, type SearchControl } from '../problem/problem.ts';
import { costOf, purchaseOf, stockUsed, worthOf } from '../problem/usages.ts';

export const UNCUT = 0;
export const PURCHASE = 1;
export const PRICE = 2;
export const GOALS = [UNCUT, PURCHASE, PRICE] as const;
export type Goal = (typeof GOALS)[number];

export interface BestPlan {
  /** Whole counts, with no piece beyond the demand. */
  usages: PatternUsage[];
  /** Pieces by item. */
  uncut: number[];
  /** No plan cuts more. */
  cutsMost: boolean;
  /** Every plan leaves at least this worth uncut. */
  leastUncut: number;
  cost: number;
  lowerBound: number;
  optimal: boolean;
  /** Once the set-ups have been searched: no plan at the proved price has fewer patterns. */
  fewestPatterns?: number;
  secondsToPlan: number;
  secondsToProof: number | null;
}

/** A search's plan and bounds, for another search of the same problem. */
export type Standing = Pick<Incumbent, 'usages' | 'scores' | 'bounds'>;

/** The line to a search of the same problem on another core. */
export interface Partner {
  /** Is called often, and may let all but the last call pass. */
  tell(standing: Standing, isLast: boolean): void;
  /** The latest that the other has told. */
  hear(): Standing | undefined;
}

export interface SearchOptions {
  partner?: Partner;
  /** A whole plan to go on from. */
  start?: PatternUsage[];
  /** An earlier search has proved that no plan is better than `start`. */
  startIsProved?: boolean;
  /** Called whenever the plan or its bound improves. It must not start another search. */
  onProgress?: (best: BestPlan) => void;
}

/** Whether what is bought counts, and can differ from what is used. */
export function weighsPurchase({ rackFirst, stocks }: Problem): boolean {
  return rackFirst && stocks.some((stock) => stock.onHand > 0 && stock.cost > 0);
}

export class Incumbent {
  /** By goal. A bound holds among the plans that do as well on the earlier goals. */
  scores = [Infinity, Infinity, Infinity];
  readonly bounds = [0, 0, 0];
  usages: PatternUsage[] = [];
  uncut: number[] = [];
  private secondsToPlan = 0;
  private secondsToProof: number | null = null;
  readonly problem: Problem;
  readonly control: SearchControl;
  private readonly onProgress?: (best: BestPlan) => void;
  private readonly weighsPurchase: boolean;

  constructor(problem: Problem, control: SearchControl, onProgress?: (best: BestPlan) => void) {
    this.problem = problem;
    this.control = control;
    this.onProgress = onProgress;
    this.weighsPurchase = weighsPurchase(problem);
  }

  /** Takes whole usages of the problem's stocks; surplus pieces are dropped and missing ones count as uncut. */
  offer(offered: readonly PatternUsage[]): void {
    const { problem } = this;
    const { items, stocks } = problem;
    const uncut = items.map((item) => item.demand);
    const usages: PatternUsage[] = [];
    for (let n = 0; n < offered.length; n++) cutFrom(uncut, offered[n].pattern, offered[n].count, usages);
    const used = stockUsed(problem, usages);
    if (stocks.some(({ onHand, canBuy }, stock) => used[stock] > onHand && !canBuy)) return;
    if (uncut.some((pieces, item) => pieces > 0 && fitsStockToBuy(problem, items[item]))) return;
    const purchase = this.weighsPurchase ? purchaseOf(problem, usages) : 0;
    const scores = [worthOf(problem, uncut), purchase, costOf(problem, usages)];
    const decisive = GOALS.find((goal) => scores[goal] !== this.scores[goal]);
    if (decisive === undefined || scores[decisive] > this.scores[decisive]) return;
    // Cutting more may take buying more, which a bound on the price had ruled out.
    if (decisive === UNCUT && this.weighsPurchase) this.bounds[PRICE] = 0;
    [this.scores, this.usages, this.uncut] = [scores, usages, uncut];
    this.secondsToPlan = this.control.seconds();
    this.changed();
  }

  raiseBound(goal: Goal, bound: number): void {
    bound = Math.min(bound, this.scores[goal]);
    if (bound <= this.bounds[goal]) return;
    this.bounds[goal] = bound;
    this.changed();
  }

  /** Takes over the other's plan if it is better, and those of its bounds that hold for this one. */
  adopt({ usages, scores, bounds }: Standing): void {
    if (GOALS.some((goal) => scores[goal] < this.scores[goal])) this.offer(usages);
    for (const goal of GOALS) {
      this.raiseBound(goal, bounds[goal]);
      if (scores[goal] !== this.scores[goal]) return;
    }
  }

  standing(): Standing {
    return { usages: this.usages, scores: this.scores, bounds: this.bounds };
  }

  settled(goal: Goal): boolean {
    return this.bounds[goal] >= this.scores[goal];
  }

  get optimal(): boolean {
    return this.secondsToProof !== null;
  }

  snapshot(): BestPlan {
    const { usages, uncut, optimal, secondsToPlan, secondsToProof } = this;
    const cost = this.scores[PRICE];
    const lowerBound = Math.min(cost, this.bounds[PRICE]);
    return {
      usages,
      uncut,
      cutsMost: this.settled(UNCUT),
      leastUncut: this.bounds[UNCUT],
      cost,
      lowerBound,
      optimal,
      secondsToPlan,
      secondsToProof,
    };
  }

  private changed(): void {
    if (GOALS.every((goal) => this.settled(goal))) this.secondsToProof ??= this.control.seconds();
    this.onProgress?.(this.snapshot());
  }
}
