// From any basis to a feasible one, keeping near the duals that it is given: a warm start after a branch.
import type { Basis } from './basis.ts';
import { VACANT } from './inverse.ts';

const VALUE_TOLERANCE = 1e-9;
const COST_TOLERANCE = 1e-9;
const MIN_PIVOT = 1e-7;
/** Random cost shifts of this size break the ties on which the method would stall. */
const COST_NOISE = 1e-7;

/** False if it gave up after `maxPivots`. */
export function dualSimplex(basis: Basis, maxPivots: number): boolean {
  basis.computeReducedCosts();
  const { reducedCosts, isBasic, inverse, effort } = basis;
  // Costs are shifted until the duals are feasible. The primal method works with the true ones again.
  for (let j = 0; j < basis.columns.count; j++) {
    if (!isBasic[j]) reducedCosts[j] = Math.max(reducedCosts[j], 0) + COST_NOISE * (1 + effort.random());
  }
  // Squared norms of the rows of B⁻¹, for steepest edge.
  const norms = basis.weights;
  inverse.squaredRowNorms(norms);
  for (let pivots = 0; pivots < maxPivots; pivots++) {
    const position = mostInfeasible(basis, norms);
    if (position < 0) return true;
    basis.computePivotRow(position);
    const entering = enteringColumn(basis, basis.values[position] < 0 ? -1 : 1);
    if (entering < 0) return false;
    inverse.transform(basis.columns, entering);
    if (Math.abs(inverse.direction[position]) < MIN_PIVOT / 2) return false;
    updateNorms(basis, position, norms);
    if (reducedCosts[entering] < 0) reducedCosts[entering] = 0;
    basis.exchange(entering, position);
  }
  return false;
}

function mostInfeasible({ rows, values, basic }: Basis, norms: Float64Array): number {
  let position = -1;
  let steepest = -1;
  for (let r = 0; r < rows; r++) {
    if (values[r] >= -VALUE_TOLERANCE && basic[r] !== VACANT) continue;
    const slope = (values[r] * values[r]) / norms[r];
    if (slope > steepest) {
      steepest = slope;
      position = r;
    }
  }
  return position;
}

/** Harris's ratio test along the pivot row. `sign` is that of the value which must become zero. */
function enteringColumn({ columns, pivotRow, reducedCosts, isBasic }: Basis, sign: number): number {
  let longestStep = Infinity;
  let entering = -1;
  for (let j = 0; j < columns.count; j++) {
    const pivot = sign * pivotRow[j];
    if (pivot > MIN_PIVOT && reducedCosts[j] + COST_TOLERANCE < longestStep * pivot && !isBasic[j]) {
      longestStep = (Math.max(reducedCosts[j], 0) + COST_TOLERANCE) / pivot;
    }
  }
  let largest = MIN_PIVOT;
  for (let j = 0; j < columns.count; j++) {
    const pivot = sign * pivotRow[j];
    if (pivot > largest && reducedCosts[j] <= longestStep * pivot && !isBasic[j]) {
      largest = pivot;
      entering = j;
    }
  }
  return entering;
}

/** Forrest and Goldfarb's update: row r becomes ρ_r − (w_r / w_p)·ρ_p. */
function updateNorms({ rows, inverse, scratch, effort }: Basis, position: number, norms: Float64Array): void {
  const { direction } = inverse;
  inverse.solve(inverse.row, scratch);
  const norm = scratch[position];
  for (let r = 0; r < rows; r++) {
    const ratio = direction[r] / direction[position];
    norms[r] = Math.max(norms[r] + ratio * (ratio * norm - 2 * scratch[r]), 1e-4);
  }
  norms[position] = norm / direction[position] ** 2;
  effort.work += inverse.solveWork;
}
