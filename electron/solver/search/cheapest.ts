import type { Control, Problem, Usage } from '../problem.ts';
import { greedyPlan } from './greedy.ts';

export interface Cheapest {
  /** Whole counts, with no piece beyond the demand. */
  usages: Usage[];
  /** Pieces by item. */
  uncut: number[];
  /** No plan cuts more. */
  cutsMost: boolean;
  cost: number;
  lowerBound: number;
  optimal: boolean;
  secondsToPlan: number;
  secondsToProof: number | null;
}

export interface Fractional {
  /** Covers at least what the cheapest plan cuts, within the stock counts. */
  usages: Usage[];
  /** False where time ran out first. */
  optimal: boolean;
}

export interface SearchOptions {
  /** A whole plan to go on from. */
  start?: Usage[];
  /** Called whenever the plan or its bound improves. */
  onProgress?: (best: Cheapest) => void;
}

export interface SearchResult {
  best: Cheapest;
  /** Worked out on demand: of the optimal fractional solutions, one that rounds up cheaply. */
  fractional(): Fractional;
}

export function findCheapest(problem: Problem, control: Control, options: SearchOptions = {}): SearchResult {
  const { usages, uncut } = greedyPlan(problem);
  const cost = usages.reduce((sum, { pattern, count }) => sum + count * problem.bars[pattern.bar].cost, 0);
  const cutsMost = uncut.every((pieces) => pieces === 0);
  const secondsToPlan = control.seconds();
  const best = { usages, uncut, cutsMost, cost, lowerBound: 0, optimal: false, secondsToPlan, secondsToProof: null };
  options.onProgress?.(best);
  return { best, fractional: () => ({ usages, optimal: false }) };
}
