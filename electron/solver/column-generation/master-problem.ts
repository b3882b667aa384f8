// The restricted master problem: the linear program over the patterns p that are known so far.
//   minimise    Σ cost_k(p)·x_p,  x ≥ 0
//   subject to  Σ a_ip·x_p ≥ demand_i                  for each item i      dual π_i ≥ 0
//               minUsed_k ≤ Σ x_p of kind k ≤ maxUsed_k  for each kind k      duals λ_k, μ_k ≥ 0
//               Σ g_rp·x_p ≥ b_r                         for each cut or side constraint r, dual σ_r ≥ 0
// A pattern's reduced cost is  cost_k − λ_k + μ_k − Σ π_i·a_ip − Σ σ_r·g_rp.  Pricing looks for negative ones.
import { Basis } from '../lp/basis.ts';
import { dualSimplex } from '../lp/dual-simplex.ts';
import { primalSimplex } from '../lp/primal-simplex.ts';
import { withinDemand } from '../problem/cut-from.ts';
import type { Effort } from '../problem/effort.ts';
import type { Pattern, PatternUsage } from '../problem/problem.ts';
import { SAFETY } from './cover-bound.ts';
import { MasterRows } from './master-rows.ts';
import { wholeProblem, type Model, type Subproblem } from './model.ts';
import type { DualPrices } from './pricer.ts';

/** Where a solve starts from. Any start is valid, and one near the optimum saves pivots. */
export interface WarmStart {
  /** The first `basic` of them are tried as the basis. */
  patterns: Pattern[];
  basic: number;
  /** By row name. Missing ones are 0. */
  duals: number[];
  /** By row name: whether its surplus variable is outside the basis. */
  tight: boolean[];
}

/** Right sides are lowered by about this much, at random, so that no pivot is degenerate. */
const PERTURBATION = 1e-7;
const ZERO = 1e-9;

/** The program's costs are the model's divided by this. */
export function costScaleOf({ kinds }: Model): number {
  return Math.max(1, ...kinds.map((kind) => kind.cost));
}

export class MasterProblem {
  readonly basis: Basis;
  readonly costScale: number;
  rows: MasterRows;
  private patterns: Pattern[] = [];
  private readonly model: Model;
  private readonly values: Float64Array;
  private readonly thresholds: Float64Array;

  constructor(model: Model, effort: Effort) {
    this.model = model;
    this.basis = new Basis(effort);
    this.costScale = costScaleOf(model);
    this.rows = new MasterRows(model, wholeProblem(model));
    this.values = new Float64Array(model.sizes.length);
    this.thresholds = new Float64Array(model.kinds.length);
  }

  /** Sets the program up and finds a feasible basis. No dual may rise more than `boxSize` above its start. */
  load(problem: Subproblem, start: WarmStart, boxSize: number): void {
    const { basis } = this;
    const { names, rightSide } = (this.rows = new MasterRows(this.model, problem));
    const rows = names.length;
    basis.reset(rows);
    const wanted: number[] = [];
    for (let row = 0; row < rows; row++) {
      basis.rightSide[row] = rightSide[row] - PERTURBATION * (1 + basis.effort.random());
      basis.duals[row] = start.duals[names[row]] ?? 0;
      if (!start.tight[names[row]]) wanted.push(row);
    }
    this.boxDuals(boxSize);
    this.patterns = [];
    for (let n = 0; n < start.patterns.length; n++) {
      const pattern = start.patterns[n];
      if (problem.maxUsed[pattern.stock] === 0 || !withinDemand(pattern, problem.demands)) continue;
      if (n < start.basic) wanted.push(basis.columns.count);
      this.add(pattern);
    }
    const spare: number[] = [];
    for (let row = 0; row < rows; row++) if (basis.duals[row] < ZERO && start.tight[names[row]]) spare.push(row);
    basis.effort.spend(2000 + 40 * start.patterns.length);
    basis.factor(wanted, spare);
    this.makeFeasible();
  }

  add(pattern: Pattern): void {
    this.rows.putEntries(pattern, this.basis.columns);
    this.basis.columns.finish(this.model.kinds[pattern.stock].cost / this.costScale);
    this.patterns.push(pattern);
  }

  optimise(): void {
    const { basis } = this;
    const maxPivots = 200 + 10 * basis.rows;
    for (let attempt = 0; attempt < 5; attempt++) {
      if (attempt > 0 || basis.pivotsSinceFactoring > maxPivots) {
        basis.refactor();
        this.makeFeasible();
      }
      if (primalSimplex(basis, maxPivots)) break;
    }
  }

  /** Box-step stabilisation: the costs of the artificial variables bound the duals, which saves most pricing rounds. */
  boxDuals(boxSize: number): void {
    const { rows, duals, columns } = this.basis;
    const { sizes } = this.model;
    for (let row = 0; row < rows; row++) {
      const share = this.rows.names[row] < sizes.length ? 0.1 + sizes[this.rows.names[row]] / sizes[0] : 2;
      columns.cost[rows + row] = Math.max(0, duals[row]) + boxSize * share;
    }
  }

  /** Whether some row is met only by its artificial variable. */
  hasBasicArtificial(): boolean {
    const { rows, basic, values } = this.basis;
    for (let r = 0; r < rows; r++) if (basic[r] >= rows && basic[r] < 2 * rows && values[r] > ZERO) return true;
    return false;
  }

  /** In the model's costs. */
  objective(): number {
    const { rows, duals } = this.basis;
    let sum = 0;
    for (let row = 0; row < rows; row++) sum += duals[row] * this.rows.rightSide[row];
    return sum * this.costScale;
  }

  /** Σ dual·right side for the duals of `prices`, rounded down. */
  dualValue(): number {
    const terms = this.rows.names.map((name, row) => this.dual(name) * this.rows.rightSide[row]);
    return terms.reduce((sum, term) => sum + term - SAFETY * Math.abs(term), 0);
  }

  prices(): DualPrices {
    const { values, thresholds } = this;
    const { demands, maxUsed, cuts, constraints } = this.rows.problem;
    for (let i = 0; i < values.length; i++) values[i] = this.dual(i);
    for (let k = 0; k < thresholds.length; k++) {
      const countDual = this.dual(this.rows.minUsedName(k)) - this.dual(this.rows.maxUsedName(k));
      const cost = this.model.kinds[k].cost / this.costScale;
      thresholds[k] = maxUsed[k] === 0 ? Infinity : cost - countDual - this.kindBonus(k);
    }
    const bonuses = constraints
      .map(({ prefix, weights }, t) => ({ prefix, weights, dual: this.dual(this.rows.firstConstraint + t) }))
      .filter(({ prefix, dual }) => dual > 0 && prefix.items.length > 0);
    const penalties = cuts
      .map((cut, c) => ({ cut, dual: this.dual(this.rows.firstCut + c) }))
      .filter(({ dual }) => dual > 0);
    return { demands, values, thresholds, bonuses, penalties };
  }

  /** The value that any plan must hold, rounded down. Also adds each kind's bonus to `maxValues`, rounded up. */
  requiredValue(maxValues: Float64Array): number {
    let required = 0;
    let magnitude = 0;
    let constraintDuals = 0;
    this.rows.names.forEach((name, row) => {
      if (name >= this.values.length && name < this.rows.firstCut) return;
      const term = this.dual(name) * this.rows.rightSide[row];
      required += term;
      magnitude += Math.abs(term);
      if (name >= this.rows.firstCut) constraintDuals += this.dual(name);
    });
    // No side constraint has a weight beyond ±1.
    for (let k = 0; k < maxValues.length; k++)
      maxValues[k] += this.kindBonus(k) + SAFETY * (maxValues[k] + constraintDuals);
    return required - SAFETY * magnitude;
  }

  /** Drops the patterns of the highest reduced cost, once there are many. */
  prune(): void {
    const { rows, reducedCosts, columns, isBasic } = this.basis;
    const keep = 50 + 3 * rows;
    if (this.patterns.length < 1.5 * keep) return;
    const worst = reducedCosts.slice(2 * rows, columns.count).sort()[keep];
    const kept: number[] = [];
    for (let j = 0; j < columns.count; j++) {
      if (j < 2 * rows || isBasic[j] || reducedCosts[j] <= Math.max(worst, ZERO)) kept.push(j);
    }
    this.patterns = kept.slice(2 * rows).map((j) => this.patterns[j - 2 * rows]);
    this.basis.keepColumns(kept);
  }

  /** The basic solution for the true right sides. */
  usages(): PatternUsage[] {
    const { rows, basic, inverse, scratch: counts, effort } = this.basis;
    inverse.solve(this.rows.rightSide, counts);
    effort.work += 2 * inverse.solveWork;
    const usages: PatternUsage[] = [];
    for (let r = 0; r < rows; r++) {
      if (basic[r] < 2 * rows || counts[r] < ZERO) continue;
      usages.push({ pattern: this.patterns[basic[r] - 2 * rows], count: counts[r] });
    }
    return usages;
  }

  warmStart(): WarmStart {
    const { rows, isBasic } = this.basis;
    const patterns = this.patterns.filter((_, n) => isBasic[2 * rows + n]);
    const basic = patterns.length;
    this.patterns.forEach((pattern, n) => isBasic[2 * rows + n] || patterns.push(pattern));
    const tight = this.rows.rowOf.map((row) => row >= 0 && !isBasic[row]);
    return { patterns, basic, tight, duals: this.rows.rowOf.map((_, name) => this.dual(name)) };
  }

  private dual(name: number): number {
    const row = this.rows.rowOf[name];
    return row >= 0 && this.basis.duals[row] > 1e-13 ? this.basis.duals[row] : 0;
  }

  /** What the side constraints without a prefix add to the value of every pattern of a kind. */
  private kindBonus(kind: number): number {
    const { constraints } = this.rows.problem;
    let bonus = 0;
    for (let t = 0; t < constraints.length; t++) {
      if (constraints[t].prefix.items.length === 0)
        bonus += constraints[t].weights[kind] * this.dual(this.rows.firstConstraint + t);
    }
    return bonus;
  }

  private makeFeasible(): void {
    const { basis } = this;
    if (dualSimplex(basis, 100 + 10 * basis.rows)) return;
    // The surplus and artificial variables alone always make a feasible basis.
    basis.factor(this.rows.names.map((_, row) => (basis.rightSide[row] > 0 ? basis.rows + row : row)));
  }
}
