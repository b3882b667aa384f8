import { grown } from '../problem/buffers.ts';

/** A sparse matrix by columns, with a cost for each. Its buffers grow and are reused. */
export class SparseColumns {
  count = 0;
  start = new Int32Array(257);
  cost = new Float64Array(256);
  row = new Int32Array(1024);
  value = new Float64Array(1024);
  entries = 0;

  clear(): void {
    this.count = 0;
    this.entries = 0;
  }

  /** Adds an entry to the column that the next `finish` completes. */
  put(row: number, value: number): void {
    if (this.entries === this.row.length) {
      this.row = grown(this.row, new Int32Array(2 * this.entries));
      this.value = grown(this.value, new Float64Array(2 * this.entries));
    }
    this.row[this.entries] = row;
    this.value[this.entries++] = value;
  }

  finish(cost: number): void {
    if (this.count === this.cost.length) {
      this.cost = grown(this.cost, new Float64Array(2 * this.count));
      this.start = grown(this.start, new Int32Array(2 * this.count + 1));
    }
    this.cost[this.count++] = cost;
    this.start[this.count] = this.entries;
  }

  dot(vector: Float64Array, column: number): number {
    const { start, row, value } = this;
    let sum = 0;
    for (let e = start[column], end = start[column + 1]; e < end; e++) sum += vector[row[e]] * value[e];
    return sum;
  }

  /** vector += factor · column */
  addTo(vector: Float64Array, column: number, factor: number): void {
    const { start, row, value } = this;
    for (let e = start[column], end = start[column + 1]; e < end; e++) vector[row[e]] += factor * value[e];
  }

  /** products[j] = vector · column j */
  multiply(vector: Float64Array, products: Float64Array): void {
    const { start, row, value, count } = this;
    for (let j = 0, e = 0; j < count; j++) {
      let sum = 0;
      for (const end = start[j + 1]; e < end; e++) sum += vector[row[e]] * value[e];
      products[j] = sum;
    }
  }

  /** Keeps the listed columns, which ascend. */
  keep(kept: readonly number[]): void {
    const { start, row, value, cost } = this;
    let entries = 0;
    kept.forEach((j, position) => {
      const [from, end] = [start[j], start[j + 1]];
      start[position] = entries;
      cost[position] = cost[j];
      for (let e = from; e < end; e++, entries++) {
        row[entries] = row[e];
        value[entries] = value[e];
      }
    });
    this.count = kept.length;
    this.entries = start[this.count] = entries;
  }
}
