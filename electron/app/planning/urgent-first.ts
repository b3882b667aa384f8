// Where orders are planned together, the saw begins with the layouts that hold pieces of the most urgent one.
import type { Layout, Plan, Solution } from '../../../shared/bars/plan.ts';
import { setupsOf } from '../../../shared/bars/setups.ts';
import { isSheetLayout } from '../../../shared/kinds/any-job.ts';
import { sheetSetupsOf } from '../../../shared/panels/setups.ts';
import type { MaterialJob } from '../../../shared/snapshot/plan-snapshot.ts';

/** `dueDates` are as the orders. The search's own order stands among equally urgent set-ups, and the leftover plan stays last. */
export function urgentFirst(material: MaterialJob, solution: Solution, dueDates: readonly (string | null)[]): Solution {
  if (new Set(dueDates).size < 2) return solution;
  const days = dueDates.map((day) => (day === null ? Number.MAX_SAFE_INTEGER : Date.parse(day)));
  const dueOf = ({ cuts }: Layout): number =>
    cuts.reduce((earliest, { part }) => Math.min(earliest, days[material.job.parts[part].order]), Infinity);
  const sorted = (plan: Plan): Plan => {
    const setups =
      material.kind === 'bars'
        ? setupsOf(material.job, plan.layouts)
        : sheetSetupsOf(material.job, plan.layouts.filter(isSheetLayout));
    const layouts = setups
      .map((setup) => setup.layouts.map((at) => plan.layouts[at]).sort((a, b) => dueOf(a) - dueOf(b)))
      .sort(([a], [b]) => Number(a.leftover) - Number(b.leftover) || dueOf(a) - dueOf(b))
      .flat();
    return { ...plan, layouts };
  };
  const { up, down, best } = solution.plans;
  const plans = { up: sorted(up), down: sorted(down), best: sorted(best) };
  const longOffcut = solution.longOffcut && { longOffcut: sorted(solution.longOffcut) };
  return { ...solution, plans, tradeOffs: solution.tradeOffs.map(sorted), ...longOffcut };
}
