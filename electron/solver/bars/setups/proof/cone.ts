// The point nearest to a target among the sums of a few vectors with weights ≥ 0, by Lawson and Hanson's method.
import { dot } from '../plan-basis.ts';

const TINY = 1e-9;

/** The weights, and what they leave of the target. `start` has weights to begin with, for the first vectors. */
export function nearestInCone(
  vectors: readonly number[][],
  target: readonly number[],
  start: readonly number[],
): { weights: number[]; rest: number[] } {
  const weights = vectors.map((_, n) => start[n] ?? 0);
  let inUse = [...vectors.keys()].filter((n) => weights[n] > 0);
  for (let rounds = 3 * vectors.length; ; rounds--) {
    const best = leastSquares(
      inUse.map((n) => vectors[n]),
      target,
    );
    const step = inUse.reduce(
      (most, n, at) => (best[at] > 0 ? most : Math.min(most, weights[n] / (weights[n] - best[at]) || 0)),
      1,
    );
    inUse.forEach((n, at) => (weights[n] += step * (best[at] - weights[n])));
    inUse = inUse.filter((n) => weights[n] > TINY || (weights[n] = 0));
    if (step < 1 && rounds > 0) continue;
    const rest = target.slice();
    for (const n of inUse) subtract(rest, weights[n], vectors[n]);
    const next = vectors.findIndex((vector, n) => weights[n] === 0 && dot(vector, rest) > 1e-7);
    if (next < 0 || rounds <= 0) return { weights, rest };
    inUse.push(next);
  }
}

/** The first vector that is a combination of those before it; −1 if there is none. */
export function firstDependent(vectors: readonly number[][]): number {
  return orthogonalise(vectors).norms.indexOf(0);
}

export function subtract(from: number[], times: number, vector: readonly number[]): number[] {
  for (let i = 0; i < from.length; i++) from[i] -= times * vector[i];
  return from;
}

function leastSquares(vectors: readonly number[][], target: readonly number[]): number[] {
  const { axes, norms } = orthogonalise(vectors);
  const rest = target.slice();
  const weights = vectors.map(() => 0);
  for (let n = vectors.length - 1; n >= 0; n--) {
    if (norms[n] > 0) subtract(rest, (weights[n] = dot(rest, axes[n]) / norms[n]), vectors[n]);
  }
  return weights;
}

/** Gram and Schmidt's process. The norms are squared, and 0 for a vector that depends on those before it. */
function orthogonalise(vectors: readonly number[][]): { axes: number[][]; norms: number[] } {
  const axes: number[][] = [];
  const norms: number[] = [];
  for (const vector of vectors) {
    const axis = vector.slice();
    for (let n = 0; n < axes.length; n++) if (norms[n] > 0) subtract(axis, dot(axis, axes[n]) / norms[n], axes[n]);
    const norm = dot(axis, axis);
    axes.push(axis);
    norms.push(norm > TINY ? norm : 0);
  }
  return { axes, norms };
}
