// The state of a revised simplex for  min c·x, A·x − s + t = b, all ≥ 0.
// Columns 0…n−1 are the surplus variables s, and n…2n−1 the artificial ones t, whose costs bound the duals.
import type { Effort } from '../problem/effort.ts';
import { SparseColumns } from './columns.ts';
import { DenseInverse } from './dense-inverse.ts';
import { VACANT, type BasisInverse } from './inverse.ts';
import { SparseInverse } from './sparse-inverse.ts';

/** Up to here, vector instructions on the whole inverse are quicker than factors that skip its zeros. */
const MAX_DENSE_ROWS = 300;

export class Basis {
  rows = 0;
  readonly columns = new SparseColumns();
  inverse: BasisInverse;
  readonly effort: Effort;
  /** By row. */
  rightSide = new Float64Array(0);
  duals = new Float64Array(0);
  /** By basis position. */
  basic = new Int32Array(0);
  values = new Float64Array(0);
  scratch = new Float64Array(0);
  /** By column. */
  isBasic = new Uint8Array(0);
  reducedCosts = new Float64Array(0);
  pivotRow = new Float64Array(0);
  weights = new Float64Array(0);
  pivotsSinceFactoring = 0;

  constructor(effort: Effort) {
    this.effort = effort;
    this.inverse = new DenseInverse(effort);
  }

  /** Starts an empty program. The caller fills in `rightSide`, `duals` and the artificial costs. */
  reset(rows: number): void {
    this.rows = rows;
    const Inverse = rows > MAX_DENSE_ROWS ? SparseInverse : DenseInverse;
    if (!(this.inverse instanceof Inverse)) this.inverse = new Inverse(this.effort);
    if (this.basic.length < rows) {
      this.rightSide = new Float64Array(2 * rows);
      this.duals = new Float64Array(2 * rows);
      this.values = new Float64Array(2 * rows);
      this.scratch = new Float64Array(2 * rows);
      this.basic = new Int32Array(2 * rows);
    }
    this.columns.clear();
    for (let j = 0; j < 2 * rows; j++) {
      this.columns.put(j % rows, j < rows ? -1 : 1);
      this.columns.finish(0);
    }
  }

  /** Builds B⁻¹ from as many of the wanted columns as are independent, and then from the spare surplus variables. */
  factor(wanted: readonly number[], spare: readonly number[] = []): void {
    const { rows, inverse, basic, columns } = this;
    this.fitColumns();
    this.isBasic.fill(0);
    inverse.factor(columns, wanted, spare, basic.subarray(0, rows));
    for (let r = 0; r < rows; r++) if (basic[r] !== VACANT) this.isBasic[basic[r]] = 1;
    inverse.solve(this.rightSide, this.values);
    this.pivotsSinceFactoring = 0;
  }

  /** Rebuilds B⁻¹, to remove the rounding error that pivots have built up. */
  refactor(): void {
    this.factor(Array.from(this.basic.subarray(0, this.rows)).filter((j) => j !== VACANT));
  }

  /** π = c_B·B⁻¹ */
  computeDuals(): void {
    for (let r = 0; r < this.rows; r++) this.duals[r] = this.columns.cost[this.basic[r]];
    this.inverse.solveLeft(this.duals, this.duals);
    this.effort.spend(2 * this.inverse.solveWork);
  }

  /** d = c − π·A */
  computeReducedCosts(): void {
    this.fitColumns();
    const { columns, reducedCosts, isBasic } = this;
    columns.multiply(this.duals, reducedCosts);
    for (let j = 0; j < columns.count; j++) reducedCosts[j] = isBasic[j] ? 0 : columns.cost[j] - reducedCosts[j];
  }

  /** Row `position` of B⁻¹·A. */
  computePivotRow(position: number): void {
    this.inverse.readRow(position);
    this.columns.multiply(this.inverse.row, this.pivotRow);
    this.effort.spend(3 * this.columns.start[this.columns.count]);
  }

  /** Exchanges two columns, given the entering one's direction and the leaving one's pivot row. */
  exchange(entering: number, position: number): void {
    const { rows, values, reducedCosts, pivotRow, inverse } = this;
    const { direction } = inverse;
    const step = values[position] / direction[position];
    for (let r = 0; r < rows; r++) values[r] -= step * direction[r];
    values[position] = step;
    const dualStep = reducedCosts[entering] / direction[position];
    for (let j = 0, { count } = this.columns; j < count; j++) reducedCosts[j] -= dualStep * pivotRow[j];
    reducedCosts[entering] = 0;
    if (this.basic[position] !== VACANT) this.isBasic[this.basic[position]] = 0;
    this.basic[position] = entering;
    this.isBasic[entering] = 1;
    this.pivotsSinceFactoring++;
    inverse.pivot(position);
  }

  /** Drops all but the listed columns, which ascend and include the basic ones. */
  keepColumns(kept: readonly number[]): void {
    const moved = this.pivotRow;
    kept.forEach((j, position) => (moved[j] = position));
    this.columns.keep(kept);
    this.isBasic.fill(0);
    for (let r = 0; r < this.rows; r++) this.isBasic[(this.basic[r] = moved[this.basic[r]])] = 1;
  }

  private fitColumns(): void {
    const room = this.columns.cost.length;
    if (this.isBasic.length === room) return;
    const isBasic = new Uint8Array(room);
    isBasic.set(this.isBasic);
    this.isBasic = isBasic;
    this.reducedCosts = new Float64Array(room);
    this.pivotRow = new Float64Array(room);
    this.weights = new Float64Array(room);
  }
}
