// From any basis to a feasible one, keeping near the duals that it is given: a warm start after a branch.
import { VACANT, type Basis } from './basis.ts';

const VALUE_TOLERANCE = 1e-9;
const COST_TOLERANCE = 1e-9;
const LEAST_PIVOT = 1e-7;
/** Random cost shifts of this size break the ties on which the method would stall. */
const COST_NOISE = 1e-7;

/** False if it gave up after `mostPivots`. */
export function dualSimplex(basis: Basis, mostPivots: number): boolean {
  basis.computeReducedCosts();
  const { reducedCosts, isBasic, inverse, rows, effort } = basis;
  // Costs are shifted until the duals are feasible. The primal method works with the true ones again.
  for (let j = 0; j < basis.columns.count; j++) {
    if (!isBasic[j]) reducedCosts[j] = Math.max(reducedCosts[j], 0) + COST_NOISE * (1 + effort.random());
  }
  // Squared norms of the rows of B⁻¹, for steepest edge; 0 where not yet known.
  const norms = basis.weights.fill(0, 0, rows);
  for (let pivots = 0; pivots < mostPivots; pivots++) {
    const position = mostInfeasible(basis, norms);
    if (position < 0) return true;
    basis.computePivotRow(position);
    const entering = enteringColumn(basis, basis.values[position] < 0 ? -1 : 1);
    if (entering < 0) return false;
    inverse.transform(basis.columns, entering);
    if (inverse.direction[position] === 0) return false;
    if (reducedCosts[entering] < 0) reducedCosts[entering] = 0;
    basis.exchange(entering, position);
    for (let r = 0; r < rows; r++) if (inverse.direction[r] !== 0) norms[r] = 0;
  }
  return false;
}

function mostInfeasible({ rows, values, basic, inverse, effort }: Basis, norms: Float64Array): number {
  let position = -1;
  let steepest = -1;
  let measured = 0;
  for (let r = 0; r < rows; r++) {
    if (values[r] >= -VALUE_TOLERANCE && basic[r] !== VACANT) continue;
    if (norms[r] === 0) {
      norms[r] = inverse.squaredNorm(r);
      measured++;
    }
    const slope = (values[r] * values[r]) / norms[r];
    if (slope > steepest) {
      steepest = slope;
      position = r;
    }
  }
  effort.spend(measured * rows);
  return position;
}

/** Harris's ratio test along the pivot row. `sign` is that of the value which must become zero. */
function enteringColumn({ columns, pivotRow, reducedCosts, isBasic }: Basis, sign: number): number {
  let longestStep = Infinity;
  let entering = -1;
  for (let j = 0; j < columns.count; j++) {
    const pivot = sign * pivotRow[j];
    if (pivot > LEAST_PIVOT && reducedCosts[j] + COST_TOLERANCE < longestStep * pivot && !isBasic[j]) {
      longestStep = (Math.max(reducedCosts[j], 0) + COST_TOLERANCE) / pivot;
    }
  }
  let largest = LEAST_PIVOT;
  for (let j = 0; j < columns.count; j++) {
    const pivot = sign * pivotRow[j];
    if (pivot > largest && reducedCosts[j] <= longestStep * pivot && !isBasic[j]) {
      largest = pivot;
      entering = j;
    }
  }
  return entering;
}
