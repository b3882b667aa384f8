// Tightens the fractional solution with Gomory's cuts. The fractional parts of a row of B⁻¹, taken as multipliers,
// give every basic pattern a whole sum; where the demands' sum is not whole, rounding it down cuts the solution off.
import type { ColumnGeneration, LpSolution } from '../../column-generation/column-generation.ts';
import type { DiveStart } from '../../column-generation/dive.ts';
import type { GoalProgram } from '../../column-generation/goal-program.ts';
import type { MasterProblem } from '../../column-generation/master-problem.ts';
import { cutCoefficient, cutLimit, wholeProblem } from '../../column-generation/model.ts';
import type { CuttingPlane, Subproblem } from '../../column-generation/model.ts';
import type { PatternUsage } from '../../problem/problem.ts';

const MAX_DIVISOR = 60;
const CUTS_PER_ROUND = 20;
const MAX_CUTS = 100;
const MAX_IDLE_ROUNDS = 5;
/** Cuts slow every later solve, so they are kept only if they close this share of the gap. */
const MIN_GAIN = 0.05;

/** Yields after each round. Returns the problem with its cuts, or null if they did not pay. */
export function* addCuts(
  program: GoalProgram,
  generation: ColumnGeneration,
  root: LpSolution,
): Generator<void, DiveStart | null> {
  const { master } = generation;
  let problem = wholeProblem(program.model);
  let { start } = root;
  let first = NaN;
  let reached = -Infinity;
  for (let idle = 0; ; yield) {
    const relaxed = generation.solve({ problem, start, bound: program.lower, cutoff: program.upper, goodEnough: null });
    program.raiseBound(relaxed.bound);
    if (program.finished) return null;
    const objective = master.objective();
    if (Number.isNaN(first)) first = objective;
    idle = objective > reached + 0.01 * (program.upper - objective) ? 0 : idle + 1;
    reached = Math.max(reached, objective);
    const { firstCut } = master.rows;
    const binds = (name: number): boolean => name < firstCut || relaxed.start.tight[name];
    const kept = problem.cuts.filter((_, c) => binds(firstCut + c));
    const goesOn = idle < MAX_IDLE_ROUNDS && kept.length < MAX_CUTS && relaxed.optimal;
    const found = goesOn ? violatedCuts(master, problem, relaxed.usages) : [];
    if (found.length === 0) return objective > first + MIN_GAIN * (program.upper - first) ? { problem, relaxed } : null;
    problem = { ...problem, cuts: [...kept, ...found] };
    const { duals, tight } = relaxed.start;
    start = { ...relaxed.start, duals: duals.filter((_, n) => binds(n)), tight: tight.filter((_, n) => binds(n)) };
  }
}

/** The most violated for the number of items that they involve. */
function violatedCuts(master: MasterProblem, problem: Subproblem, usages: readonly PatternUsage[]): CuttingPlane[] {
  const found = new Map<string, { cut: CuttingPlane; score: number }>();
  for (const cut of [...oneItemCuts(problem, usages), ...gomoryCuts(master, problem)]) {
    master.basis.effort.spend(100 * master.basis.rows);
    const used = usages.reduce((sum, { pattern, count }) => sum + count * cutCoefficient(cut, pattern), 0);
    const violation = used - cutLimit(cut, problem);
    const breadth = cut.byItem.filter(Boolean).length + 1;
    if (violation > 0.05) found.set(`${cut.byItem} ${cut.byKind} ${cut.divisor}`, { cut, score: violation / breadth });
  }
  const best = [...found.values()].sort((a, b) => b.score - a.score);
  return best.slice(0, CUTS_PER_ROUND).map(({ cut }) => cut);
}

/** With q pieces to a bar, d pieces take ⌈d/q⌉ bars: the multiplier (q − 1)/q says so. */
function oneItemCuts({ demands, maxUsed }: Subproblem, usages: readonly PatternUsage[]): CuttingPlane[] {
  const nothing = { byItem: demands.map(() => 0), byKind: maxUsed.map(() => 0) };
  return usages.flatMap(({ pattern: { items, quantities } }) =>
    items.flatMap((item, n) => {
      const divisor = quantities[n];
      return demands[item] % divisor === 0
        ? []
        : [{ ...nothing, byItem: nothing.byItem.with(item, divisor - 1), divisor }];
    }),
  );
}

function gomoryCuts({ basis, rows }: MasterProblem, { demands, maxUsed }: Subproblem): CuttingPlane[] {
  const cuts: CuttingPlane[] = [];
  const entry = (name: number): number => (rows.rowOf[name] < 0 ? 0 : basis.inverse.row[rows.rowOf[name]]);
  for (let position = 0; position < basis.rows; position++) {
    const fraction = basis.values[position] % 1;
    if (fraction < 0.01 || fraction > 0.99) continue;
    basis.inverse.readRow(position);
    const byItem = demands.map((_, item) => entry(item));
    const byKind = maxUsed.map((_, kind) => -entry(rows.maxUsedName(kind)));
    const divisor = commonDenominator([...byItem, ...byKind]);
    for (const multiple of strongestMultiples(fraction, divisor)) {
      const multiplier = (share: number): number =>
        ((Math.round(multiple * share * divisor) % divisor) + divisor) % divisor;
      cuts.push({ byItem: byItem.map(multiplier), byKind: byKind.map(multiplier), divisor });
    }
  }
  return cuts;
}

/** Where none is small enough, the largest divisor gives a cut that is still valid, and perhaps violated. */
function commonDenominator(shares: number[]): number {
  let divisor = 2;
  const isWhole = (share: number): boolean => Math.abs(share * divisor - Math.round(share * divisor)) < 1e-6;
  while (divisor < MAX_DIVISOR && !shares.every(isWhole)) divisor++;
  return divisor;
}

/** Any whole multiple of a row gives a cut, which is violated by the fractional part of that multiple of its value. */
function strongestMultiples(fraction: number, divisor: number): number[] {
  const violation = (multiple: number): number => (multiple * fraction + 1e-4) % 1;
  const multiples = Array.from({ length: divisor - 1 }, (_, n) => n + 1);
  return multiples.sort((a, b) => violation(b) - violation(a)).slice(0, 2);
}
