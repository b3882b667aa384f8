// At equal price and set-ups, the better rack. A bar is valued by the square of its length, so a plan's loss,
// Σ (capacity² − remainder²), is least where short offcuts go first and the remainder is gathered in few long ones.
import type { Problem, Usage } from '../problem.ts';
import { untilStopped, type Effort } from '../search/effort.ts';
import { loadOf } from '../usages.ts';
import { anyBelow, anyOf } from './chance.ts';
import { Draft } from './draft.ts';
import type { PiecePrices } from './piece-prices.ts';
import { Regrouper } from './regroup.ts';

const MAX_WORK = 40_000_000;
const WORK_PER_GROUP = 60_000;
/** The search ends after so many groups for each pattern without a gain. */
const PATIENCE = 15;

/** Never dearer, and at equal price never with more patterns. */
export function betterRack(
  problem: Problem,
  usages: Usage[],
  prices: PiecePrices,
  thoroughness: number,
  effort: Effort,
): Usage[] {
  const draft = new Draft(problem, usages);
  const regrouper = new Regrouper(draft, prices, effort);
  const end = effort.work + thoroughness * MAX_WORK;
  untilStopped(() => {
    while (useShortBars(draft, effort));
    for (let vain = 0; vain < PATIENCE * (draft.usages.length - 1) && effort.work < end; vain++) {
      if (improve(regrouper, pickGroup(regrouper))) vain = 0;
    }
    while (useShortBars(draft, effort));
  });
  return draft.usages;
}

function rackLoss(problem: Problem, usages: readonly Usage[]): number {
  return usages.reduce((sum, { pattern, count }) => {
    const load = loadOf(problem, pattern);
    return sum + count * load * (2 * problem.bars[pattern.bar].capacity - load);
  }, 0);
}

/** Mostly with a roomy bar among them, into which the others' remainders can go. */
function pickGroup(regrouper: Regrouper): Usage[] {
  const { draft, effort } = regrouper;
  const room = ({ pattern }: Usage): number =>
    draft.problem.bars[pattern.bar].capacity - loadOf(draft.problem, pattern);
  const roomy = Array.from({ length: 1 + anyBelow(8, effort) }, () => anyOf(draft.usages, effort)).reduce((a, b) =>
    room(b) > room(a) ? b : a,
  );
  return [...new Set([roomy, ...regrouper.pick(1 + anyBelow(3, effort))])];
}

function improve(regrouper: Regrouper, group: Usage[]): boolean {
  const { draft, effort } = regrouper;
  let best = { usages: group, ...draft.budget(), loss: rackLoss(draft.problem, group) };
  const onSolution = (usages: Usage[]): number => {
    const { cost, purchase } = draft.after(group, usages);
    const loss = rackLoss(draft.problem, usages);
    const worse = purchase - best.purchase || cost - best.cost || usages.length - best.usages.length;
    if (worse < 0 || (worse === 0 && loss < best.loss * (1 - 1e-12))) best = { usages, cost, purchase, loss };
    return group.length;
  };
  const shuffled = effort.random() < 0.5;
  regrouper.search(group, {
    budget: draft.budget(),
    patterns: group.length,
    work: WORK_PER_GROUP,
    shuffled,
    onSolution,
  });
  if (best.usages !== group) draft.replace(group, best.usages);
  return best.usages !== group;
}

/**
 * Moves each pattern to the shortest free bar that holds it; false if none moved.
 * It goes by the order of the bars, since different lengths can have one capacity.
 */
function useShortBars(draft: Draft, effort: Effort): boolean {
  const { problem } = draft;
  let anyMoved = false;
  const loaded = draft.usages.map((usage) => ({ usage, load: loadOf(problem, usage.pattern) }));
  for (const { usage, load } of loaded.sort((a, b) => a.load - b.load)) {
    const own = problem.bars[usage.pattern.bar];
    effort.spend(5 * problem.bars.length);
    for (let bar = problem.bars.length - 1; bar > usage.pattern.bar; bar--) {
      const { capacity, cost } = problem.bars[bar];
      if (capacity < load || cost > own.cost || draft.left(bar) < usage.count) continue;
      const moved = [{ pattern: { ...usage.pattern, bar }, count: usage.count }];
      if (draft.after([usage], moved).purchase > draft.purchase) continue;
      draft.replace([usage], moved);
      anyMoved = true;
      break;
    }
  }
  return anyMoved;
}
