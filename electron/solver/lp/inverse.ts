import { CELL, Workspace } from '../kernels/workspace.ts';
import type { SparseColumns } from './columns.ts';

const NEGLIGIBLE = 1e-12;

// Every solve begins by building its inverse, so all can share one workspace.
const workspace = new Workspace();
const { addScaled, addSquares, dot } = workspace.kernels;

/** B⁻¹, dense. It is stored by columns, so that B⁻¹·a for a sparse a and a pivot are sums of whole columns. */
export class BasisInverse {
  private size = 0;
  /** Cells per column, padded for the kernels. Two columns of scratch come first: the direction, and any vector. */
  private stride = 0;
  private cells = workspace.reserve(0);
  /** The row last given to `readRow`. */
  row = new Float64Array(0);

  /** B⁻¹·a for the column last given to `transform`. */
  get direction(): Float64Array {
    return this.cells;
  }

  resetToIdentity(size: number): void {
    this.size = size;
    // An odd number of cache lines, so that the cells of a row do not compete for the same cache sets.
    const stride = (this.stride = size < 32 ? (size + 4) & ~3 : ((size + 7) & ~7) | 8);
    const cells = (this.cells = workspace.reserve((size + 2) * stride));
    cells.fill(0, 0, (size + 2) * stride);
    for (let i = 0; i < size; i++) cells[(i + 2) * stride + i] = 1;
    if (this.row.length < size) this.row = new Float64Array(2 * size);
  }

  transform({ start, row, value }: SparseColumns, column: number): void {
    const { size, cells } = this;
    const width = this.stride * CELL;
    for (let r = 0; r < size; r++) cells[r] = 0;
    for (let e = start[column]; e < start[column + 1]; e++) addScaled(0, (row[e] + 2) * width, width, value[e]);
  }

  squaredDirection(): number {
    return dot(0, 0, this.stride * CELL);
  }

  readRow(position: number): void {
    const { size, stride, cells, row } = this;
    for (let i = 0, cell = 2 * stride + position; i < size; i++, cell += stride) row[i] = cells[cell];
  }

  /** Puts the transformed column at the basis position whose row was read last. Returns the work done. */
  pivot(position: number): number {
    const { size, stride, cells, row } = this;
    const width = stride * CELL;
    const pivot = cells[position];
    let work = 10 * size;
    for (let i = 0; i < size; i++) {
      const cell = row[i];
      if (cell === 0) continue;
      const matters = cell > NEGLIGIBLE || cell < -NEGLIGIBLE;
      if (matters) addScaled((i + 2) * width, 0, width, -cell / pivot);
      cells[(i + 2) * stride + position] = matters ? cell / pivot : 0;
      work += 6 + (stride >> 2);
    }
    return work;
  }

  /** result = B⁻¹·vector */
  solve(vector: ArrayLike<number>, result: Float64Array): void {
    const { size, stride, cells } = this;
    const width = stride * CELL;
    cells.fill(0, stride, 2 * stride);
    for (let i = 0; i < size; i++) if (vector[i] !== 0) addScaled(width, (i + 2) * width, width, vector[i]);
    for (let r = 0; r < size; r++) result[r] = cells[stride + r];
  }

  squaredRowNorms(result: Float64Array): void {
    const { size, stride, cells } = this;
    const width = stride * CELL;
    cells.fill(0, stride, 2 * stride);
    for (let i = 0; i < size; i++) addSquares(width, (i + 2) * width, width);
    for (let r = 0; r < size; r++) result[r] = cells[stride + r];
  }

  /** result = vector·B⁻¹. The two may be the same. */
  solveLeft(vector: Float64Array, result: Float64Array): void {
    const { size, stride, cells } = this;
    const width = stride * CELL;
    for (let r = 0; r < size; r++) cells[stride + r] = vector[r];
    for (let i = 0; i < size; i++) result[i] = dot(width, (i + 2) * width, width);
  }
}
