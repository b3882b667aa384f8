// Whether a plan that keeps one long offcut is worth offering beside the cheapest, and worth taking unasked.
import type { Length } from '../values/length.ts';
import type { Job } from './job.ts';
import { anglesOf } from './mitres/poses.ts';
import { shapeKey } from './plan-figures.ts';
import type { Plan } from './plan.ts';
import { setupsOf, type Setup, type SetupCut } from './setups.ts';

export interface LongOffcutOffer {
  offcut: Length;
  moreSetups: number;
  /** All that it adds at the saw is a layout that is stopped early. */
  isFree: boolean;
}

/** Null unless its longest offcut gains at least a length that the workshop would keep. */
export function longOffcutOffer(job: Job, cheapest: Plan, gathered: Plan): LongOffcutOffer | null {
  const [before, after] = [cheapest, gathered].map(({ layouts }) => setupsOf(job, layouts));
  const longest = (setups: Setup[]): Length => setups.reduce((most, { balance }) => Math.max(most, balance.offcut), 0);
  const offcut = longest(after);
  if (offcut === 0 || offcut < longest(before) + job.saw.minOffcut) return null;
  const moreSetups = Math.max(0, after.length - before.length);
  const gathering = after.filter(({ balance }) => balance.offcut === offcut);
  const isStoppedEarly = gathering.some((short) => after.some((full) => stopsEarly(job, short, full)));
  return {
    offcut,
    moreSetups,
    isFree: moreSetups === 0 || isStoppedEarly,
  };
}

/** Whether a bar is cut like another up to some piece. */
function stopsEarly({ stock, parts }: Job, short: Setup, full: Setup): boolean {
  const shapeOf = ({ part, pose }: SetupCut): string => shapeKey({ ...parts[part], ...anglesOf(parts[part], pose) });
  const isAlike = (cut: SetupCut, n: number): boolean => {
    const other = full.cuts.at(n);
    if (!other || shapeOf(other) !== shapeOf(cut)) return false;
    return n < short.cuts.length - 1 ? cut.quantity === other.quantity : cut.quantity <= other.quantity;
  };
  return short !== full && stock[short.stock].length === stock[full.stock].length && short.cuts.every(isAlike);
}
