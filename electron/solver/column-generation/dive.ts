// Diving with limited discrepancy: fix the most used patterns, solve the rest again, and backtrack on failure.
import { cutFrom } from '../problem/cut-from.ts';
import type { Effort } from '../problem/effort.ts';
import type { PatternUsage } from '../problem/problem.ts';
import { costOf, samePattern } from '../problem/usages.ts';
import { WHOLE } from './branching.ts';
import type { ColumnGeneration, LpSolution } from './column-generation.ts';
import type { GoalProgram } from './goal-program.ts';
import type { Heuristic, Subproblem } from './model.ts';

export interface DiveStart {
  problem: Subproblem;
  relaxed: LpSolution;
}

export interface DiveOptions {
  /** How often a path may pass over a choice that had looked good. */
  discrepancies: number;
  work: number;
  /** The most that is added at random to a usage before the choices are ranked. */
  noise: number;
  /** How many uses of each much-used pattern are left unfixed. */
  reserve: number;
}

/** `spent` is the cost of the fixed patterns. */
type Node = DiveStart & { spent: number; floor: number };

export const FIRST_DIVE: DiveOptions = { discrepancies: 1, work: 0, noise: 0, reserve: 0 };

/** Steps that are ruled out at once cost little, so a few more of them are tried. */
const MAX_FAILURES = 2;

export class Diver {
  private readonly program: GoalProgram;
  private readonly generation: ColumnGeneration;
  private readonly heuristic: Heuristic;
  private readonly effort: Effort;
  private options: DiveOptions = FIRST_DIVE;
  private workLimit = 0;
  private readonly fixed: PatternUsage[] = [];
  /** The patterns that a sibling has tried. */
  private readonly tabu: PatternUsage[] = [];

  constructor(program: GoalProgram, generation: ColumnGeneration, heuristic: Heuristic) {
    this.program = program;
    this.generation = generation;
    this.heuristic = heuristic;
    this.effort = generation.master.basis.effort;
  }

  /** `problem` has no side constraints but the budgets. The dive ends when a plan costs no more than `floor`. */
  dive({ problem, relaxed }: DiveStart, floor: number, options: DiveOptions): void {
    this.options = options;
    this.workLimit = this.effort.work + options.work;
    this.fixed.length = this.tabu.length = 0;
    this.descend({ problem, relaxed, spent: 0, floor }, options.discrepancies);
  }

  private descend(node: Node, discrepancies: number): void {
    const { tabu, program } = this;
    const tabuBefore = tabu.length;
    let failures = 0;
    for (const step of this.steps(node.relaxed.usages)) {
      const fixedBefore = this.fixed.length;
      const survived = this.take(step, node, discrepancies);
      this.fixed.length = fixedBefore;
      tabu.push(step[0]);
      if (survived ? --discrepancies < 0 : ++failures > MAX_FAILURES) break;
      if (node.floor >= program.upper || (this.effort.work > this.workLimit && survived)) break;
    }
    tabu.length = tabuBefore;
  }

  /** False if the step was ruled out at once. */
  private take(step: PatternUsage[], { spent, floor, ...parent }: Node, discrepancies: number): boolean {
    const { program, fixed } = this;
    const { kinds } = program.model;
    const demands = parent.problem.demands.slice();
    const maxUsed = parent.problem.maxUsed.slice();
    const constraints = parent.problem.constraints.map((constraint) => ({ ...constraint }));
    const fixedBefore = fixed.length;
    for (const { pattern, count } of step) {
      const first = fixed.length;
      cutFrom(demands, pattern, Math.min(count, maxUsed[pattern.stock]), fixed);
      for (let n = first; n < fixed.length; n++) {
        maxUsed[pattern.stock] -= fixed[n].count;
        spent += fixed[n].count * kinds[pattern.stock].cost;
        for (const constraint of constraints)
          constraint.rightSide -= fixed[n].count * constraint.weights[pattern.stock];
      }
    }
    if (fixed.length === fixedBefore || spent >= program.upper || constraints.some(({ rightSide }) => rightSide > 0))
      return false;
    const problem = { ...parent.problem, demands, maxUsed, constraints };
    const rest = this.heuristic.plan(problem, 0, program.upper - spent);
    if (spent + costOf({ stocks: kinds }, rest) < program.upper) program.offer([...fixed, ...rest]);
    if (floor >= program.upper || demands.every((demand) => demand === 0)) return false;
    const [cutoff, goodEnough] = [program.upper - spent, Math.max(0, floor - spent)];
    const relaxed = this.generation.solve({ problem, start: parent.relaxed.start, bound: 0, cutoff, goodEnough });
    if (spent + relaxed.bound >= program.upper) return false;
    this.descend({ problem, relaxed, spent, floor: Math.max(floor, spent + relaxed.bound) }, discrepancies);
    return true;
  }

  /** The ways to go on, the likeliest first. Each lists what to cut, beginning with what it rounds up. */
  private steps(solution: PatternUsage[]): PatternUsage[][] {
    // No piece is given up early, since it may yet fill the last bars.
    const usages = solution.filter(({ pattern }) => this.program.model.kinds[pattern.stock].uncutItem < 0);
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

  private isTabu({ pattern }: PatternUsage): boolean {
    return this.tabu.some((tried) => samePattern(tried.pattern, pattern));
  }
}
