// For long runs of bars, whose profiles are too many: chooses the patterns first, and leaves their counts open.
//
// A pattern is a vector of its pieces and its bar, and the plan must add up to the order and its bars. While the chosen
// patterns cannot, the way from their nearest sum to that target is a direction in which none of them leads. One of the
// k patterns still to come must then go a k-th of that way. At the least price few patterns can be cut often, so few can.
import type { Model } from '../../../column-generation/model.ts';
import { Stopped, type Effort } from '../../../problem/effort.ts';
import type { Pattern, PatternUsage, Problem } from '../../../problem/problem.ts';
import { listPatterns } from '../../pricing/list-patterns.ts';
import type { PiecePrices } from '../piece-prices.ts';
import { dot } from '../plan-basis.ts';
import { firstDependent, nearestInCone, subtract } from './cone.ts';

const LIMITS = { pieces: Infinity, patterns: 20_000, steps: 2_000_000 };
const FEW = 50;
/** The target is reached where the squared distance to it is less. */
const REACHED = 1e-9;

interface Candidate {
  pattern: Pattern;
  vector: number[];
  reducedCost: number;
  /** The most often that the order lets it be cut. */
  most: number;
}

interface Node {
  /** The patterns with open counts, and those with fixed ones. */
  open: Candidate[];
  fixed: PatternUsage[];
  /** What the fixed ones leave of the order and of the gap. */
  target: number[];
  gap: number;
  /** Those that may still be chosen. */
  candidates: Candidate[];
  weights: number[];
  /** The counts of a pattern that can be cut no more often are tried one by one. */
  few: number;
}

/** A plan on exactly these bars, in at most so many patterns. */
export function searchSupports(
  problem: Problem,
  prices: PiecePrices,
  bars: readonly number[],
  patterns: number,
  effort: Effort,
  few = FEW,
): PatternUsage[] | 'none' | 'unknown' {
  const { items, stocks, maxItemTypes } = problem;
  const demands = items.map(({ demand }) => demand);
  const used = [...bars.keys()].filter((stock) => bars[stock] > 0);
  const gap = Math.max(1e-12, dot(bars, prices.thresholds) + prices.slack - dot(demands, prices.values));
  const kinds = used.map((stock) => ({ ...stocks[stock], limit: bars[stock], stock, uncutItem: -1 }));
  const model: Model = { sizes: items.map(({ size }) => size), demands, kinds, maxItemTypes, budgets: [] };
  const listed = listPatterns(
    model,
    prices.values,
    used.map((stock) => prices.thresholds[stock] - gap),
    LIMITS,
    effort,
  );
  if (!listed.complete) return 'unknown';
  const target = [...demands, ...used.map((stock) => bars[stock])];
  const candidates = listed.patterns.map((pattern): Candidate => {
    const vector = target.map((_, i) => Number(i === items.length + pattern.stock));
    pattern.items.forEach((item, n) => (vector[item] = pattern.quantities[n]));
    const stock = used[pattern.stock];
    const reducedCost = Math.max(0, prices.thresholds[stock] - dot(prices.values, vector));
    const most = Math.min(...vector.map((pieces, i) => (pieces > 0 ? Math.floor(target[i] / pieces) : Infinity)));
    return { pattern: { ...pattern, stock }, vector, reducedCost, most };
  });
  candidates.sort((a, b) => a.reducedCost - b.reducedCost);
  return extend({ open: [], fixed: [], target, gap, candidates, weights: [], few }, patterns, effort) ?? 'none';
}

/** With up to `more` further patterns. */
function extend(parent: Node, more: number, effort: Effort): PatternUsage[] | null {
  const { open, fixed, target, gap } = parent;
  const vectors = open.map(({ vector }) => vector);
  const { weights, rest } = nearestInCone(vectors, target, parent.weights);
  const node = { ...parent, weights };
  const mostOf = ({ most, reducedCost }: Candidate): number => Math.min(most, Math.floor(gap / reducedCost + 1e-9));
  effort.spend(1500 * (1 + open.length));

  // This holds for any direction, so rounding error in the nearest sum does no harm.
  const way = open.reduce((left, { vector, most }) => left - most * Math.max(0, dot(rest, vector)), dot(rest, target));
  const distance = dot(rest, rest);
  const isReached = distance < REACHED;
  // The nearest sum was not found precisely enough, so nothing can be proved.
  if (!isReached && way < distance / 2) throw new Stopped();
  if (isReached) {
    const counts = weights.map(Math.round);
    if (
      counts.reduce((left, count, n) => subtract(left, count, vectors[n]), target.slice()).every((left) => left === 0)
    ) {
      return [...fixed, ...open.map(({ pattern }, n) => ({ pattern, count: counts[n] }))];
    }
    // Dependent patterns reach it with other counts too.
    const dependent = firstDependent(vectors);
    if (dependent >= 0) {
      const without = { ...node, open: open.toSpliced(dependent, 1), weights: [] };
      return withEachCount(without, open[dependent], 1, mostOf(open[dependent]), more, effort);
    }
  }
  if (more === 0) return null;

  const share = isReached ? -Infinity : (way / more) * (1 - 1e-6);
  const leading: { candidate: Candidate; step: number; most: number }[] = [];
  let candidates: Candidate[] = [];
  for (const candidate of node.candidates) {
    const most = mostOf(candidate);
    // The candidates ascend by reduced cost.
    if (most === 0) break;
    candidates.push(candidate);
    const step = dot(rest, candidate.vector);
    if (step * most >= share) leading.push({ candidate, step, most });
  }
  effort.spend(40 * candidates.length);
  for (const { candidate, step, most } of leading.sort((a, b) => b.step * b.most - a.step * a.most)) {
    let found: PatternUsage[] | null;
    if (most > node.few) {
      candidates = candidates.filter((other) => other !== candidate);
      effort.spend(8 * candidates.length);
      found = extend({ ...node, open: [...open, candidate], candidates }, more - 1, effort);
    } else
      found = withEachCount(
        { ...node, candidates },
        candidate,
        isReached ? 1 : Math.ceil(share / step),
        most,
        more - 1,
        effort,
      );
    if (found) return found;
  }
  return null;
}

function withEachCount(
  node: Node,
  { pattern, vector, reducedCost }: Candidate,
  least: number,
  most: number,
  more: number,
  effort: Effort,
): PatternUsage[] | null {
  for (let count = least; count <= most; count++) {
    const target = subtract(node.target.slice(), count, vector);
    if (target.some((left) => left < 0)) return null;
    const fixed = [...node.fixed, { pattern, count }];
    const found = extend(
      { ...node, fixed, target, gap: Math.max(1e-12, node.gap - count * reducedCost) },
      more,
      effort,
    );
    if (found) return found;
  }
  return null;
}
