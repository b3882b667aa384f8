// Layouts that come from the page, made into a plan that claims only what is still true.
import { checkPlan } from '../../../shared/check-plan.ts';
import { barCosts, roomOffered, roomTaken, stockLimit } from '../../../shared/cutting-rules.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Job } from '../../../shared/job.ts';
import { piecesCutBy, planFigures, setupsOf } from '../../../shared/plan-figures.ts';
import type { Layout, Plan, Uncut } from '../../../shared/plan.ts';
import { piecesIn } from '../orders/demand.ts';

export function refuseUnsound(job: Job, plan: Plan): void {
  const [fault] = checkPlan(job, plan);
  if (fault) throw new Refusal(fault.code, fault.values);
}

/** Any sound layouts as a plan, whatever they leave uncut. */
export function partialPlan(job: Job, layouts: readonly Layout[]): Plan {
  const known = layouts.every(({ stock, cuts }) => job.stock[stock] && cuts.every(({ part }) => job.parts[part]));
  if (!known) throw new Refusal('missing.inPlan');
  const used = layouts.filter(({ cuts }) => cuts.length > 0);
  const inSawingOrder = setupsOf(job, used)
    .toSorted((a, b) => Number(a.leftover) - Number(b.leftover))
    .flatMap((setup) => setup.layouts.map((position) => used[position]));
  const plan: Plan = {
    rounding: 'best',
    layouts: inSawingOrder,
    uncut: uncutBy(job, used),
    lowerBound: 0,
    optimal: false,
    edited: true,
  };
  refuseUnsound(job, plan);
  return plan;
}

/** `edited` is the plan that the user began with, and `best` the one whose proof is known. */
export function editedPlan(
  material: { name: string; job: Job },
  edited: Plan,
  best: Plan,
  layouts: readonly Layout[],
): Plan {
  const { job, name } = material;
  const plan = partialPlan(job, layouts);
  const unplaced = plan.uncut.filter(({ reason }) => reason !== 'too-long');
  // With too little stock the user may decide which parts wait. Otherwise a piece left in the tray is a slip.
  if (unplaced.length > 0 && best.uncut.every(({ reason }) => reason === 'too-long')) {
    throw new Refusal('choice.unplaced', { material: name, count: piecesIn(unplaced) });
  }
  return { ...plan, rounding: edited.rounding, ...claimFor(job, plan, best) };
}

function uncutBy(job: Job, layouts: readonly Layout[]): Uncut[] {
  const cut = piecesCutBy(job, layouts);
  const mostRoom = Math.max(0, ...job.stock.map((row) => roomOffered(row, job.saw)));
  return job.parts.flatMap((part, position): Uncut[] => {
    const reason = roomTaken(part, job.saw) > mostRoom ? 'too-long' : 'no-stock';
    return cut[position] < part.quantity ? [{ part: position, quantity: part.quantity - cut[position], reason }] : [];
  });
}

/** The known bound holds among the plans that cut as much as `best` and, with the rack first, buy as little. */
function claimFor(job: Job, plan: Plan, best: Plan): Pick<Plan, 'lowerBound' | 'optimal'> {
  const costs = barCosts(job);
  const [own, known] = [plan, best].map(({ layouts }) => {
    const figures = planFigures(job, layouts);
    const purchase = figures.barsUsed.reduce(
      (sum, bars, row) => sum + Math.max(0, bars - job.stock[row].onHand) * costs[row],
      0,
    );
    return { ...figures, purchase };
  });
  const rackCounts = job.rackFirst && job.stock.some((row, position) => row.onHand > 0 && costs[position] > 0);
  if (own.cutLength !== known.cutLength || (rackCounts && own.purchase > known.purchase)) {
    const rates = job.stock.flatMap((row, position) => (stockLimit(row) > 0 ? [costs[position] / row.length] : []));
    const byLength = own.cutLength && Math.floor(own.cutLength * Math.min(...rates));
    return { lowerBound: Math.min(own.cost, byLength), optimal: false };
  }
  const nothingElseToProve =
    plan.uncut.every(({ reason }) => reason === 'too-long') && (!rackCounts || own.purchase === 0);
  const optimal = own.cost <= best.lowerBound && (best.optimal || nothingElseToProve);
  return { lowerBound: Math.min(own.cost, best.lowerBound), optimal };
}
