// Turns a fractional solution into whole plans: cut what is used most, solve the rest again, and back up on failure.
import type { Usage } from '../problem.ts';
import { costOf, samePattern } from '../usages.ts';
import type { ColumnGeneration, Relaxed } from './column-generation.ts';
import { cutFrom } from './cut-from.ts';
import type { Effort } from './effort.ts';
import { Greedy } from './greedy.ts';
import type { Subproblem } from './model.ts';
import type { Stage } from './stage.ts';

export interface DiveOptions {
  /** How often a path may pass over a choice that had looked good. */
  discrepancies: number;
  work: number;
  /** How far chance may reorder the choices, in bars. */
  noise: number;
  /** Bars of each much-used pattern that stay open for the search. */
  reserve: number;
}

export const FIRST_DIVE: DiveOptions = { discrepancies: 1, work: 0, noise: 0, reserve: 0 };

const WHOLE = 1e-6;
/** Steps that are ruled out at once cost little, so a few more of them are tried. */
const MAX_FAILURES = 2;

export class Diver {
  private readonly stage: Stage;
  private readonly generation: ColumnGeneration;
  private readonly greedy: Greedy;
  private readonly effort: Effort;
  private options: DiveOptions = FIRST_DIVE;
  private workLimit = 0;
  private readonly fixed: Usage[] = [];
  /** The patterns that a sibling has tried. */
  private readonly tabu: Usage[] = [];

  constructor(stage: Stage, generation: ColumnGeneration, effort: Effort) {
    this.stage = stage;
    this.generation = generation;
    this.greedy = new Greedy(stage.model, effort);
    this.effort = effort;
  }

  /** `problem` has no tallies but the budgets. `floor` is a cost at which to be content. */
  dive(problem: Subproblem, relaxed: Relaxed, floor: number, options: DiveOptions): void {
    this.options = options;
    this.workLimit = this.effort.work + options.work;
    this.fixed.length = this.tabu.length = 0;
    this.descend(problem, relaxed, 0, floor, options.discrepancies);
  }

  private descend(problem: Subproblem, relaxed: Relaxed, spent: number, floor: number, discrepancies: number): void {
    const { tabu, stage } = this;
    const tabuBefore = tabu.length;
    let failures = 0;
    for (const step of this.steps(relaxed.usages)) {
      const fixedBefore = this.fixed.length;
      const survived = this.take(step, problem, relaxed, spent, floor, discrepancies);
      this.fixed.length = fixedBefore;
      tabu.push(step[0]);
      if (survived ? --discrepancies < 0 : ++failures > MAX_FAILURES) break;
      if (floor >= stage.upper || (this.effort.work > this.workLimit && survived)) break;
    }
    tabu.length = tabuBefore;
  }

  /** False if the step was ruled out at once. */
  private take(
    step: Usage[],
    parent: Subproblem,
    from: Relaxed,
    spent: number,
    floor: number,
    discrepancies: number,
  ): boolean {
    const { stage, fixed } = this;
    const { kinds } = stage.model;
    const demands = parent.demands.slice();
    const most = parent.most.slice();
    const tallies = parent.tallies.map((tally) => ({ ...tally }));
    const fixedBefore = fixed.length;
    for (const { pattern, count } of step) {
      const first = fixed.length;
      cutFrom(demands, pattern, Math.min(count, most[pattern.bar]), fixed);
      for (let n = first; n < fixed.length; n++) {
        most[pattern.bar] -= fixed[n].count;
        spent += fixed[n].count * kinds[pattern.bar].cost;
        for (const tally of tallies) tally.least -= fixed[n].count * tally.weights[pattern.bar];
      }
    }
    if (fixed.length === fixedBefore || spent >= stage.upper || tallies.some(({ least }) => least > 0)) return false;
    const problem = { ...parent, demands, most, tallies };
    const rest = this.greedy.plan(problem, 0);
    if (spent + costOf({ bars: kinds }, rest) < stage.upper) stage.offer([...fixed, ...rest]);
    if (floor >= stage.upper || demands.every((demand) => demand === 0)) return false;
    const known = Math.max(0, floor - spent);
    const relaxed = this.generation.solve({
      problem,
      start: from.start,
      bound: 0,
      cutoff: stage.upper - spent,
      goodEnough: known,
    });
    if (spent + relaxed.bound >= stage.upper) return false;
    this.descend(problem, relaxed, spent, Math.max(floor, spent + relaxed.bound), discrepancies);
    return true;
  }

  /** The ways to go on, the likeliest first. Each lists what to cut, beginning with what it rounds up. */
  private steps(usages: Usage[]): Usage[][] {
    const { noise, reserve } = this.options;
    const allWhole = usages.every(({ count }) => Math.abs(count - Math.round(count)) < WHOLE);
    const bulk = usages
      .map(({ pattern, count }) => ({ pattern, count: Math.floor(count + WHOLE) - (allWhole ? 0 : reserve) }))
      .filter(({ count }) => count > 0);
    if (bulk.length > 0 && (allWhole || bulk.some(({ count }) => count > 1))) return [bulk];
    return usages
      .filter((usage) => usage.count % 1 > WHOLE && usage.count % 1 < 1 - WHOLE && !this.isTabu(usage))
      .map((usage) => ({ usage, score: (reserve > 0 ? usage.count : usage.count % 1) + noise * this.effort.random() }))
      .sort((a, b) => b.score - a.score)
      .slice(0, 8)
      .map(({ usage }) => [{ pattern: usage.pattern, count: 1 }, ...bulk]);
  }

  private isTabu({ pattern }: Usage): boolean {
    return this.tabu.some((tried) => samePattern(tried.pattern, pattern));
  }
}
