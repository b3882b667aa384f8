// What is done for the saw and the rack once the price is known.
import type { Control, Problem, Usage } from '../problem.ts';
import { Effort } from '../search/effort.ts';
import { comparePlans, costOf, countBars, purchaseOf } from '../usages.ts';
import { betterRack } from './better-rack.ts';
import { fewerSetups } from './fewer-setups.ts';
import { pricesFor } from './piece-prices.ts';

const TRADE_OFF_THOROUGHNESS = 0.15;
/** Beside one bar and two, these shares of the price are tried as extra spending. */
const EXTRA_SHARES = [0.02, 0.06];
/** More than one extra bar is not offered beyond this share of the price. */
const MAX_EXTRA_SHARE = 0.15;

/** The same pieces for no more money, in fewer patterns and with a better rack afterwards. */
export function arrange(problem: Problem, usages: Usage[], thoroughness: number, control: Control): Usage[] {
  if (usages.length === 0 || control.mustStop()) return usages;
  const effort = new Effort(control);
  const prices = pricesFor(problem, usages, control);
  const few = fewerSetups(problem, usages, prices, { thoroughness }, effort);
  return betterRack(problem, few, prices, thoroughness, effort);
}

/** Plans of the same pieces, each with fewer patterns than the last, and dearer. The first may cost no more. */
export function tradeOffs(problem: Problem, best: Usage[], control: Control): Usage[][] {
  if (best.length < 2 || control.mustStop()) return [];
  const effort = new Effort(control);
  const prices = pricesFor(problem, best, control);
  const [cost, purchase] = [costOf(problem, best), purchaseOf(problem, best)];
  let found: Usage[][] = [];
  for (const extra of extraSpending(problem, best)) {
    const start = found.at(-1) ?? best;
    const aim = {
      allowance: { cost: cost + extra, purchase: purchase + extra },
      thoroughness: TRADE_OFF_THOROUGHNESS,
    };
    const few = fewerSetups(problem, start, prices, aim, effort);
    if (few.length === start.length) continue;
    const plan = betterRack(problem, few, prices, TRADE_OFF_THOROUGHNESS, effort);
    found = [...found.filter((earlier) => comparePlans(problem, earlier, plan) < 0), plan];
  }
  return found;
}

function extraSpending(problem: Problem, best: Usage[]): number[] {
  const cost = costOf(problem, best);
  const paid = best.filter(({ pattern }) => problem.bars[pattern.bar].cost > 0);
  if (paid.length === 0) return [];
  const bar = Math.max(...new Set(paid.map(({ pattern }) => problem.bars[pattern.bar].cost)));
  const counts = [2, ...EXTRA_SHARES.map((share) => Math.round(share * countBars(paid)))];
  const worthTrying = counts.filter((bars, n) => (n === 0 || bars > 3) && bars * bar <= MAX_EXTRA_SHARE * cost);
  return [1, ...worthTrying].map((bars) => bars * bar);
}
