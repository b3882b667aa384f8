// The fractional optimum is seldom unique, and its bases round up differently. A random walk over the optimal
// bases looks for one that rounds up cheaply.
import { leavingPosition } from '../lp/primal-simplex.ts';
import type { PatternUsage } from '../problem/problem.ts';
import type { ColumnGeneration } from './column-generation.ts';
import type { Model } from './model.ts';

const MAX_STEPS = 300;
const MAX_WORK = 20_000_000;
const TIE = 1e-8;

/** `master` stands at the optimum. The walk ends early at `minCost`. */
export function walkOptimalBases(
  model: Model,
  { master, pricer }: ColumnGeneration,
  minCost: number,
  onBetter: (usages: PatternUsage[]) => void,
): void {
  const { basis } = master;
  const { effort } = basis;
  const { values, thresholds } = master.prices();
  const lowered = thresholds.map((threshold) => threshold - TIE);
  for (const pattern of pricer.list?.(values, lowered, 50 + 4 * basis.rows) ?? []) master.add(pattern);
  basis.computeReducedCosts();
  const ties: number[] = [];
  for (let j = 0; j < basis.columns.count; j++) {
    const artificial = j >= basis.rows && j < 2 * basis.rows;
    if (!artificial && basis.reducedCosts[j] < TIE) ties.push(j);
  }
  let best = master.usages();
  let current = roundedUpCost(model, best);
  let bestCost = current;
  const end = effort.work + MAX_WORK;
  const exchange = (entering: number, position: number): void => {
    basis.computePivotRow(position);
    basis.exchange(entering, position);
  };
  for (let step = 0; step < MAX_STEPS && effort.work < end && bestCost > minCost; step++) {
    const entering = ties[Math.floor(effort.random() * ties.length)];
    const position = entering === undefined || basis.isBasic[entering] ? -1 : leavingPosition(basis, entering);
    if (position < 0) continue;
    const left = basis.basic[position];
    exchange(entering, position);
    const usages = master.usages();
    const cost = roundedUpCost(model, usages);
    if (cost < bestCost || (cost === bestCost && usages.length < best.length)) onBetter((best = usages));
    bestCost = Math.min(bestCost, cost);
    // Most steps uphill are taken back.
    if (cost <= current || effort.random() < 0.3) current = cost;
    else {
      basis.inverse.transform(basis.columns, left);
      exchange(left, position);
    }
  }
}

/** A usage within rounding error of a whole number is that number. */
export function snapped({ pattern, count }: PatternUsage): PatternUsage {
  return { pattern, count: Math.abs(count - Math.round(count)) < 1e-7 ? Math.round(count) : count };
}

function roundedUpCost({ kinds }: Model, usages: PatternUsage[]): number {
  return usages.reduce((sum, usage) => sum + Math.ceil(snapped(usage).count) * kinds[usage.pattern.stock].cost, 0);
}
