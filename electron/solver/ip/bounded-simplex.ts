// The dual simplex method for  min c·x, A·x − s = 0,  where every x and every row sum s lies between two bounds.
// With both bounds finite any basis is dual feasible, so a search can change bounds at will and go on from where it is.
import { SparseColumns } from '../lp/columns.ts';
import { SparseInverse } from '../lp/sparse-inverse.ts';
import type { Effort } from '../problem/effort.ts';

/** least ≤ Σ values·x ≤ most */
export interface LinearRow {
  variables: number[];
  values: number[];
  least: number;
  most: number;
}

const VALUE_TOLERANCE = 1e-7;
const COST_TOLERANCE = 1e-8;
const MIN_PIVOT = 1e-7;
/** Far above the rounding error of the sums behind a bound, as a share of their terms. */
const SAFETY = 1e-13;

export class BoundedSimplex {
  readonly rows: readonly LinearRow[];
  /** The variables are the x, and then the sum of each row. */
  readonly firstSum: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly values: Float64Array;
  readonly reducedCosts: Float64Array;
  readonly isBasic: Uint8Array;
  readonly basic: Int32Array;
  readonly inverse: SparseInverse;
  /** The row of B⁻¹·A last given to `computePivotRow`, for the live variables. */
  readonly pivotRow: Float64Array;
  /** The variables that were not fixed at 0 when the last solve began. */
  live: number[] = [];
  private readonly costs: Float64Array;
  /** The costs, each a little higher at random, which breaks the ties on which the method would stall. */
  private readonly noisyCosts: Float64Array;
  private readonly columns = new SparseColumns();
  private readonly byRows = new SparseColumns();
  /** By basis position: squared norms of the rows of B⁻¹, for steepest edge. */
  private readonly norms: Float64Array;
  private readonly scratch: Float64Array;
  private readonly effort: Effort;
  private passWork = 0;

  constructor(
    costs: readonly number[],
    noise: readonly number[],
    rows: readonly LinearRow[],
    basis: number[],
    effort: Effort,
  ) {
    const count = costs.length + rows.length;
    const byVariable = (): Float64Array => new Float64Array(count);
    [this.rows, this.firstSum, this.effort] = [rows, costs.length, effort];
    [this.lower, this.upper, this.values] = [byVariable(), byVariable(), byVariable()];
    [this.reducedCosts, this.pivotRow, this.costs, this.noisyCosts] = Array.from({ length: 4 }, byVariable);
    this.costs.set(costs);
    this.noisyCosts.set(costs.map((cost, j) => cost + noise[j]));
    this.isBasic = new Uint8Array(count);
    this.basic = new Int32Array(rows.length);
    this.norms = new Float64Array(rows.length).fill(1);
    this.scratch = new Float64Array(rows.length);
    const entries = costs.map((): number[] => []);
    rows.forEach(({ variables, values }, row) => {
      for (let n = 0; n < variables.length; n++) {
        entries[variables[n]].push(row, values[n]);
        this.byRows.put(variables[n], values[n]);
      }
      this.byRows.put(costs.length + row, -1);
      this.byRows.finish(0);
    });
    for (const column of [...entries, ...rows.map((_, row) => [row, -1])]) {
      for (let e = 0; e < column.length; e += 2) this.columns.put(column[e], column[e + 1]);
      this.columns.finish(0);
    }
    rows.forEach(
      ({ least, most }, row) => ([this.lower[costs.length + row], this.upper[costs.length + row]] = [least, most]),
    );
    effort.spend(30 * this.columns.entries + 100 * count);
    this.inverse = new SparseInverse(effort);
    this.inverse.factor(
      this.columns,
      basis,
      rows.map((_, row) => costs.length + row),
      this.basic,
    );
    for (const j of this.basic) this.isBasic[j] = 1;
  }

  /**
   * A lower bound on c·x within the present bounds, which holds whatever the rounding error in the pivots.
   * It ends early at `cutoff` or after `maxPivots`. `solved` tells that `values` are the optimum.
   */
  solve(cutoff: number, maxPivots: number): { bound: number; solved: boolean } {
    let objective = this.restart();
    for (let pivots = 0; pivots < maxPivots; pivots++) {
      const position = this.mostInfeasible();
      if (position < 0) return { bound: this.safeBound(), solved: true };
      if (objective > cutoff) {
        const bound = this.safeBound();
        if (bound > cutoff) return { bound, solved: false };
        objective = this.restart() - (objective - bound);
        continue;
      }
      const leaving = this.basic[position];
      const target = this.values[leaving] < this.lower[leaving] ? this.lower[leaving] : this.upper[leaving];
      const excess = this.values[leaving] - target;
      this.computePivotRow(position);
      const entering = this.enteringVariable(Math.sign(excess));
      if (entering < 0) return { bound: this.isInfeasible() ? Infinity : this.safeBound(), solved: false };
      this.inverse.transform(this.columns, entering);
      if (Math.abs(this.inverse.direction[position]) < MIN_PIVOT / 2) break;
      objective += Math.abs((excess * this.reducedCosts[entering]) / this.pivotRow[entering]);
      this.exchange(entering, position, target);
    }
    return { bound: this.safeBound(), solved: false };
  }

  computePivotRow(position: number): void {
    this.inverse.readRow(position);
    this.multiply(this.inverse.row, this.pivotRow);
  }

  /** products[j] = vector · column j, for the live variables. It goes by rows where that is less work. */
  private multiply(vector: Float64Array, products: Float64Array): void {
    const { columns, byRows, live } = this;
    let work = 0;
    for (let r = 0; r < vector.length; r++) if (vector[r] !== 0) work += byRows.start[r + 1] - byRows.start[r];
    if (work < this.passWork) {
      products.fill(0);
      for (let r = 0; r < vector.length; r++) if (vector[r] !== 0) byRows.addTo(products, r, vector[r]);
    } else for (let n = 0; n < live.length; n++) products[live[n]] = columns.dot(vector, live[n]);
    this.effort.spend(Math.min(work, this.passWork) + 4 * live.length);
  }

  /** Puts every variable outside the basis at the bound that its reduced cost asks for. Returns the objective. */
  private restart(): number {
    const { lower, upper, values, reducedCosts, isBasic, columns, scratch, basic } = this;
    const live: number[] = (this.live = []);
    let work = 0;
    for (let j = 0; j < values.length; j++) {
      if (lower[j] === 0 && upper[j] === 0) {
        values[j] = 0;
        continue;
      }
      live.push(j);
      work += 5 + columns.start[j + 1] - columns.start[j];
    }
    this.passWork = work;
    this.price(this.noisyCosts);
    scratch.fill(0);
    for (const j of live) {
      if (isBasic[j]) continue;
      const indifferent = Math.abs(reducedCosts[j]) < 10 * COST_TOLERANCE;
      values[j] = (indifferent ? values[j] >= upper[j] : reducedCosts[j] < 0) ? upper[j] : lower[j];
      if (values[j] !== 0) columns.addTo(scratch, j, -values[j]);
    }
    this.inverse.solve(scratch, scratch);
    for (let r = 0; r < basic.length; r++) values[basic[r]] = scratch[r];
    let objective = 0;
    for (const j of live) objective += this.noisyCosts[j] * values[j];
    return objective;
  }

  /** Fills in the reduced costs of `costs`, at the duals of the noisy ones. */
  private price(costs: Float64Array): void {
    const { basic, scratch: duals, reducedCosts, live } = this;
    for (let r = 0; r < basic.length; r++) duals[r] = this.noisyCosts[basic[r]];
    this.inverse.solveLeft(duals, duals);
    this.multiply(duals, reducedCosts);
    for (let n = 0; n < live.length; n++) reducedCosts[live[n]] = costs[live[n]] - reducedCosts[live[n]];
    this.effort.spend(costs.length + 2 * this.inverse.solveWork);
  }

  /** For any duals, c·x is Σ reduced cost·value over all variables, and no term is less than at one of its bounds. */
  private safeBound(): number {
    const { lower, upper, reducedCosts } = this;
    this.price(this.costs);
    let bound = 0;
    let magnitude = 0;
    for (const j of this.live) {
      bound += reducedCosts[j] * (reducedCosts[j] < 0 ? upper[j] : lower[j]);
      magnitude += (this.costs[j] + Math.abs(reducedCosts[j])) * Math.max(upper[j], -lower[j]);
    }
    return bound - SAFETY * magnitude || 0;
  }

  /** The pivot row sums to 0 in every solution. True if it cannot within the bounds. */
  private isInfeasible(): boolean {
    const { lower, upper, pivotRow } = this;
    let [least, most, margin] = [0, 0, 1e-9];
    for (const j of this.live) {
      least += pivotRow[j] * (pivotRow[j] < 0 ? upper[j] : lower[j]);
      most += pivotRow[j] * (pivotRow[j] < 0 ? lower[j] : upper[j]);
      margin += SAFETY * (1 + Math.abs(pivotRow[j])) * Math.max(upper[j], -lower[j]);
    }
    return least > margin || most < -margin;
  }

  private mostInfeasible(): number {
    const { basic, values, lower, upper, norms } = this;
    let position = -1;
    let steepest = 0;
    for (let r = 0; r < basic.length; r++) {
      const j = basic[r];
      const excess = Math.max(lower[j] - values[j], values[j] - upper[j]);
      if (excess <= VALUE_TOLERANCE || excess * excess <= steepest * norms[r]) continue;
      steepest = (excess * excess) / norms[r];
      position = r;
    }
    return position;
  }

  /** Harris's ratio test. `sign` is that of the leaving variable's excess. */
  private enteringVariable(sign: number): number {
    const { pivotRow, reducedCosts, isBasic, lower, upper, values, live } = this;
    const candidates: number[] = [];
    let longestStep = Infinity;
    for (let n = 0; n < live.length; n++) {
      const j = live[n];
      const side = values[j] === upper[j] ? -1 : 1;
      const pivot = side * sign * pivotRow[j];
      if (pivot <= MIN_PIVOT || isBasic[j] || lower[j] === upper[j]) continue;
      const cost = side * reducedCosts[j];
      if (cost > longestStep * pivot) continue;
      longestStep = Math.min(longestStep, (Math.max(cost, 0) + COST_TOLERANCE) / pivot);
      candidates.push(j);
    }
    let entering = -1;
    for (const j of candidates) {
      const pivot = Math.abs(pivotRow[j]);
      if ((values[j] === upper[j] ? -1 : 1) * reducedCosts[j] > longestStep * pivot) continue;
      if (entering < 0 || pivot > Math.abs(pivotRow[entering])) entering = j;
    }
    return entering;
  }

  private exchange(entering: number, position: number, target: number): void {
    const { basic, values, reducedCosts, pivotRow, inverse, norms, scratch, live } = this;
    const { direction } = inverse;
    const leaving = basic[position];
    const step = (values[leaving] - target) / direction[position];
    inverse.solve(inverse.row, scratch);
    const norm = scratch[position];
    for (let r = 0; r < basic.length; r++) {
      values[basic[r]] -= step * direction[r];
      const ratio = direction[r] / direction[position];
      norms[r] = Math.max(norms[r] + ratio * (ratio * norm - 2 * scratch[r]), 1e-4);
    }
    norms[position] = norm / direction[position] ** 2;
    const isOnItsSide = reducedCosts[entering] * (values[entering] === this.upper[entering] ? -1 : 1) > 0;
    const dualStep = isOnItsSide ? reducedCosts[entering] / pivotRow[entering] : 0;
    for (let n = 0; n < live.length; n++) reducedCosts[live[n]] -= dualStep * pivotRow[live[n]];
    reducedCosts[entering] = 0;
    values[entering] += step;
    values[leaving] = target;
    this.isBasic[leaving] = 0;
    this.isBasic[(basic[position] = entering)] = 1;
    this.effort.work += inverse.solveWork;
    inverse.pivot(position);
  }
}
