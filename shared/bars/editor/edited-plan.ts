// From layouts that were changed by hand to a plan that says only what is still true of it.
import { fail, succeed, type Outcome } from '../../failure.ts';
import { checkPlan } from '../check-plan.ts';
import { barCosts } from '../cutting-rules.ts';
import type { Job } from '../job.ts';
import { planFigures } from '../plan-figures.ts';
import type { Layout, Plan, Uncut } from '../plan.ts';
import { setupsOf } from '../setups.ts';
import { trayOf } from './draft.ts';
import { objectionToCounts } from './objections.ts';

/** The edited plan once it has passed the checker. The layouts may be anything that a page has sent. */
export function checkedEdit(job: Job, original: Plan, layouts: readonly Layout[]): Outcome<Plan> {
  const isOfJob = ({ stock, cuts }: Layout): boolean =>
    stock < job.stock.length && cuts.every(({ part }) => part < job.parts.length);
  if (!layouts.every(isOfJob)) return fail('planCheck.malformed');
  const plan = editedPlan(job, original, layouts);
  const failure = checkPlan(job, plan).at(0);
  if (failure) return { ok: false, failure };
  return objectionToCounts(job, layouts) ? fail('hand.refused.tooManyBars') : succeed(plan);
}

export function editedPlan(job: Job, original: Plan, layouts: readonly Layout[]): Plan {
  const uncut = uncutOf(job, original, layouts);
  return {
    rounding: original.rounding,
    layouts: inSawingOrder(job, layouts),
    uncut,
    ...claimOf(job, original, layouts, uncut),
    rackFirst: original.rackFirst,
    edited: true,
  };
}

/** Without `usage`: the counts are no longer what rounding made of it. */
function inSawingOrder(job: Job, layouts: readonly Layout[]): Layout[] {
  return setupsOf(job, layouts)
    .sort((a, b) => Number(a.leftover) - Number(b.leftover))
    .flatMap((setup) => setup.layouts.map((position) => layouts[position]))
    .map(({ stock, count, cuts, leftover }) => ({ stock, count, cuts, leftover }));
}

/** What the original could not cut keeps its reason. */
function uncutOf(job: Job, original: Plan, layouts: readonly Layout[]): Uncut[] {
  const before = new Map(original.uncut.map((uncut) => [uncut.part, uncut]));
  return trayOf(job, layouts).map((pieces) => {
    const earlier = before.get(pieces.part);
    return { ...pieces, reason: earlier && pieces.quantity <= earlier.quantity ? earlier.reason : 'left-out' };
  });
}

/** The original's bound is on plans that cut as much and, with the rack first, buy as little. Past that, none is known. */
function claimOf(
  job: Job,
  original: Plan,
  layouts: readonly Layout[],
  uncut: readonly Uncut[],
): Pick<Plan, 'lowerBound' | 'optimal'> {
  const [before, after] = [planFigures(job, original.layouts), planFigures(job, layouts)];
  const costs = barCosts(job);
  const purchase = (barsUsed: number[]): number =>
    original.rackFirst
      ? job.stock.reduce((sum, { onHand }, row) => sum + Math.max(0, barsUsed[row] - onHand) * costs[row], 0)
      : 0;
  if (after.cutLength < before.cutLength || purchase(after.barsUsed) > purchase(before.barsUsed)) {
    return { lowerBound: 0, optimal: false };
  }

  const cannotBeBettered = uncut.every(({ reason }) => reason === 'too-long') && purchase(after.barsUsed) === 0;
  const optimal = after.cost <= original.lowerBound && (original.optimal || cannotBeBettered);
  return { lowerBound: Math.min(original.lowerBound, after.cost), optimal };
}
