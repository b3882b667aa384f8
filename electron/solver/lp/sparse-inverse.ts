// B⁻¹ as sparse factors L and U, which Forrest and Tomlin's update keeps up with the pivots.
import type { Effort } from '../problem/effort.ts';
import { SparseColumns } from './columns.ts';
import { VACANT, type BasisInverse } from './inverse.ts';
import { factorise, NEGLIGIBLE, type LuFactors, type SparseVector } from './lu-factors.ts';

const MAX_UPDATES = 100;
/** An update finds its pivot in two ways. If they differ by more than this share, rounding error has built up. */
const MAX_DRIFT = 1e-9;
/** An update with a larger multiple of a row loses too many digits. */
const MAX_MULTIPLE = 1e3;

export class SparseInverse implements BasisInverse {
  direction = new Float64Array(0);
  row = new Float64Array(0);
  private readonly effort: Effort;
  private columns = new SparseColumns();
  private basic: Int32Array = new Int32Array(0);
  private factors!: LuFactors;
  /** By basis position: its pivot row in the factors. */
  private pivotRows = new Int32Array(0);
  /** Each update adds multiples of other rows to one row. */
  private readonly updates = new SparseColumns();
  private readonly updatedRows: number[] = [];
  /** What the update needs: the last `transform` before U, and the last `readRow` after U. */
  private spike = new Float64Array(0);
  private rowOfU = new Float64Array(0);
  private scratch = new Float64Array(0);

  constructor(effort: Effort) {
    this.effort = effort;
  }

  get solveWork(): number {
    const { lower, upper } = this.factors;
    return 6 * this.basic.length + lower.entries + upper.entries + this.updates.entries;
  }

  get transformWork(): number {
    return this.solveWork;
  }

  factor(columns: SparseColumns, wanted: readonly number[], spare: readonly number[], basic: Int32Array): void {
    const size = basic.length;
    [this.columns, this.basic] = [columns, basic];
    if (this.row.length !== size) {
      const vector = (): Float64Array<ArrayBuffer> => new Float64Array(size);
      [this.direction, this.row, this.spike, this.rowOfU, this.scratch] = Array.from({ length: 5 }, vector);
      this.pivotRows = new Int32Array(size);
    }
    const vectors = wanted.map((column) => this.vectorOf(column));
    const factors = factorise(size, vectors, this.effort);
    const spareOf = new Map(spare.map((column) => [columns.row[columns.start[column]], column]));
    for (let row = 0; row < size; row++) {
      this.pivotRows[row] = row;
      if (factors.columnOf[row] >= 0) {
        basic[row] = wanted[factors.columnOf[row]];
        continue;
      }
      // No step of L starts from a row without a pivot, so its unit column passes through unchanged.
      basic[row] = spareOf.get(row) ?? VACANT;
      factors.order.push(row);
      factors.diagonal[row] = basic[row] === VACANT ? 1 : columns.value[columns.start[basic[row]]];
      factors.upperOf[row] = factors.upper.count;
      factors.upper.finish(0);
    }
    this.adopt(factors);
  }

  transform({ start, row, value }: SparseColumns, column: number): void {
    const x = this.scratch.fill(0);
    for (let e = start[column]; e < start[column + 1]; e++) x[row[e]] = value[e];
    this.throughLower(x);
    this.spike.set(x);
    this.throughUpper(x, this.direction);
  }

  squaredDirection(): number {
    const { direction } = this;
    let sum = 0;
    for (let r = 0; r < direction.length; r++) sum += direction[r] * direction[r];
    return sum;
  }

  readRow(position: number): void {
    const y = this.row.fill(0);
    y[this.pivotRows[position]] = 1;
    this.leftThroughUpper(y, this.factors.order.indexOf(this.pivotRows[position]));
    this.rowOfU.set(y);
    this.leftThroughLower(y);
  }

  pivot(position: number): void {
    const { spike, rowOfU, updates } = this;
    const { order, diagonal, upper, upperOf } = this.factors;
    const pivotRow = this.pivotRows[position];
    // The old column leaves U. The other rows clear its row, which then goes last with the new column.
    const { start, row, value } = upper;
    value.fill(0, start[upperOf[pivotRow]], start[upperOf[pivotRow] + 1]);
    for (let e = start[upperOf[pivotRow]], end = upper.entries; e < end; e++) if (row[e] === pivotRow) value[e] = 0;
    let pivot = spike[pivotRow];
    let largest = 0;
    for (let r = 0; r < spike.length; r++) {
      if (r === pivotRow) continue;
      const multiple = rowOfU[r] * diagonal[pivotRow];
      pivot += multiple * spike[r];
      largest = Math.max(largest, Math.abs(multiple));
      if (Math.abs(multiple) > NEGLIGIBLE) updates.put(r, multiple);
      if (Math.abs(spike[r]) > NEGLIGIBLE) upper.put(r, spike[r]);
    }
    upperOf[pivotRow] = upper.count;
    upper.finish(0);
    updates.finish(0);
    this.updatedRows.push(pivotRow);
    order.splice(order.indexOf(pivotRow), 1);
    order.push(pivotRow);
    const expected = diagonal[pivotRow] * this.direction[position];
    diagonal[pivotRow] = pivot || expected;
    const isInexact = largest > MAX_MULTIPLE || Math.abs(pivot / expected - 1) > MAX_DRIFT;
    if (isInexact || updates.count % MAX_UPDATES === 0) this.renew();
    this.effort.spend(3 * this.solveWork);
  }

  solve(vector: ArrayLike<number>, result: Float64Array): void {
    const x = this.scratch;
    for (let r = 0; r < x.length; r++) x[r] = vector[r];
    this.throughLower(x);
    this.throughUpper(x, result);
  }

  solveLeft(vector: Float64Array, result: Float64Array): void {
    const { scratch: y, pivotRows } = this;
    for (let r = 0; r < y.length; r++) y[pivotRows[r]] = vector[r];
    this.leftThroughUpper(y, 0);
    this.leftThroughLower(y);
    result.set(y);
  }

  squaredRowNorms(result: Float64Array): void {
    result.fill(1, 0, this.basic.length);
  }

  /** New factors of the same basis. If it seems singular, the old ones stay. */
  private renew(): void {
    const vectors = Array.from(this.basic, (column, position) =>
      column === VACANT ? { rows: [position], values: [1] } : this.vectorOf(column),
    );
    const factors = factorise(vectors.length, vectors, this.effort);
    if (factors.order.length < vectors.length) return;
    for (const row of factors.order) this.pivotRows[factors.columnOf[row]] = row;
    this.adopt(factors);
  }

  private adopt(factors: LuFactors): void {
    this.factors = factors;
    this.updates.clear();
    this.updatedRows.length = 0;
  }

  private vectorOf(column: number): SparseVector {
    const { start, row, value } = this.columns;
    const vector: SparseVector = { rows: [], values: [] };
    for (let e = start[column]; e < start[column + 1]; e++) {
      vector.rows.push(row[e]);
      vector.values.push(value[e]);
    }
    return vector;
  }

  private throughLower(x: Float64Array): void {
    const { updates, updatedRows } = this;
    const { lower, lowerRows } = this.factors;
    for (let k = 0; k < lowerRows.length; k++) if (x[lowerRows[k]] !== 0) lower.addTo(x, k, -x[lowerRows[k]]);
    for (let k = 0; k < updatedRows.length; k++) x[updatedRows[k]] += updates.dot(x, k);
  }

  private throughUpper(x: Float64Array, result: Float64Array): void {
    const { pivotRows } = this;
    const { order, diagonal, upper, upperOf } = this.factors;
    for (let k = order.length - 1; k >= 0; k--) {
      const row = order[k];
      if (x[row] > NEGLIGIBLE || x[row] < -NEGLIGIBLE) upper.addTo(x, upperOf[row], -(x[row] /= diagonal[row]));
      else x[row] = 0;
    }
    for (let r = 0; r < pivotRows.length; r++) result[r] = x[pivotRows[r]];
  }

  /** `y` is 0 in the rows before `from` in the order. */
  private leftThroughUpper(y: Float64Array, from: number): void {
    const { order, diagonal, upper, upperOf } = this.factors;
    for (let k = from; k < order.length; k++) {
      const row = order[k];
      const rest = y[row] - upper.dot(y, upperOf[row]);
      y[row] = rest > NEGLIGIBLE || rest < -NEGLIGIBLE ? rest / diagonal[row] : 0;
    }
  }

  private leftThroughLower(y: Float64Array): void {
    const { updates, updatedRows } = this;
    const { lower, lowerRows } = this.factors;
    for (let k = updatedRows.length - 1; k >= 0; k--)
      if (y[updatedRows[k]] !== 0) updates.addTo(y, k, y[updatedRows[k]]);
    for (let k = lowerRows.length - 1; k >= 0; k--) y[lowerRows[k]] -= lower.dot(y, k);
  }
}
