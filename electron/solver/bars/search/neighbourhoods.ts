// Large neighbourhood search: takes some bars out of the best plan, and plans their pieces anew as a small job of its own.
import { GoalProgram } from '../../column-generation/goal-program.ts';
import { Incumbent } from '../../column-generation/incumbent.ts';
import { costScaleOf, type WarmStart } from '../../column-generation/master-problem.ts';
import type { Effort } from '../../problem/effort.ts';
import type { Pattern, PatternUsage, Problem } from '../../problem/problem.ts';
import { randomEntry } from '../../problem/random.ts';
import { mergeUsages, missingOf, piecesOf, stockUsed } from '../../problem/usages.ts';
import { residualAfter } from '../../roundings/residual.ts';

const FIRST_SIZE = 8;
const SHARE_SIDEWAYS = 0.5;
/** The work for one try grows while none gains, and with it the size that can be settled. */
const WORK_EACH = { least: 6_000_000, most: 60_000_000, growth: 1.08 };
/** Beside the pieces and bars that were taken out, the small job gets so many uncut lengths and unused kinds of stock. */
const MAX_UNCUT = 20;
const MAX_UNUSED = 20;
const MAX_BARS_OF_PATTERN = 6;

/**
 * The duals of `prices` tell which bars are cut badly. Yields after each try. It also moves on to plans that are
 * only as good as the best, which gives the next tries other bars to work with.
 */
export function* searchNeighbourhoods(
  program: GoalProgram,
  prices: WarmStart,
  effort: Effort,
  search: (small: GoalProgram) => Generator<void>,
): Generator<void> {
  const { incumbent, goal } = program;
  const { problem, control } = incumbent;
  const { lossOf, stockOrder } = lossesAt(program, prices);
  let [current, best] = [incumbent.usages, incumbent.usages];
  for (let size = FIRST_SIZE, work = WORK_EACH.least; !program.finished; yield) {
    if (best !== incumbent.usages) current = best = incumbent.usages;
    const kept = mergeUsages(current);
    effort.spend(1500 * kept.length + 200 * (problem.items.length + problem.stocks.length));
    // A try at the whole plan would only repeat the main search.
    size = Math.max(2, Math.min(size, 0.8 * kept.length));
    const taken = takeOut(kept, lossOf, size, effort);
    const [pieces, uncut] = [piecesOf(problem, taken), missingOf(problem, current)];
    // Mostly the longest, since few long pieces lose less to the kerf than many short ones.
    const longestUncut = [...uncut.keys()].filter((item) => uncut[item] > 0);
    for (const item of mostlyFirst(longestUncut, MAX_UNCUT, effort)) pieces[item] += uncut[item];
    const residual = residualAfter(withSomeUnused(problem, current, stockOrder, effort), kept, pieces);
    if (!residual || taken.length === 0) continue;

    const part = new Incumbent(residual.problem, control);
    part.offer(residual.inward(taken));
    if (effort.random() < SHARE_SIDEWAYS) part.scores[goal]++;
    const small = new GoalProgram(part, goal);
    const steps = search(small);
    for (const end = effort.work + work; effort.work < end && !steps.next().done;);
    current = [...kept, ...residual.outward(part.usages)];
    incumbent.offer(current);
    if (best !== incumbent.usages) work = Math.max(WORK_EACH.least, work / 2);
    else if (!small.finished) work = Math.min(WORK_EACH.most, work * WORK_EACH.growth);
    size *= small.finished ? 1.1 : 0.9;
  }
}

/** The reduced cost of a pattern, and the stock in the order in which the prices would have it used. */
function lossesAt(
  { model, incumbent }: GoalProgram,
  { duals }: WarmStart,
): { lossOf(pattern: Pattern): number; stockOrder: number[] } {
  const { kinds, sizes } = model;
  const { stocks } = incumbent.problem;
  const costScale = costScaleOf(model);
  const thresholds = stocks.map(() => 0);
  const scarcities = stocks.map(() => 0);
  kinds.forEach(({ stock, cost }, kind) => {
    if (stock < 0) return;
    scarcities[stock] = duals[sizes.length + 2 * kind + 1];
    thresholds[stock] = cost / costScale + scarcities[stock];
  });
  const rate = (stock: number): number => stocks[stock].cost / stocks[stock].capacity;
  return {
    lossOf: ({ stock, items, quantities }) =>
      items.reduce((rest, item, n) => rest - duals[item] * quantities[n], thresholds[stock]),
    stockOrder: [...stocks.keys()].sort((a, b) => scarcities[b] - scarcities[a] || rate(a) - rate(b)),
  };
}

/** Lowers the counts of `usages`. It takes bars of a high loss, bars that share a length with those, and any others. */
function takeOut(
  usages: PatternUsage[],
  lossOf: (pattern: Pattern) => number,
  size: number,
  effort: Effort,
): PatternUsage[] {
  const worstFirst = usages
    .map((usage) => ({ usage, loss: lossOf(usage.pattern) }))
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

/** The problem with only some of the counted stock that the plan does not touch. */
function withSomeUnused(
  problem: Problem,
  usages: readonly PatternUsage[],
  order: readonly number[],
  effort: Effort,
): Problem {
  const { stocks } = problem;
  const used = stockUsed(problem, usages);
  const unused = order.filter((stock) => used[stock] === 0 && !stocks[stock].canBuy);
  const leftOut = new Set(unused);
  for (const stock of mostlyFirst(unused, MAX_UNUSED, effort)) leftOut.delete(stock);
  return { ...problem, stocks: stocks.map((stock, n) => (leftOut.has(n) ? { ...stock, onHand: 0 } : stock)) };
}

function mostlyFirst(entries: number[], count: number, effort: Effort): number[] {
  const chosen: number[] = [];
  while (chosen.length < count && entries.length > 0) {
    chosen.push(...entries.splice(Math.floor(effort.random() ** 4 * entries.length), 1));
  }
  return chosen;
}
