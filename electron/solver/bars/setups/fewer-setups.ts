// Local search within a budget. Most steps keep the number of patterns, some lower it, and a few raise it by one.
import { untilStopped } from '../../problem/effort.ts';
import type { Problem, PatternUsage } from '../../problem/problem.ts';
import { randomInt } from '../../problem/random.ts';
import { totalCount, piecesOf } from '../../problem/usages.ts';
import { exchange, MAX_ITEMS_TO_EXCHANGE } from './exchange.ts';
import type { Regrouper, RepackAttempt } from './regroup.ts';
import type { Budget } from './working-plan.ts';

export interface SetupTarget {
  /** What the plan may come to. Without one it is never made dearer, and a lower price beats fewer patterns. */
  allowance?: Budget;
  /** The share of the usual work to spend. */
  thoroughness: number;
}

const MAX_WORK = 350_000_000;
/** The search ends after so much work for each pattern without a gain. */
const PATIENCE = 12_000_000;
const MAX_PATTERNS_AT_ONCE = 10;
/** Shares of the work. Repacking the whole plan at once can prove that no fewer patterns will do. */
const SHARE = { exchanging: 0.3, onWholePlan: 0.05 };
/** The chances of a step up and a step sideways. The other steps look for a way down. */
const CHANCE = { up: 0.02, sideways: 0.7 };
const WORK = { sideways: 30_000, down: 80_000 };

export function fewerSetups(regrouper: Regrouper, target: SetupTarget): { usages: PatternUsage[]; proved: boolean } {
  const { plan, effort } = regrouper;
  const { problem, usages } = plan;
  const fewest = fewestPossible(problem, usages);
  const longRuns = problem.items.length <= MAX_ITEMS_TO_EXCHANGE && totalCount(usages) > 4 * usages.length;
  const start = effort.work;
  let best = { usages: plan.copy(), ...plan.budget(), work: start };
  let proved = false;
  const spent = { exchanging: 0, onWholePlan: 0 };
  const patient = (): boolean =>
    effort.work <
    Math.min(start + target.thoroughness * MAX_WORK, best.work + target.thoroughness * PATIENCE * best.usages.length);

  untilStopped(() => {
    while (best.usages.length > fewest && patient()) {
      const before = effort.work;
      const budget = target.allowance ?? best;
      const small = best.usages.length <= MAX_PATTERNS_AT_ONCE;
      if (longRuns && spent.exchanging < SHARE.exchanging * (before - start)) {
        exchange(plan, budget, effort);
        spent.exchanging += effort.work - before;
      } else if (small && spent.onWholePlan <= SHARE.onWholePlan * (before - start)) {
        const work = Math.max(WORK.down, spent.onWholePlan);
        const limits = { budget, patterns: best.usages.length - 1, work, shuffled: false };
        proved = repack(regrouper, [...plan.usages], limits);
        spent.onWholePlan += effort.work - before;
        if (proved) return;
      } else step(regrouper, budget, best.usages.length);

      const dearer = plan.purchase - best.purchase || plan.cost - best.cost;
      const more = plan.usages.length - best.usages.length;
      if ((target.allowance ? more || dearer : dearer || more) >= 0) continue;
      best = { usages: plan.copy(), ...plan.budget(), work: effort.work };
      effort.spend(20 * plan.usages.length);
    }
  });
  return { usages: best.usages, proved: proved || best.usages.length <= fewest };
}

function step(regrouper: Regrouper, budget: Budget, record: number): void {
  const { plan, effort } = regrouper;
  const chance = effort.random();
  if (chance < CHANCE.up && plan.usages.length <= record) {
    repack(regrouper, regrouper.pick(2), { budget: plan.budget(), patterns: 3, work: WORK.sideways, shuffled: true });
  } else if (chance < CHANCE.sideways) {
    const group = regrouper.pick(2 + randomInt(5, effort));
    repack(regrouper, group, { budget: plan.budget(), patterns: group.length, work: WORK.sideways, shuffled: true });
  } else {
    const group = regrouper.pick(3 + randomInt(5, effort));
    repack(regrouper, group, { budget, patterns: group.length - 1, work: WORK.down, shuffled: false });
  }
}

/** True if it has proved that the group cannot be cut within these limits. */
function repack(regrouper: Regrouper, group: PatternUsage[], limits: Omit<RepackAttempt, 'onSolution'>): boolean {
  let found: PatternUsage[] | undefined;
  const onSolution = (fresh: PatternUsage[]): number => ((found = fresh).length > group.length ? 0 : fresh.length - 1);
  const finished = regrouper.search(group, { ...limits, onSolution });
  if (!found) return finished;
  regrouper.plan.replace(group, found);
  regrouper.effort.spend(2000 * group.length);
  return false;
}

/** Every length must be in some pattern. */
export function fewestPossible(problem: Problem, usages: PatternUsage[]): number {
  const pieces = piecesOf(problem, usages);
  const sizes = problem.items.filter((_, item) => pieces[item] > 0).map(({ size }) => size);
  const longest = problem.stocks.reduce((most, { capacity }) => Math.max(most, capacity), 1);
  return Math.max(
    Math.ceil(sizes.reduce((sum, size) => sum + size, 0) / longest),
    Math.ceil(sizes.length / problem.maxItemTypes),
    sizes.filter((size) => 2 * size > longest).length,
  );
}
