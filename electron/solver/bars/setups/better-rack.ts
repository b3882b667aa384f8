// At equal price and set-ups: fewer swings of the saw's head, and then the better rack. A bar is valued by the square of
// its length, so a plan's loss, Σ (capacity² − remainder²), is least where short offcuts go first and the remainder is
// gathered in few long ones.
import { untilStopped, type Effort } from '../../problem/effort.ts';
import type { Pattern, PatternUsage, Problem } from '../../problem/problem.ts';
import { randomEntry, randomInt } from '../../problem/random.ts';
import { loadOf } from '../../problem/usages.ts';
import type { Regrouper } from './regroup.ts';
import type { WorkingPlan } from './working-plan.ts';

const MAX_WORK = 40_000_000;
const WORK_PER_GROUP = 60_000;
/** The search ends after so many groups for each pattern without a gain. */
const PATIENCE = 15;

/** Never dearer, and at equal price never with more patterns. */
export function betterRack(regrouper: Regrouper, thoroughness: number): PatternUsage[] {
  const { plan, effort } = regrouper;
  const end = effort.work + thoroughness * MAX_WORK;
  untilStopped(() => {
    while (useShortBars(plan, effort));
    for (let failures = 0; failures < PATIENCE * (plan.usages.length - 1) && effort.work < end; failures++) {
      if (improve(regrouper, pickGroup(regrouper))) failures = 0;
    }
    while (useShortBars(plan, effort));
  });
  return plan.usages;
}

export function rackLoss(problem: Problem, usages: readonly PatternUsage[]): number {
  return usages.reduce((sum, { pattern, count }) => {
    const load = loadOf(problem, pattern);
    return sum + count * load * (2 * problem.stocks[pattern.stock].capacity - load);
  }, 0);
}

/** Those that come of which pieces lie on one bar. Where mitres nest, each is also a cut that is not shared. */
function swingsIn({ problem, nested }: WorkingPlan, usages: readonly PatternUsage[]): number {
  const onBar = ({ items, quantities }: Pattern): number =>
    nested
      ? nested.nesting.jumps(nested.mixOf(items, quantities))
      : new Set(items.map((item) => problem.items[item].angles)).size - 1;
  return usages.reduce((sum, { pattern, count }) => sum + count * onBar(pattern), 0);
}

/** Mostly with a roomy bar among them, into which the others' remainders can go. */
export function pickGroup(regrouper: Regrouper): PatternUsage[] {
  const { plan, effort } = regrouper;
  const room = ({ pattern }: PatternUsage): number =>
    plan.problem.stocks[pattern.stock].capacity - loadOf(plan.problem, pattern);
  const roomy = Array.from({ length: 1 + randomInt(8, effort) }, () => randomEntry(plan.usages, effort)).reduce(
    (a, b) => (room(b) > room(a) ? b : a),
  );
  return [...new Set([roomy, ...regrouper.pick(1 + randomInt(3, effort))])];
}

function improve(regrouper: Regrouper, group: PatternUsage[]): boolean {
  const { plan, effort } = regrouper;
  let best = { usages: group, ...plan.budget(), swings: swingsIn(plan, group), loss: rackLoss(plan.problem, group) };
  const onSolution = (usages: PatternUsage[]): number => {
    const { cost, purchase } = plan.after(group, usages);
    const loss = rackLoss(plan.problem, usages);
    const swings = swingsIn(plan, usages);
    const worse =
      purchase - best.purchase || cost - best.cost || usages.length - best.usages.length || swings - best.swings;
    if (worse < 0 || (worse === 0 && loss < best.loss * (1 - 1e-12))) best = { usages, cost, purchase, swings, loss };
    return group.length;
  };
  const limits = { budget: plan.budget(), patterns: group.length, work: WORK_PER_GROUP };
  regrouper.search(group, { ...limits, shuffled: effort.random() < 0.5, onSolution });
  if (best.usages !== group) plan.replace(group, best.usages);
  return best.usages !== group;
}

/**
 * Moves each pattern to the shortest free bar that holds it; false if none moved.
 * It goes by the order of the bars, since different lengths can have one capacity.
 */
function useShortBars(plan: WorkingPlan, effort: Effort): boolean {
  const { problem } = plan;
  let anyMoved = false;
  const loaded = plan.usages.map((usage) => ({ usage, load: loadOf(problem, usage.pattern) }));
  for (const { usage, load } of loaded.sort((a, b) => a.load - b.load)) {
    const own = problem.stocks[usage.pattern.stock];
    effort.spend(5 * problem.stocks.length);
    for (let bar = problem.stocks.length - 1; bar > usage.pattern.stock; bar--) {
      const { capacity, cost } = problem.stocks[bar];
      if (capacity < load || cost > own.cost || plan.left(bar) < usage.count) continue;
      const moved = [{ pattern: { ...usage.pattern, stock: bar }, count: usage.count }];
      if (!plan.fits(moved[0].pattern) || plan.after([usage], moved).purchase > plan.purchase) continue;
      plan.replace([usage], moved);
      anyMoved = true;
      break;
    }
  }
  return anyMoved;
}
