// One set-up more can gather the remainder on a single bar: 20 pieces as 19 and 1, where the fewest set-ups are 10 and 10.
import { beginsWith } from '../../column-generation/model.ts';
import { Effort, untilStopped } from '../../problem/effort.ts';
import type { Pattern, PatternUsage, Problem, SearchControl } from '../../problem/problem.ts';
import { loadOf } from '../../problem/usages.ts';
import { betterRack, pickGroup, rackLoss } from './better-rack.ts';
import { pricesFor } from './piece-prices.ts';
import { Regrouper } from './regroup.ts';
import { WorkingPlan } from './working-plan.ts';

const MAX_WORK = 15_000_000;
const WORK_PER_GROUP = 150_000;
const RANDOM_GROUPS_PER_PATTERN = 6;
const POLISHING = 0.3;
/** A bar that is only stopped early is worth the rest of the gain. */
const SHARE_OF_GAIN = 0.5;

interface Change {
  group: PatternUsage[];
  fresh: PatternUsage[];
  gain: number;
}

/** The same pieces for the same money, in one pattern more and with a better rack. The emptiest bar comes last. */
export function longOffcut(problem: Problem, best: PatternUsage[], control: SearchControl): PatternUsage[] | null {
  if (best.length === 0 || control.mustStop()) return null;
  const effort = new Effort(control);
  const prices = pricesFor(problem, best, control);
  const regrouper = new Regrouper(problem, best, prices, effort);
  const { plan } = regrouper;
  const found: { any?: Change; stoppedEarly?: Change } = {};

  const split = (group: PatternUsage[], shuffled: boolean): void => {
    const loss = rackLoss(problem, group);
    const onSolution = (fresh: PatternUsage[]): number => {
      const change = { group, fresh, gain: loss - rackLoss(problem, fresh) };
      const { cost, purchase } = plan.after(group, fresh);
      if (cost !== plan.cost || purchase !== plan.purchase) return group.length + 1;
      if (change.gain > (found.any?.gain ?? 0)) found.any = change;
      const others = (): PatternUsage[] => [...fresh, ...plan.usages.filter((usage) => !group.includes(usage))];
      if (
        change.gain > (found.stoppedEarly?.gain ?? 0) &&
        fresh.some(({ pattern }) => beginsAnother(pattern, others()))
      ) {
        found.stoppedEarly = change;
      }
      return group.length + 1;
    };
    regrouper.search(group, {
      budget: plan.budget(),
      patterns: group.length + 1,
      work: WORK_PER_GROUP,
      shuffled,
      wantsMore: true,
      onSolution,
    });
  };
  const room = ({ pattern }: PatternUsage): number => problem.stocks[pattern.stock].capacity - loadOf(problem, pattern);
  untilStopped(() => {
    const mostRoomFirst = plan.usages.toSorted((a, b) => b.count * room(b) - a.count * room(a));
    for (const usage of mostRoomFirst) if (usage.count > 1 && effort.work < MAX_WORK / 2) split([usage], false);
    const groups = RANDOM_GROUPS_PER_PATTERN * (best.length - 1);
    for (let n = 0; n < groups && effort.work < MAX_WORK; n++) split(pickGroup(regrouper), n % 2 > 0);
  });
  if (!found.any) return null;

  const changed = ({ group, fresh }: Change): PatternUsage[] =>
    new WorkingPlan(problem, [...plan.usages.filter((usage) => !group.includes(usage)), ...fresh]).usages;
  // Polishing puts fewer patterns first, and so may undo the change.
  const rough = changed(found.any);
  const polished = betterRack(new Regrouper(problem, rough, prices, effort), POLISHING);
  const gathered = rackLoss(problem, polished) < rackLoss(problem, rough) ? polished : rough;
  const gain = rackLoss(problem, best) - rackLoss(problem, gathered);
  const { stoppedEarly } = found;
  const usages = stoppedEarly && stoppedEarly.gain >= SHARE_OF_GAIN * gain ? changed(stoppedEarly) : gathered;
  return usages.toSorted((a, b) => room(a) - room(b));
}

function beginsAnother(pattern: Pattern, usages: readonly PatternUsage[]): boolean {
  return usages.some(
    (other) => other.pattern !== pattern && other.pattern.stock === pattern.stock && beginsWith(other.pattern, pattern),
  );
}
