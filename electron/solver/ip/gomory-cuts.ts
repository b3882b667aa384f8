// Gomory's mixed-integer cuts. A row of B⁻¹·A is an equation that every solution meets, whatever its rounding error.
// With each variable measured from one of its bounds, the fractional parts of its terms must make up that of its right side.
import type { Effort } from '../problem/effort.ts';
import type { BoundedSimplex, LinearRow } from './bounded-simplex.ts';

const MIN_FRACTION = 0.02;
/** Smaller coefficients are left out, and the cut is weakened by the most that they could add. */
const SMALL = 1e-7;
const LARGE = 1e4;
/** Each cut is weakened by this share of its terms, which is far above their rounding error. */
const SAFETY = 1e-13;
/** A cut is left out if the cosine of its angle with a better one is more than this. */
const MAX_PARALLELISM = 0.9;

interface Cut extends LinearRow {
  norm: number;
  score: number;
}

/** The best cuts with at most so many `entries` in all. The variables before `wholeCount` must be whole. */
export function gomoryCuts(simplex: BoundedSimplex, wholeCount: number, entries: number, effort: Effort): LinearRow[] {
  const { basic, values, rows, upper } = simplex;
  const spans = rows.map((row) => row.variables.reduce((sum, j, n) => sum + Math.abs(row.values[n]) * upper[j], 0));
  const found: Cut[] = [];
  for (let position = 0; position < basic.length; position++) {
    const value = values[basic[position]];
    if (basic[position] >= wholeCount || Math.abs(value - Math.round(value)) < MIN_FRACTION) continue;
    simplex.computePivotRow(position);
    const cut = cutFromPivotRow(simplex, wholeCount, spans, effort);
    if (cut) found.push(cut);
  }
  const chosen: Cut[] = [];
  const dense = new Float64Array(simplex.firstSum);
  for (const cut of found.sort((a, b) => b.score - a.score)) {
    if (cut.variables.length > entries) continue;
    dense.fill(0);
    cut.variables.forEach((j, n) => (dense[j] = cut.values[n] / cut.norm));
    const isParallel = (other: Cut): boolean => {
      let product = 0;
      for (let n = 0; n < other.variables.length; n++) product += dense[other.variables[n]] * other.values[n];
      effort.spend(other.variables.length);
      return product > MAX_PARALLELISM * other.norm;
    };
    if (chosen.some(isParallel)) continue;
    chosen.push(cut);
    entries -= cut.variables.length;
  }
  return chosen;
}

function cutFromPivotRow(simplex: BoundedSimplex, wholeCount: number, spans: number[], effort: Effort): Cut | null {
  const { live, pivotRow, lower, upper, values, isBasic, firstSum, rows, inverse } = simplex;
  const sideOf = (j: number): number => (!isBasic[j] && values[j] === upper[j] ? -1 : 1);
  const originOf = (j: number): number => (sideOf(j) < 0 ? upper[j] : lower[j]);
  const rightSide = live.reduce((sum, j) => sum - pivotRow[j] * originOf(j), 0);
  const fraction = rightSide - Math.floor(rightSide);
  if (fraction < MIN_FRACTION || fraction > 1 - MIN_FRACTION) return null;

  const weights = new Float64Array(firstSum);
  let least = 1;
  let magnitude = spans.reduce((sum, span, row) => sum + (span * Math.abs(inverse.row[row])) / MIN_FRACTION, 1);
  for (const j of live) {
    if (lower[j] === upper[j]) continue;
    const term = sideOf(j) * pivotRow[j];
    const part = term - Math.floor(term);
    const share =
      j < wholeCount
        ? Math.min(part / fraction, (1 - part) / (1 - fraction))
        : Math.max(term / fraction, -term / (1 - fraction));
    if (share < SMALL) {
      least -= share * (upper[j] - lower[j]);
      continue;
    }
    const weight = sideOf(j) * share;
    least += weight * originOf(j);
    if (j < firstSum) weights[j] += weight;
    else {
      const { variables, values: inRow } = rows[j - firstSum];
      for (let n = 0; n < variables.length; n++) weights[variables[n]] += weight * inRow[n];
      magnitude += share * spans[j - firstSum];
      effort.work += 2 * variables.length;
    }
  }
  effort.spend(40 * live.length);

  const cut: Cut = { variables: [], values: [], least: least - SAFETY * magnitude, most: 1, norm: 0, score: 0 };
  let activity = 0;
  for (let j = 0; j < firstSum; j++) {
    if (Math.abs(weights[j]) > LARGE) return null;
    if (Math.abs(weights[j]) < SMALL || upper[j] === 0) {
      cut.least -= Math.max(0, weights[j]) * upper[j];
      continue;
    }
    cut.variables.push(j);
    cut.values.push(weights[j]);
    cut.most += Math.max(0, weights[j]) * upper[j];
    cut.norm += weights[j] ** 2;
    activity += weights[j] * values[j];
  }
  cut.norm = Math.sqrt(cut.norm);
  cut.score = (cut.least - activity) / cut.norm;
  return cut.least - activity > 0.1 && cut.least < cut.most && cut.norm > 0 ? cut : null;
}
