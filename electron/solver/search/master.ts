// The restricted master program: a subproblem's rows over the patterns known so far, in the simplex method's terms.
import type { Pattern, Usage } from '../problem.ts';
import { SAFETY } from './cover-bound.ts';
import { withinDemand } from './cut-from.ts';
import type { Effort } from './effort.ts';
import { Basis } from './lp/basis.ts';
import { dualSimplex } from './lp/dual-simplex.ts';
import { primalSimplex } from './lp/primal-simplex.ts';
import { wholeProblem, type Model, type Subproblem } from './model.ts';
import type { Prices } from './pricing/prices.ts';
import { Rows } from './rows.ts';

/** Where a solve starts from. Any will do; the nearer to the answer, the sooner it ends. */
export interface WarmStart {
  /** The first `basic` of them are tried as the basis. */
  patterns: Pattern[];
  basic: number;
  /** By row name. Missing ones are 0. */
  duals: number[];
  /** By row name: whether its surplus variable is outside the basis. */
  tight: boolean[];
}

/** Right sides are eased by about this much, at random, so that no pivot is degenerate. */
const EASING = 1e-7;
const ZERO = 1e-9;

export class Master {
  readonly basis: Basis;
  /** The program's costs are the model's divided by this. */
  readonly costScale: number;
  rows: Rows;
  private patterns: Pattern[] = [];
  private readonly model: Model;
  private readonly values: Float64Array;
  private readonly thresholds: Float64Array;

  constructor(model: Model, effort: Effort) {
    this.model = model;
    this.basis = new Basis(effort);
    this.costScale = Math.max(1, ...model.kinds.map((kind) => kind.cost));
    this.rows = new Rows(model, wholeProblem(model));
    this.values = new Float64Array(model.sizes.length);
    this.thresholds = new Float64Array(model.kinds.length);
  }

  /** Sets the program up and finds a feasible basis. No dual may rise more than `headroom` above its start. */
  load(problem: Subproblem, start: WarmStart, headroom: number): void {
    const { basis } = this;
    const { names, rightSide } = (this.rows = new Rows(this.model, problem));
    const rows = names.length;
    basis.reset(rows);
    const wanted: number[] = [];
    for (let row = 0; row < rows; row++) {
      basis.rightSide[row] = rightSide[row] - EASING * (1 + basis.effort.random());
      basis.duals[row] = start.duals[names[row]] ?? 0;
      if (!start.tight[names[row]]) wanted.push(row);
    }
    this.capDuals(headroom);
    this.patterns = [];
    for (let n = 0; n < start.patterns.length; n++) {
      const pattern = start.patterns[n];
      if (problem.most[pattern.bar] === 0 || !withinDemand(pattern, problem.demands)) continue;
      if (n < start.basic) wanted.push(basis.columns.count);
      this.add(pattern);
    }
    for (let row = 0; row < rows; row++) if (basis.duals[row] < ZERO && start.tight[names[row]]) wanted.push(row);
    basis.effort.spend(2000 + 40 * start.patterns.length);
    basis.factor(wanted);
    this.makeFeasible();
  }

  add(pattern: Pattern): void {
    this.rows.putEntries(pattern, this.basis.columns);
    this.basis.columns.finish(this.model.kinds[pattern.bar].cost / this.costScale);
    this.patterns.push(pattern);
  }

  optimise(): void {
    const { basis } = this;
    const mostPivots = 200 + 10 * basis.rows;
    for (let attempt = 0; attempt < 5; attempt++) {
      if (attempt > 0 || basis.pivotsSinceFactoring > mostPivots) {
        basis.refactor();
        this.makeFeasible();
      }
      if (primalSimplex(basis, mostPivots)) break;
    }
  }

  /** Holding the duals in a box stops them swinging, and saves most of the pricing rounds. */
  capDuals(headroom: number): void {
    const { rows, duals, columns } = this.basis;
    const { sizes } = this.model;
    for (let row = 0; row < rows; row++) {
      const share = this.rows.names[row] < sizes.length ? 0.1 + sizes[this.rows.names[row]] / sizes[0] : 2;
      columns.cost[rows + row] = Math.max(0, duals[row]) + headroom * share;
    }
  }

  /** Whether some row is met only by its artificial variable. */
  leansOnCaps(): boolean {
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

  prices(): Prices {
    const { values, thresholds } = this;
    const { demands, most, cuts, tallies } = this.rows.problem;
    for (let i = 0; i < values.length; i++) values[i] = this.dual(i);
    for (let k = 0; k < thresholds.length; k++) {
      const countDual = this.dual(this.rows.leastName(k)) - this.dual(this.rows.mostName(k));
      const cost = this.model.kinds[k].cost / this.costScale;
      thresholds[k] = most[k] === 0 ? Infinity : cost - countDual - this.barBonus(k);
    }
    const bonuses = tallies
      .map(({ prefix, weights }, t) => ({ prefix, weights, dual: this.dual(this.rows.firstTally + t) }))
      .filter(({ prefix, dual }) => dual > 0 && prefix.items.length > 0);
    const penalties = cuts
      .map((cut, c) => ({ cut, dual: this.dual(this.rows.firstCut + c) }))
      .filter(({ dual }) => dual > 0);
    return { demands, values, thresholds, bonuses, penalties };
  }

  /** Turns pricing's ceilings into all that a bar can be worth, and returns what the rows require, both on the safe side. */
  worthRequired(ceilings: Float64Array): number {
    let required = 0;
    let magnitude = 0;
    let tallyDuals = 0;
    this.rows.names.forEach((name, row) => {
      if (name >= this.values.length && name < this.rows.firstCut) return;
      const term = this.dual(name) * this.rows.rightSide[row];
      required += term;
      magnitude += Math.abs(term);
      if (name >= this.rows.firstCut) tallyDuals += this.dual(name);
    });
    // No tally has a weight beyond ±1.
    for (let k = 0; k < ceilings.length; k++) ceilings[k] += this.barBonus(k) + SAFETY * (ceilings[k] + tallyDuals);
    return required - SAFETY * magnitude;
  }

  /** Drops the patterns that are furthest from entering, once there are many. */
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
  usages(): Usage[] {
    const { rows, basic, inverse, scratch: counts, effort } = this.basis;
    inverse.solve(this.rows.rightSide, counts);
    effort.work += (rows * rows) >> 2;
    const usages: Usage[] = [];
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

  /** What the tallies without a prefix pay for any bar of a kind. */
  private barBonus(kind: number): number {
    const { tallies } = this.rows.problem;
    let bonus = 0;
    for (let t = 0; t < tallies.length; t++) {
      if (tallies[t].prefix.items.length === 0) bonus += tallies[t].weights[kind] * this.dual(this.rows.firstTally + t);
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
