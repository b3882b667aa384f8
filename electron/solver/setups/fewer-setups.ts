// A walk among the plans within a budget. Most steps keep the number of patterns, some lower it, a few raise it by one.
import type { Problem, Usage } from '../problem.ts';
import { untilStopped, type Effort } from '../search/effort.ts';
import { countBars, piecesOf } from '../usages.ts';
import { anyBelow } from './chance.ts';
import { Draft, type Budget } from './draft.ts';
import { exchange, MAX_ITEMS_TO_EXCHANGE } from './exchange.ts';
import type { PiecePrices } from './piece-prices.ts';
import { Regrouper } from './regroup.ts';

export interface Aim {
  /** What the plan may come to. Without one it is never made dearer, and a lower price beats fewer patterns. */
  allowance?: Budget;
  /** The share of the usual work to spend. */
  thoroughness: number;
}

const MAX_WORK = 350_000_000;
/** The search ends after so much work for each pattern without a gain. */
const PATIENCE = 12_000_000;
const MAX_PATTERNS_AT_ONCE = 10;
/** Shares of the work. Recutting the whole plan at once can prove that no fewer patterns will do. */
const SHARE = { exchanging: 0.3, onWholePlan: 0.05 };
/** The chances of a step up and a step sideways. The other steps look for a way down. */
const CHANCE = { up: 0.02, sideways: 0.7 };
const WORK = { sideways: 30_000, down: 80_000 };

export function fewerSetups(problem: Problem, usages: Usage[], prices: PiecePrices, aim: Aim, effort: Effort): Usage[] {
  const draft = new Draft(problem, usages);
  const regrouper = new Regrouper(draft, prices, effort);
  const fewest = fewestPossible(problem, usages);
  const longRuns = problem.items.length <= MAX_ITEMS_TO_EXCHANGE && countBars(usages) > 4 * usages.length;
  const start = effort.work;
  let best = { usages: draft.copy(), ...draft.budget(), work: start };
  const spent = { exchanging: 0, onWholePlan: 0 };
  const patient = (): boolean =>
    effort.work <
    Math.min(start + aim.thoroughness * MAX_WORK, best.work + aim.thoroughness * PATIENCE * best.usages.length);

  untilStopped(() => {
    while (best.usages.length > fewest && patient()) {
      const before = effort.work;
      const budget = aim.allowance ?? best;
      if (longRuns && spent.exchanging < SHARE.exchanging * (before - start)) {
        exchange(draft, budget, effort);
        spent.exchanging += effort.work - before;
      } else if (
        best.usages.length <= MAX_PATTERNS_AT_ONCE &&
        spent.onWholePlan <= SHARE.onWholePlan * (before - start)
      ) {
        const work = Math.max(WORK.down, spent.onWholePlan);
        const settled = recut(regrouper, [...draft.usages], best.usages.length - 1, budget, work, false);
        spent.onWholePlan += effort.work - before;
        if (settled === 'impossible') return;
      } else step(regrouper, budget, best.usages.length);

      const dearer = draft.purchase - best.purchase || draft.cost - best.cost;
      const more = draft.usages.length - best.usages.length;
      if ((aim.allowance ? more || dearer : dearer || more) >= 0) continue;
      best = { usages: draft.copy(), ...draft.budget(), work: effort.work };
      effort.spend(20 * draft.usages.length);
    }
  });
  return best.usages;
}

function step(regrouper: Regrouper, budget: Budget, record: number): void {
  const { draft, effort } = regrouper;
  const chance = effort.random();
  if (chance < CHANCE.up && draft.usages.length <= record) {
    recut(regrouper, regrouper.pick(2), 3, draft.budget(), WORK.sideways, true);
  } else if (chance < CHANCE.sideways) {
    const group = regrouper.pick(2 + anyBelow(5, effort));
    recut(regrouper, group, group.length, draft.budget(), WORK.sideways, true);
  } else {
    const group = regrouper.pick(3 + anyBelow(5, effort));
    recut(regrouper, group, group.length - 1, budget, WORK.down, false);
  }
}

function recut(
  regrouper: Regrouper,
  group: Usage[],
  patterns: number,
  budget: Budget,
  work: number,
  shuffled: boolean,
): 'changed' | 'impossible' | 'open' {
  let found: Usage[] | undefined;
  const onSolution = (fresh: Usage[]): number => ((found = fresh).length > group.length ? 0 : fresh.length - 1);
  const finished = regrouper.search(group, { budget, patterns, work, shuffled, onSolution });
  if (!found) return finished ? 'impossible' : 'open';
  regrouper.draft.replace(group, found);
  regrouper.effort.spend(2000 * group.length);
  return 'changed';
}

/** Every length must be in some pattern. */
function fewestPossible(problem: Problem, usages: Usage[]): number {
  const pieces = piecesOf(problem, usages);
  const sizes = problem.items.filter((_, item) => pieces[item] > 0).map(({ size }) => size);
  const longest = problem.bars.reduce((most, { capacity }) => Math.max(most, capacity), 1);
  return Math.max(
    Math.ceil(sizes.reduce((sum, size) => sum + size, 0) / longest),
    Math.ceil(sizes.length / problem.maxItemsPerBar),
    sizes.filter((size) => 2 * size > longest).length,
  );
}
