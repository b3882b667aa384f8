// From a feasible basis to an optimal one, by the steepest edge and Harris's ratio test.
import type { Basis } from './basis.ts';

const COST_TOLERANCE = 1e-10;
const VALUE_TOLERANCE = 1e-10;
const MIN_PIVOT = 1e-7;
const DEAR_WORK = 2000;
const WEIGHED_PER_PIVOT = 3;

/** False if it gave up after `maxPivots`. */
export function primalSimplex(basis: Basis, maxPivots: number): boolean {
  basis.computeDuals();
  basis.computeReducedCosts();
  const { reducedCosts, duals, inverse } = basis;
  basis.weights.fill(0, 0, basis.columns.count);
  for (let pivots = 0; pivots < maxPivots; pivots++) {
    const entering = steepestColumn(basis);
    if (entering < 0) return true;
    const position = leavingPosition(basis, entering);
    if (position < 0) {
      // No cost is negative, so a ray that never ends is only rounding error.
      reducedCosts[entering] = 0;
      continue;
    }
    basis.computePivotRow(position);
    updateWeights(basis, position);
    const dualStep = reducedCosts[entering] / inverse.direction[position];
    for (let i = 0; i < basis.rows; i++) duals[i] += dualStep * inverse.row[i];
    basis.exchange(entering, position);
  }
  return false;
}

/**
 * A column's weight is 1 + |B⁻¹·a|², the squared length of its edge; 0 until it is first needed.
 * Where weights are dear to work out, only the columns of the lowest reduced costs get theirs.
 */
function steepestColumn(basis: Basis): number {
  const { columns, reducedCosts, weights, isBasic, inverse, effort } = basis;
  const worthWeighing = inverse.transformWork > DEAR_WORK ? nthLowestUnweighed(basis) : 0;
  let entering = -1;
  let steepest = 0;
  for (let j = 0, { count } = columns; j < count; j++) {
    const cost = reducedCosts[j];
    if (cost >= -COST_TOLERANCE || cost * cost <= steepest * weights[j] || isBasic[j]) continue;
    if (weights[j] === 0) {
      if (cost * cost <= steepest || (cost >= worthWeighing && entering >= 0)) continue;
      inverse.transform(columns, j);
      weights[j] = 1 + inverse.squaredDirection();
      effort.work += inverse.transformWork;
    }
    if (cost * cost > steepest * weights[j]) {
      steepest = (cost * cost) / weights[j];
      entering = j;
    }
  }
  return entering;
}

/** The reduced cost below which only a few columns without a weight lie. */
function nthLowestUnweighed({ columns, reducedCosts, weights, effort }: Basis): number {
  const lowest = new Array<number>(WEIGHED_PER_PIVOT + 1).fill(0);
  for (let j = 0, { count } = columns; j < count; j++) {
    if (weights[j] !== 0 || reducedCosts[j] >= lowest[WEIGHED_PER_PIVOT]) continue;
    let rank = WEIGHED_PER_PIVOT;
    for (; rank > 0 && lowest[rank - 1] > reducedCosts[j]; rank--) lowest[rank] = lowest[rank - 1];
    lowest[rank] = reducedCosts[j];
  }
  effort.work += 6 * columns.count;
  return lowest[WEIGHED_PER_PIVOT];
}

/** Goldfarb and Reid's update of the weights that are known. */
function updateWeights(basis: Basis, position: number): void {
  const { columns, inverse, weights, pivotRow, scratch } = basis;
  const pivot = inverse.direction[position];
  const enteringWeight = 1 + inverse.squaredDirection();
  inverse.solveLeft(inverse.direction, scratch);
  const { start, row, value, count } = columns;
  for (let j = 0; j < count; j++) {
    if (weights[j] === 0 || pivotRow[j] === 0) continue;
    let product = 0;
    for (let e = start[j], end = start[j + 1]; e < end; e++) product += scratch[row[e]] * value[e];
    const ratio = pivotRow[j] / pivot;
    weights[j] = Math.max(weights[j] + ratio * (ratio * enteringWeight - 2 * product), 1 + ratio * ratio);
  }
  weights[basis.basic[position]] = Math.max(1, enteringWeight / (pivot * pivot));
  basis.effort.work += inverse.solveWork + start[count];
}

/** Of the positions that block the entering column first, the one with the largest pivot; −1 if none blocks. */
export function leavingPosition(basis: Basis, entering: number): number {
  basis.inverse.transform(basis.columns, entering);
  const { rows, values } = basis;
  const { direction } = basis.inverse;
  let longestStep = Infinity;
  for (let r = 0; r < rows; r++) {
    if (direction[r] <= MIN_PIVOT) continue;
    if (values[r] < 0) values[r] = 0;
    longestStep = Math.min(longestStep, (values[r] + VALUE_TOLERANCE) / direction[r]);
  }
  let position = -1;
  let largest = MIN_PIVOT;
  for (let r = 0; r < rows; r++) {
    // Divided as above: beside a value of millions the tolerance is lost, and a product could round past every row.
    if (direction[r] > largest && values[r] / direction[r] <= longestStep) {
      largest = direction[r];
      position = r;
    }
  }
  return position;
}
