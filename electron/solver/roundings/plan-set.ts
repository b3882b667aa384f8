// From the search's result to the plans on offer. Whatever step finds a better exact plan hands it to `best`.
import type { Rounding } from '../../../shared/bars/plan.ts';
import type { Fractional } from '../column-generation/fractional.ts';
import type { BestPlan } from '../column-generation/incumbent.ts';
import type { SearchControl, Problem, PatternUsage } from '../problem/problem.ts';
import { comparePlans, mergeUsages, piecesOf } from '../problem/usages.ts';
import type { CuttingMethod } from './cutting-method.ts';
import { dropSurplus } from './drop-surplus.ts';
import { supersede } from './proof.ts';
import { residualAfter } from './residual.ts';
import { round, type Rounded } from './round.ts';

/** A leftover plan is small, and gets this share of the usual search for fewer set-ups. */
const LEFTOVER_TASK = { thoroughness: 0.15, isCheapest: false };

export class PlanSet {
  best: BestPlan;
  private readonly method: CuttingMethod;
  private readonly problem: Problem;
  private readonly control: SearchControl;
  private readonly rounded = new Map<Rounding, Rounded>();

  constructor(problem: Problem, best: BestPlan, control: SearchControl, method: CuttingMethod) {
    this.method = method;
    this.problem = problem;
    this.best = { ...best, usages: mergeUsages(best.usages) };
    this.control = control;
  }

  /** Null where the plan is the best one itself. */
  rounding(name: Rounding): Rounded | null {
    const rounded = this.rounded.get(name);
    if (!rounded) return null;
    // Where nothing survives the rounding, the leftover plan is for the whole order.
    return rounded.main.length > 0 ? rounded : { main: [], leftover: this.best.usages };
  }

  /** Takes an exact plan as the best if it is better, or as good and in fewer patterns. */
  consider(usages: PatternUsage[]): void {
    const order = comparePlans(this.problem, usages, this.best.usages);
    if (order < 0) this.best = supersede(this.problem, this.best, usages, this.control.seconds());
    else if (order === 0 && usages.length <= this.best.usages.length && this.cutsTheSame(usages)) {
      this.best = { ...this.best, usages };
    }
  }

  round(direction: 'up' | 'down', { usages, optimal }: Fractional): void {
    // Where time ran out before any fraction, the best fractional solution is the best whole plan.
    if (!optimal && usages.every(({ count }) => Number.isInteger(count))) return;
    const rounded = round(direction, this.problem, usages, this.best.usages, this.control, this.method.findCheapest);
    this.rounded.set(direction, rounded);
    // A proved plan is left alone, so that it does not depend on which roundings were asked for.
    if (!this.best.optimal) this.consider(this.exact(rounded));
  }

  arrange(roundings: readonly Rounding[], thoroughness: number): void {
    const { arrange } = this.method;
    const others = roundings.flatMap((rounding) => this.rounded.get(rounding) ?? []);
    if (others.length < roundings.length || others.some(({ main }) => main.length === 0)) {
      const isCheapest = this.best.optimal && this.best.uncut.every((pieces) => pieces === 0);
      const { usages, fewestPatterns } = arrange(
        this.problem,
        this.best.usages,
        { thoroughness, isCheapest },
        this.control,
      );
      if (usages !== this.best.usages) this.consider(usages);
      this.best = { ...this.best, fewestPatterns };
    }
    for (const rounded of others) {
      if (rounded.main.length === 0 || rounded.leftover.length === 0) continue;
      const residual = residualAfter(this.problem, rounded.main, piecesOf(this.problem, rounded.leftover));
      if (!residual) continue;
      const few = arrange(residual.problem, residual.inward(rounded.leftover), LEFTOVER_TASK, this.control).usages;
      rounded.leftover = residual.outward(few);
      const exact = this.exact(rounded);
      if (!this.best.optimal || exact.length < this.best.usages.length) this.consider(exact);
    }
  }

  private exact({ main, leftover }: Rounded): PatternUsage[] {
    const usages = [...main, ...leftover].map(({ pattern, count }) => ({ pattern, count }));
    return dropSurplus(usages, piecesOf(this.problem, this.best.usages));
  }

  private cutsTheSame(usages: PatternUsage[]): boolean {
    const { items } = this.problem;
    return piecesOf(this.problem, usages).every(
      (pieces, item) => pieces + this.best.uncut[item] === items[item].demand,
    );
  }
}
