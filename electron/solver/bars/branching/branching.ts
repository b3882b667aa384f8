// Splits a subproblem on the number of bars that begin with certain pieces.
// When every such count is whole, so is every usage.
import { distanceToWhole, splitOnConstraint, WHOLE } from '../../column-generation/branching.ts';
import type { Model, Prefix, Subproblem } from '../../column-generation/model.ts';
import type { PatternUsage } from '../../problem/problem.ts';

const ANY_KIND = -1;

interface Count {
  kind: number;
  prefix: Prefix;
  value: number;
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
