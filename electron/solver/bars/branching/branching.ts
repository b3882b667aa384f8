// Splits a subproblem on a count that must be whole: first bars, then bars that begin with certain pieces.
// When every such count is whole, so is every usage.
import { ANY_PATTERN, type Model, type Prefix, type Subproblem } from '../../column-generation/model.ts';
import type { PatternUsage } from '../../problem/problem.ts';
import { stockUsed } from '../../problem/usages.ts';

const WHOLE = 1e-6;
const ANY_KIND = -1;

interface Count {
  kind: number;
  prefix: Prefix;
  value: number;
}

function distanceToWhole(value: number): number {
  return Math.abs(value - Math.round(value));
}

/** The two halves, the likelier one last; null if the bars of every kind are whole. */
export function splitOnBars(model: Model, problem: Subproblem, usages: readonly PatternUsage[]): Subproblem[] | null {
  // With one kind, the bound is already rounded up to whole bars.
  if (model.kinds.length === 1) return null;
  const bars = stockUsed({ stocks: model.kinds }, usages);
  let chosen = -1;
  let bestScore = 0;
  bars.forEach((value, kind) => {
    const distance = distanceToWhole(value);
    const score = distance * (model.kinds[kind].cost + 1e-6 * model.kinds[kind].capacity + 1e-9);
    if (distance > WHOLE && score > bestScore) [chosen, bestScore] = [kind, score];
  });
  if (chosen < 0) return null;
  const paid = model.kinds.map(({ cost, uncutItem }) => Number(cost > 0 && uncutItem < 0));
  const total = bars.reduce((sum, value, kind) => sum + value * paid[kind], 0);
  if (paid.filter(Boolean).length > 1 && distanceToWhole(total) > 0.01) {
    return splitOnConstraint(problem, 'paid', paid, ANY_PATTERN, total);
  }
  const below = Math.floor(bars[chosen]);
  return [
    { ...problem, maxUsed: problem.maxUsed.with(chosen, below) },
    { ...problem, minUsed: problem.minUsed.with(chosen, below + 1) },
  ];
}

/** Null if every usage is whole. */
export function splitOnPieces(model: Model, problem: Subproblem, usages: readonly PatternUsage[]): Subproblem[] | null {
  let chosen: Count | null = null;
  let chosenKey = '';
  let bestScore = 0;
  for (const [key, count] of prefixCounts(model, usages)) {
    const distance = distanceToWhole(count.value);
    if (distance < WHOLE) continue;
    const { items, quantities } = count.prefix;
    const pieces = quantities.reduce((sum, quantity) => sum + quantity, 0);
    const shortest = model.sizes[items[items.length - 1]];
    // Long pieces leave few alternatives, so a decision about them moves the bound most.
    const score =
      (Math.sqrt(distance) * shortest * Math.sqrt(model.sizes[items[0]])) /
      pieces /
      (count.kind === ANY_KIND ? 1 : 1.5);
    if (score > bestScore) [chosen, chosenKey, bestScore] = [count, key, score];
  }
  if (!chosen) return null;
  const only = chosen.kind;
  const weights = model.kinds.map(({ uncutItem }, kind) =>
    Number(uncutItem < 0 && (only === ANY_KIND || kind === only)),
  );
  return splitOnConstraint(problem, chosenKey, weights, chosen.prefix, chosen.value);
}

function prefixCounts({ kinds }: Model, usages: readonly PatternUsage[]): Map<string, Count> {
  const counts = new Map<string, Count>();
  // Past a few pieces of one item, only the quantities that occur can tell patterns apart.
  const occurring = [...new Set([1, ...usages.flatMap(({ pattern }) => pattern.quantities)])];
  for (const { pattern, count } of usages) {
    if (kinds[pattern.stock].uncutItem >= 0) continue;
    for (const kind of kinds.length > 1 ? [ANY_KIND, pattern.stock] : [ANY_KIND]) {
      let path = `${kind}`;
      pattern.items.forEach((item, depth) => {
        for (const quantity of occurring) {
          if (quantity > pattern.quantities[depth]) continue;
          const key = `${path} ${item}×${quantity}`;
          const known = counts.get(key);
          if (known) known.value += count;
          else {
            const quantities = [...pattern.quantities.slice(0, depth), quantity];
            counts.set(key, { kind, prefix: { items: pattern.items.slice(0, depth + 1), quantities }, value: count });
          }
        }
        path += ` ${item}×${pattern.quantities[depth]}`;
      });
    }
  }
  return counts;
}

function splitOnConstraint(
  problem: Subproblem,
  key: string,
  weights: number[],
  prefix: Prefix,
  value: number,
): Subproblem[] {
  const below = Math.floor(value);
  const halves = [
    { key: `${key} ≤`, weights: weights.map((weight) => -weight), prefix, rightSide: -below },
    { key: `${key} ≥`, weights, prefix, rightSide: below + 1 },
  ];
  return halves.map((constraint) => {
    const position = problem.constraints.findIndex((other) => other.key === constraint.key);
    return {
      ...problem,
      constraints: position < 0 ? [...problem.constraints, constraint] : problem.constraints.with(position, constraint),
    };
  });
}
