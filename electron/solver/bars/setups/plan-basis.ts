import type { PatternUsage } from '../../problem/problem.ts';

export const NOISE = 1e-6;

/** The inverse of a basis of a plan's own patterns. A row without a pattern has a unit column, which must stay at 0. */
export class PlanBasis {
  readonly members: (PatternUsage | null)[];
  readonly inverse: Float64Array[];

  constructor(rows: number) {
    this.members = Array.from({ length: rows }, () => null);
    this.inverse = this.members.map((_, row) => new Float64Array(rows).fill(1, row, row + 1));
  }

  solve(column: ArrayLike<number>): number[] {
    return this.inverse.map((row) => dot(row, column));
  }

  /** False if the members so far span it. */
  add(usage: PatternUsage, column: number[]): boolean {
    const direction = this.solve(column);
    const size = (row: number): number => (this.members[row] ? 0 : Math.abs(direction[row]));
    const pivot = direction.reduce((best, _, row) => (size(row) > size(best) ? row : best), 0);
    if (size(pivot) < NOISE) return false;
    const pivotRow = (this.inverse[pivot] = this.inverse[pivot].map((value) => value / direction[pivot]));
    this.inverse.forEach((values, row) => {
      if (row === pivot || direction[row] === 0) return;
      for (let i = 0; i < values.length; i++) values[i] -= direction[row] * pivotRow[i];
    });
    this.members[pivot] = usage;
    return true;
  }

  /** By item: Σ weight(row)·B⁻¹[row]. */
  combine(weight: (row: number) => number): Float64Array {
    const sum = new Float64Array(this.members.length);
    this.inverse.forEach((values, row) => {
      const factor = weight(row);
      for (let i = 0; i < sum.length; i++) sum[i] += factor * values[i];
    });
    return sum;
  }
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
