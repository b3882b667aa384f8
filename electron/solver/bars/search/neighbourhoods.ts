// Large neighbourhood search: takes some bars out of the best plan, and plans their pieces anew as a small job of its own.
import { GoalProgram } from '../../column-generation/goal-program.ts';
import { Incumbent } from '../../column-generation/incumbent.ts';
import type { Effort } from '../../problem/effort.ts';
import type { PatternUsage, Problem } from '../../problem/problem.ts';
import { randomEntry } from '../../problem/random.ts';
import { mergeUsages, piecesOf, stockUsed } from '../../problem/usages.ts';
import { residualAfter } from '../../roundings/residual.ts';

const FIRST_SIZE = 8;
const WORK_EACH = 10_000_000;
/** Beside the pieces and bars that were taken out, the small job gets so many uncut lengths and unused kinds of stock. */
const MAX_UNCUT = 20;
const MAX_UNUSED = 20;
const MAX_BARS_OF_PATTERN = 6;

/** `values` are prices for the items, which tell the bars that are cut badly. Yields after each try. */
export function* searchNeighbourhoods(
  program: GoalProgram,
  values: readonly number[],
  effort: Effort,
  search: (small: GoalProgram) => Generator<void>,
): Generator<void> {
  const { incumbent } = program;
  const { problem, control } = incumbent;
  for (let size = FIRST_SIZE; !program.finished; yield) {
    const kept = mergeUsages(incumbent.usages);
    effort.spend(1500 * kept.length + 200 * (problem.items.length + problem.stocks.length));
    // A try at the whole plan would only repeat the main search.
    size = Math.max(2, Math.min(size, 0.8 * kept.length));
    const taken = takeOut(problem, kept, values, size, effort);
    const pieces = piecesOf(problem, taken);
    for (const item of someUncut(incumbent, effort)) pieces[item] += incumbent.uncut[item];
    const residual = residualAfter(withSomeUnused(problem, incumbent.usages, effort), kept, pieces);
    if (!residual || taken.length === 0) continue;

    const best = new Incumbent(residual.problem, control);
    best.offer(residual.inward(taken));
    const small = new GoalProgram(best, program.goal);
    const steps = search(small);
    for (const end = effort.work + WORK_EACH; effort.work < end && !steps.next().done; );
    const before = program.upper;
    incumbent.offer([...kept, ...residual.outward(best.usages)]);
    size *= small.finished ? 1.1 : 0.9;
  }
}

/** Lowers the counts of `usages`. It takes bars that hold little for their stock, bars that share a length with those, and any others. */
function takeOut(problem: Problem, usages: PatternUsage[], values: readonly number[], size: number, effort: Effort): PatternUsage[] {
  const { items, stocks } = problem;
  const rate = items.reduce((sum, { size }, item) => sum + values[item] / size, 0) / items.length;
  const loss = ({ pattern }: PatternUsage): number =>
    pattern.items.reduce((rest, item, n) => rest - values[item] * pattern.quantities[n], rate * stocks[pattern.stock].capacity);
  const worstFirst = usages
    .map((usage) => ({ usage, loss: loss(usage) }))
    .sort((a, b) => b.loss - a.loss)
    .map(({ usage }) => usage);
  const chosen = new Set<PatternUsage>();
  const [shareWorst, shareRelated] = [0.5 * effort.random(), effort.random()];
  while (chosen.size < Math.min(size, usages.length)) {
    if (chosen.size === 0 || effort.random() < shareWorst) {
      chosen.add(worstFirst[Math.floor(effort.random() ** 4 * usages.length)]);
    } else if (effort.random() < shareRelated) {
      const item = randomEntry(randomEntry([...chosen], effort).pattern.items, effort);
      for (const usage of usages) if (usage.pattern.items.includes(item)) chosen.add(usage);
      effort.spend(20 * usages.length);
    } else chosen.add(randomEntry(usages, effort));
  }
  return [...chosen].map((usage) => {
    const count = Math.min(usage.count, MAX_BARS_OF_PATTERN);
    usage.count -= count;
    return { pattern: usage.pattern, count };
  });
}

/** Mostly the longest, since a plan that cuts few long pieces loses less to the kerf than one that cuts many short ones. */
function someUncut({ uncut }: Incumbent, effort: Effort): number[] {
  return mostlyFirst([...uncut.keys()].filter((item) => uncut[item] > 0), MAX_UNCUT, effort);
}

/** The problem with only some of the stock that the plan does not touch, mostly the cheapest for its length. */
function withSomeUnused(problem: Problem, usages: readonly PatternUsage[], effort: Effort): Problem {
  const { stocks } = problem;
  const used = stockUsed(problem, usages);
  const rate = (stock: number): number => stocks[stock].cost / stocks[stock].capacity;
  const unused = [...stocks.keys()].filter((stock) => used[stock] === 0 && !stocks[stock].canBuy);
  const offered = new Set(mostlyFirst(unused.sort((a, b) => rate(a) - rate(b)), MAX_UNUSED, effort));
  const isLeftOut = (stock: number): boolean => used[stock] === 0 && !stocks[stock].canBuy && !offered.has(stock);
  return { ...problem, stocks: stocks.map((stock, n) => (isLeftOut(n) ? { ...stock, onHand: 0 } : stock)) };
}

function mostlyFirst(entries: number[], count: number, effort: Effort): number[] {
  const chosen: number[] = [];
  while (chosen.length < count && entries.length > 0) {
    chosen.push(...entries.splice(Math.floor(effort.random() ** 4 * entries.length), 1));
  }
  return chosen;
}
