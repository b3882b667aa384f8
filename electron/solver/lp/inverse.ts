import type { SparseColumns } from './columns.ts';

/** A basis position that no column holds yet. It acts as a unit column that must become zero and leave. */
export const VACANT = -1;

/** A column whose entries are all smaller than this depends on those before it. */
export const MIN_STARTING_PIVOT = 1e-5;

/** What the simplex methods need of B⁻¹, however it is stored. */
export interface BasisInverse {
  /** B⁻¹·a for the column last given to `transform`. */
  readonly direction: Float64Array;
  /** The row of B⁻¹ last given to `readRow`. */
  readonly row: Float64Array;
  /** The work of one `transform`, and of one `solve` or `solveLeft`. */
  readonly transformWork: number;
  readonly solveWork: number;
  /** Fills `basic` with as many wanted columns as are independent. The spare ones are unit columns for what is left. */
  factor(columns: SparseColumns, wanted: readonly number[], spare: readonly number[], basic: Int32Array): void;
  transform(columns: SparseColumns, column: number): void;
  squaredDirection(): number;
  readRow(position: number): void;
  /** Puts the transformed column at the position whose row was read last. `basic` must already say so. */
  pivot(position: number): void;
  /** result = B⁻¹·vector */
  solve(vector: ArrayLike<number>, result: Float64Array): void;
  /** result = vector·B⁻¹. The two may be the same. */
  solveLeft(vector: Float64Array, result: Float64Array): void;
  /** They only steer the choice of pivots, so an estimate will do. */
  squaredRowNorms(result: Float64Array): void;
}
