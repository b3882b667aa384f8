// After the price is known: fewer set-ups, a better rack, and dearer plans with still fewer set-ups.
import { Effort } from '../../problem/effort.ts';
import type { PatternUsage, Problem, SearchControl } from '../../problem/problem.ts';
import { comparePlans, costOf, purchaseOf, totalCount } from '../../problem/usages.ts';
import type { Arranged, ArrangeTask } from '../../roundings/cutting-method.ts';
import { betterRack } from './better-rack.ts';
import { fewerSetups, fewestPossible } from './fewer-setups.ts';
import { pricesFor } from './piece-prices.ts';
import { fewestSetups } from './proof/fewest-setups.ts';
import { Regrouper } from './regroup.ts';

/** The local and the exact search take two turns each, since most small plans are proved after very little of both. */
const STAGES = [
  { local: 0.05, exact: 60_000_000 },
  { local: 1, exact: 3_500_000_000 },
];
const TRADE_OFF_WORK = 0.15;
/** Beside one bar and two, these shares of the price are tried as extra spending. */
const EXTRA_SHARES = [0.02, 0.06];
/** More than one extra bar is not offered beyond this share of the price. */
const MAX_EXTRA_SHARE = 0.15;

/** The same pieces for no more money, in fewer patterns and with a better rack afterwards. */
export function arrange(problem: Problem, usages: PatternUsage[], task: ArrangeTask, control: SearchControl): Arranged {
  if (usages.length === 0 || control.mustStop()) return { usages };
  const { thoroughness, isCheapest } = task;
  const effort = new Effort(control);
  const prices = pricesFor(problem, usages, control);
  let few = { usages, proved: false };
  for (const { local, exact } of isCheapest ? STAGES : [{ local: 1, exact: 0 }]) {
    // The long local search does better from the plan as it came than from where the short one ended.
    const regrouper = new Regrouper(problem, usages, prices, new Effort(control));
    const found = fewerSetups(regrouper, { thoroughness: local * thoroughness });
    if (found.proved || few.usages === usages || found.usages.length <= few.usages.length) few = found;
    if (!few.proved && exact > 0) few = fewestSetups(problem, few.usages, prices, exact * thoroughness, control);
    if (few.proved) break;
  }
  const proved = few.proved && !problem.nesting;
  return {
    usages: betterRack(new Regrouper(problem, few.usages, prices, effort), thoroughness),
    ...(isCheapest && { fewestPatterns: proved ? few.usages.length : fewestPossible(problem, usages) }),
  };
}

export function tradeOffs(problem: Problem, best: PatternUsage[], control: SearchControl): PatternUsage[][] {
  if (best.length < 2 || control.mustStop()) return [];
  const effort = new Effort(control);
  const prices = pricesFor(problem, best, control);
  const [cost, purchase] = [costOf(problem, best), purchaseOf(problem, best)];
  let found: PatternUsage[][] = [];
  for (const extra of extraSpending(problem, best)) {
    const start = found.at(-1) ?? best;
    const allowance = { cost: cost + extra, purchase: purchase + extra };
    const target = { allowance, thoroughness: TRADE_OFF_WORK };
    const few = fewerSetups(new Regrouper(problem, start, prices, effort), target).usages;
    if (few.length === start.length) continue;
    const plan = betterRack(new Regrouper(problem, few, prices, effort), TRADE_OFF_WORK);
    found = [...found.filter((earlier) => comparePlans(problem, earlier, plan) < 0), plan];
  }
  return found;
}

function extraSpending(problem: Problem, best: PatternUsage[]): number[] {
  const cost = costOf(problem, best);
  const paid = best.filter(({ pattern }) => problem.stocks[pattern.stock].cost > 0);
  if (paid.length === 0) return [];
  const bar = Math.max(...new Set(paid.map(({ pattern }) => problem.stocks[pattern.stock].cost)));
  const counts = [2, ...EXTRA_SHARES.map((share) => Math.round(share * totalCount(paid)))];
  const worthTrying = counts.filter((bars, n) => (n === 0 || bars > 3) && bars * bar <= MAX_EXTRA_SHARE * cost);
  return [1, ...worthTrying].map((bars) => bars * bar);
}
