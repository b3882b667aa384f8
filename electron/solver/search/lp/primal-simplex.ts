// From a feasible basis to an optimal one, with Devex pricing and Harris's ratio test.
import type { Basis } from './basis.ts';

export const COST_TOLERANCE = 1e-10;
const VALUE_TOLERANCE = 1e-10;
const LEAST_PIVOT = 1e-7;

/** False if it gave up after `mostPivots`. */
export function primalSimplex(basis: Basis, mostPivots: number): boolean {
  basis.computeDuals();
  basis.computeReducedCosts();
  const { reducedCosts, weights, pivotRow, isBasic, duals, inverse } = basis;
  const { count } = basis.columns;
  weights.fill(1, 0, count);
  for (let pivots = 0; pivots < mostPivots; pivots++) {
    let entering = -1;
    let steepest = 0;
    for (let j = 0; j < count; j++) {
      const cost = reducedCosts[j];
      if (cost < -COST_TOLERANCE && cost * cost > steepest * weights[j] && !isBasic[j]) {
        steepest = (cost * cost) / weights[j];
        entering = j;
      }
    }
    if (entering < 0) return true;
    const position = leavingPosition(basis, entering);
    if (position < 0) {
      // No cost is negative, so a ray that never ends is only rounding error.
      reducedCosts[entering] = 0;
      continue;
    }
    basis.computePivotRow(position);
    const pivot = inverse.direction[position];
    const growth = Math.min(weights[entering], 1e6) / (pivot * pivot);
    for (let j = 0; j < count; j++) {
      const weight = pivotRow[j] * pivotRow[j] * growth;
      if (weight > weights[j]) weights[j] = weight;
    }
    const dualStep = reducedCosts[entering] / pivot;
    for (let i = 0; i < basis.rows; i++) duals[i] += dualStep * inverse.row[i];
    basis.exchange(entering, position);
  }
  return false;
}

/** Of the positions that block the entering column first, the one with the largest pivot; −1 if none blocks. */
export function leavingPosition(basis: Basis, entering: number): number {
  basis.inverse.transform(basis.columns, entering);
  const { rows, values } = basis;
  const { direction } = basis.inverse;
  let longestStep = Infinity;
  for (let r = 0; r < rows; r++) {
    if (direction[r] <= LEAST_PIVOT) continue;
    if (values[r] < 0) values[r] = 0;
    longestStep = Math.min(longestStep, (values[r] + VALUE_TOLERANCE) / direction[r]);
  }
  let position = -1;
  let largest = LEAST_PIVOT;
  for (let r = 0; r < rows; r++) {
    if (direction[r] > largest && values[r] <= longestStep * direction[r]) {
      largest = direction[r];
      position = r;
    }
  }
  return position;
}
