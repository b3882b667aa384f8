import type { Columns } from './columns.ts';

const NEGLIGIBLE = 1e-12;

/** B⁻¹, dense and by rows. */
export class Inverse {
  size = 0;
  cells = new Float64Array(0);
  /** B⁻¹·a for the column last given to `transform`. */
  direction = new Float64Array(0);
  private nonzeros = new Int32Array(0);

  resetToIdentity(size: number): void {
    this.size = size;
    if (this.direction.length < size) {
      const room = size + 16;
      this.cells = new Float64Array(room * room);
      this.direction = new Float64Array(room);
      this.nonzeros = new Int32Array(room);
    }
    this.cells.fill(0, 0, size * size);
    for (let r = 0; r < size; r++) this.cells[r * size + r] = 1;
  }

  transform({ start, row, value }: Columns, column: number): void {
    const { size, cells, direction } = this;
    const from = start[column];
    const end = start[column + 1];
    for (let r = 0, offset = 0; r < size; r++, offset += size) {
      let sum = 0;
      for (let e = from; e < end; e++) sum += cells[offset + row[e]] * value[e];
      direction[r] = sum > NEGLIGIBLE || sum < -NEGLIGIBLE ? sum : 0;
    }
  }

  /** Puts the transformed column at basis position `leaving`. Returns the work done. */
  pivot(leaving: number): number {
    const { size, cells, direction, nonzeros } = this;
    const source = leaving * size;
    const scale = 1 / direction[leaving];
    let count = 0;
    for (let i = 0; i < size; i++) {
      const cell = cells[source + i];
      const matters = cell > NEGLIGIBLE || cell < -NEGLIGIBLE;
      cells[source + i] = matters ? cell * scale : 0;
      if (matters) nonzeros[count++] = i;
    }
    let work = 8 * size;
    for (let r = 0; r < size; r++) {
      const factor = direction[r];
      if (factor === 0 || r === leaving) continue;
      const target = r * size;
      for (let n = 0; n < count; n++) cells[target + nonzeros[n]] -= factor * cells[source + nonzeros[n]];
      work += count;
    }
    return work;
  }

  /** result = B⁻¹·vector */
  solve(vector: Float64Array, result: Float64Array): void {
    const { size, cells } = this;
    for (let r = 0, offset = 0; r < size; r++, offset += size) {
      let sum = 0;
      for (let i = 0; i < size; i++) sum += cells[offset + i] * vector[i];
      result[r] = sum;
    }
  }

  /** result += factor · row r */
  addRow(r: number, factor: number, result: Float64Array): void {
    const { size, cells } = this;
    for (let i = 0, cell = r * size; i < size; i++, cell++) result[i] += factor * cells[cell];
  }

  squaredNorm(r: number): number {
    const { size, cells } = this;
    let sum = 0;
    for (let cell = r * size, end = cell + size; cell < end; cell++) sum += cells[cell] * cells[cell];
    return sum;
  }
}
