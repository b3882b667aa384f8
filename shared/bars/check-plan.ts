// Confirms that a plan fits and adds up. It knows the cutting rules, and nothing of how plans are found.
import type { Message } from '../messages/translate.ts';
import { barCosts, roomLeft, roomOffered, roomTaken, stockLimit } from './cutting-rules.ts';
import type { Job } from './job.ts';
import { posesAllowed } from './mitres/poses.ts';
import { piecesCutBy, shapeKey, totalsByPart } from './plan-figures.ts';
import { isCutInDoubt, type Layout, type Pieces, type Plan } from './plan.ts';

/** Everything that is wrong with a plan. Its messages count layouts, parts and stock rows from 1. */
export function checkPlan(job: Job, plan: Plan): Message[] {
  const isPieces = ({ part, quantity }: Pieces): boolean => job.parts[part] !== undefined && isCount(quantity);
  const isWhole = ({ stock, count, cuts }: Layout): boolean =>
    job.stock[stock] !== undefined && isCount(count) && cuts.length > 0 && cuts.every(isPieces);
  if (!plan.layouts.every(isWhole) || !plan.uncut.every(isPieces)) return [{ code: 'planCheck.malformed' }];
  return [
    ...plan.layouts.flatMap((layout, n) => barLayoutFaults(job, layout, n + 1)),
    ...stockFaults(job, plan),
    ...quantityFaults(job, plan),
    ...claimFaults(job, plan),
  ];
}

/** For the saw's limit. A length with other angles needs another setting, and so counts again. */
export function differentLengths(job: Job, cuts: readonly Pieces[]): number {
  return new Set(cuts.map(({ part }) => shapeKey(job.parts[part]))).size;
}

function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value > 0;
}

export function barLayoutFaults(job: Job, { stock, cuts }: Layout, layout: number): Message[] {
  const faults: Message[] = [];
  if (roomLeft(job, job.stock[stock], cuts) < 0) faults.push({ code: 'planCheck.overfull', values: { layout } });
  if (cuts.some(({ pose }) => !posesAllowed(job.saw).includes(pose))) {
    faults.push({ code: 'planCheck.wronglyTurned', values: { layout } });
  }
  const most = job.saw.maxLengthsPerBar;
  if (most !== null && cuts.length > most && differentLengths(job, cuts) > most) {
    faults.push({ code: 'planCheck.tooManyLengths', values: { layout, most } });
  }
  for (const { part, quantity } of totalsByPart(cuts)) {
    if (quantity > job.parts[part].quantity) {
      faults.push({ code: 'planCheck.beyondOrder', values: { layout, part: part + 1 } });
    }
  }
  return faults;
}

function stockFaults(job: Job, plan: Plan): Message[] {
  const used = job.stock.map(() => 0);
  for (const { stock, count } of plan.layouts) used[stock] += count;
  return job.stock.flatMap((stock, row): Message[] =>
    used[row] > stockLimit(stock)
      ? [{ code: 'planCheck.overdrawn', values: { row: row + 1, used: used[row], onHand: stock.onHand } }]
      : [],
  );
}

/** A plan changed by hand may have surplus, and may leave out what could be cut. */
function quantityFaults(job: Job, plan: Plan): Message[] {
  const cut = piecesCutBy(job, plan.layouts);
  const uncut = job.parts.map(() => 0);
  for (const { part, quantity } of plan.uncut) uncut[part] += quantity;
  const mayHaveSurplus = plan.rounding === 'up' || plan.edited;
  const longestToBuy = job.stock.reduce((most, row) => Math.max(most, row.canBuy ? roomOffered(row, job.saw) : 0), 0);

  return job.parts.flatMap((part, i): Message[] => {
    const ordered = part.quantity;
    if (uncut[i] !== Math.max(0, ordered - cut[i]) || (cut[i] > ordered && !mayHaveSurplus)) {
      return [{ code: 'planCheck.wrongQuantity', values: { part: i + 1, ordered, cut: cut[i], uncut: uncut[i] } }];
    }
    const couldBeCut = uncut[i] > 0 && roomTaken(part, job.saw) <= longestToBuy;
    return couldBeCut && !plan.edited ? [{ code: 'planCheck.leftOut', values: { part: i + 1 } }] : [];
  });
}

function claimFaults(job: Job, plan: Plan): Message[] {
  const costs = barCosts(job);
  const cost = plan.layouts.reduce((sum, { stock, count }) => sum + count * costs[stock], 0);
  const slack = Number.isSafeInteger(cost) ? 0 : cost * 1e-12;
  const boundHolds = plan.lowerBound >= 0 && plan.lowerBound <= cost + slack;
  const proved = plan.lowerBound >= cost - slack && !isCutInDoubt(plan);
  return boundHolds && (proved || !plan.optimal) ? [] : [{ code: 'planCheck.falseClaim' }];
}
