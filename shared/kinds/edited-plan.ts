// From layouts that were changed by hand to a plan that says only what is still true of it.
import { isUnfit, type Layout, type Plan, type Uncut } from '../bars/plan.ts';
import { fail, succeed, type Outcome } from '../failure.ts';
import { sheetLayout } from '../panels/plan-figures.ts';
import { faultsOfPlan, figuresOf, isPanelJob, isSheetLayout, stockCosts, type AnyJob } from './any-job.ts';
import { bareLayout, setupsOfAny, trayOf } from './editor/draft.ts';
import { objectionToCounts } from './editor/objections.ts';

/** The edited plan once it has passed the checker. The layouts may be anything that a page has sent. */
export function checkedEdit(job: AnyJob, original: Plan, given: readonly Layout[]): Outcome<Plan> {
  const layouts = given.map((layout) => (isSheetLayout(layout) ? sheetLayout(layout) : layout));
  const isOfJob = (layout: Layout): boolean =>
    isSheetLayout(layout) === isPanelJob(job) &&
    layout.stock < job.stock.length &&
    layout.cuts.every(({ part }) => part < job.parts.length);
  if (!layouts.every(isOfJob)) return fail('planCheck.malformed');
  const plan = editedPlan(job, original, layouts);
  const failure = faultsOfPlan(job, plan).at(0);
  if (failure) return { ok: false, failure };
  return objectionToCounts(job, layouts) ? fail('hand.refused.tooManyBars') : succeed(plan);
}

export function editedPlan(job: AnyJob, original: Plan, layouts: readonly Layout[]): Plan {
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

function inSawingOrder(job: AnyJob, layouts: readonly Layout[]): Layout[] {
  return setupsOfAny(job, layouts)
    .sort((a, b) => Number(a.leftover) - Number(b.leftover))
    .flatMap((setup) => setup.layouts.map((position) => layouts[position]))
    .map(bareLayout);
}

/** What the original could not cut keeps its reason. */
function uncutOf(job: AnyJob, original: Plan, layouts: readonly Layout[]): Uncut[] {
  const before = new Map(original.uncut.map((uncut) => [uncut.part, uncut]));
  return trayOf(job, layouts).map((pieces) => {
    const earlier = before.get(pieces.part);
    return { ...pieces, reason: earlier && pieces.quantity <= earlier.quantity ? earlier.reason : 'left-out' };
  });
}

/** The original's bound is on plans that cut as much and, with the rack first, buy as little. Past that, none is known. */
function claimOf(
  job: AnyJob,
  original: Plan,
  layouts: readonly Layout[],
  uncut: readonly Uncut[],
): Pick<Plan, 'lowerBound' | 'optimal'> {
  const [before, after] = [figuresOf(job, original.layouts), figuresOf(job, layouts)];
  const cutOf = (figures: typeof before): number => ('cutArea' in figures ? figures.cutArea : figures.cutLength);
  const costs = stockCosts(job);
  const purchase = (barsUsed: number[]): number =>
    original.rackFirst
      ? job.stock.reduce((sum, { onHand }, row) => sum + Math.max(0, barsUsed[row] - onHand) * costs[row], 0)
      : 0;
  if (cutOf(after) < cutOf(before) || purchase(after.barsUsed) > purchase(before.barsUsed)) {
    return { lowerBound: 0, optimal: false };
  }

  const cannotBeBettered = uncut.every(({ reason }) => isUnfit(reason)) && purchase(after.barsUsed) === 0;
  const optimal = after.cost <= original.lowerBound && (original.optimal || cannotBeBettered);
  return { lowerBound: Math.min(original.lowerBound, after.cost), optimal };
}
