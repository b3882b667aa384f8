import { CELL, Workspace } from '../kernels/workspace.ts';
import type { Effort } from '../problem/effort.ts';
import type { SparseColumns } from './columns.ts';
import { MIN_STARTING_PIVOT, VACANT, type BasisInverse } from './inverse.ts';

const NEGLIGIBLE = 1e-12;

// Every solve begins by building its inverse, so all can share one workspace.
const workspace = new Workspace();
const { addScaled, addSquares, dot } = workspace.kernels;

/** B⁻¹, dense. It is stored by columns, so that B⁻¹·a for a sparse a and a pivot are sums of whole columns. */
export class DenseInverse implements BasisInverse {
  private readonly effort: Effort;
  private size = 0;
  /** Cells per column, padded for the kernels. Two columns of scratch come first: the direction, and any vector. */
  private stride = 0;
  private cells = workspace.reserve(0);
  row = new Float64Array(0);

  constructor(effort: Effort) {
    this.effort = effort;
  }

  get direction(): Float64Array {
    return this.cells;
  }

  get transformWork(): number {
    return 30 + 2 * this.size;
  }

  get solveWork(): number {
    return (this.size * this.size) >> 3;
  }

  factor(columns: SparseColumns, wanted: readonly number[], spare: readonly number[], basic: Int32Array): void {
    const rows = basic.length;
    this.resetToIdentity(rows);
    const { direction } = this;
    const offered = wanted.concat(spare);
    basic.fill(VACANT);
    // Pivots in rows that few columns share keep the inverse sparse for longest.
    const sharers = new Array<number>(rows).fill(0);
    for (const j of offered) for (let e = columns.start[j]; e < columns.start[j + 1]; e++) sharers[columns.row[e]]++;
    for (const j of offered) {
      this.transform(columns, j);
      let position = -1;
      let bestScore = 0;
      for (let r = 0; r < rows; r++) {
        const magnitude = Math.abs(direction[r]);
        if (magnitude < MIN_STARTING_PIVOT || basic[r] !== VACANT) continue;
        const score = Math.min(magnitude, 1) / (1 + sharers[r]);
        if (score > bestScore) [position, bestScore] = [r, score];
      }
      if (position < 0) continue;
      this.readRow(position);
      this.pivot(position);
      basic[position] = j;
    }
  }

  private resetToIdentity(size: number): void {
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

  pivot(position: number): void {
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
    this.effort.spend(work);
  }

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

  solveLeft(vector: Float64Array, result: Float64Array): void {
    const { size, stride, cells } = this;
    const width = stride * CELL;
    for (let r = 0; r < size; r++) cells[stride + r] = vector[r];
    for (let i = 0; i < size; i++) result[i] = dot(width, (i + 2) * width, width);
  }
}
