// Confirms, stage by stage, that a plan of panels can be sawn and adds up. It knows nothing of how plans are found.
import { stockLimit } from '../bars/cutting-rules.ts';
import { barsUsedBy, piecesCutBy } from '../bars/plan-figures.ts';
import type { Message } from '../messages/translate.ts';
import { crosswise, fenceSide, panelFits, sheetCosts, sizeOnSheet, usableSize } from './cutting-rules.ts';
import type { CutTree } from './geometry.ts';
import type { CutDirection, Dimensions, PanelJob } from './job.ts';
import { panelsOf } from './plan-figures.ts';
import type { PanelPlan, Slice } from './plan.ts';

/** Everything that is wrong with a plan. Its messages count layouts, panels and sheet rows from 1. */
export function checkPanelPlan(job: PanelJob, plan: PanelPlan): Message[] {
  const isWhole = (content: Slice['content']): boolean =>
    Array.isArray(content)
      ? content.length > 0 &&
        content.every((slice) => isCount(slice.size) && isCount(slice.repeat) && isWhole(slice.content))
      : job.parts[content.part] !== undefined;
  const wellFormed =
    plan.layouts.every(({ stock, count, strips }) => job.stock[stock] && isCount(count) && isWhole(strips)) &&
    plan.layouts.every(({ cuts, strips }) => JSON.stringify(cuts) === JSON.stringify(panelsOf(strips))) &&
    plan.uncut.every(({ part, quantity }) => job.parts[part] && isCount(quantity));
  if (!wellFormed) return [{ code: 'panelCheck.malformed' }];
  const used = barsUsedBy(job, plan.layouts);
  return [
    ...plan.layouts.flatMap((layout, n) => layoutFaults(job, layout, n + 1)),
    ...stockFaults(job, used),
    ...quantityFaults(job, plan),
    ...proofFaults(job, plan, used),
  ];
}

function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value > 0;
}

/** `layout` is the number that the messages give it. */
export function layoutFaults(job: PanelJob, { stock, firstCut, strips }: CutTree, layout: number): Message[] {
  const { kerf, stages } = job.saw;
  const faults: Message[] = [];
  const check = (piece: Dimensions, content: Slice['content'], direction: CutDirection, stage: number): void => {
    const side = fenceSide(direction);
    if (Array.isArray(content)) {
      const taken = content.reduce((sum, { size, repeat }) => sum + repeat * (size + kerf), -kerf);
      if (stage > stages) faults.push({ code: 'panelCheck.tooManyStages', values: { layout, stages } });
      else if (taken > piece[side]) faults.push({ code: 'panelCheck.overfull', values: { layout, stage } });
      else
        for (const slice of content)
          check({ ...piece, [side]: slice.size }, slice.content, crosswise(direction), stage + 1);
      return;
    }
    const values = { layout, panel: content.part + 1 };
    const size = sizeOnSheet(job, content);
    const sawn = fenceSide(crosswise(direction));
    const oneCutLeft = size[sawn] === piece[sawn] && size[side] > 0 && size[side] <= piece[side];
    if (!oneCutLeft) faults.push({ code: 'panelCheck.wrongSize', values });
    if (content.turned && job.parts[content.part].grain) faults.push({ code: 'panelCheck.againstGrain', values });
  };
  check(usableSize(job.stock[stock], job.saw), strips, firstCut, 1);
  if (job.saw.firstCut === crosswise(firstCut)) faults.push({ code: 'panelCheck.firstCut', values: { layout } });
  for (const { part: panel, quantity } of panelsOf(strips)) {
    if (quantity <= job.parts[panel].quantity) continue;
    faults.push({ code: 'panelCheck.beyondOrder', values: { layout, panel: panel + 1 } });
  }
  return faults;
}

function stockFaults(job: PanelJob, used: number[]): Message[] {
  return job.stock.flatMap((sheet, row): Message[] =>
    used[row] > stockLimit(sheet)
      ? [{ code: 'planCheck.overdrawn', values: { row: row + 1, used: used[row], onHand: sheet.onHand } }]
      : [],
  );
}

/** A plan changed by hand may have surplus, and may leave out what could be cut. */
function quantityFaults(job: PanelJob, plan: PanelPlan): Message[] {
  const cut = piecesCutBy(job, plan.layouts);
  const uncut = job.parts.map(() => 0);
  for (const { part: panel, quantity } of plan.uncut) uncut[panel] += quantity;
  const mayHaveSurplus = plan.rounding === 'up' || plan.edited;
  const toBuy = job.stock.filter(({ canBuy }) => canBuy);

  return job.parts.flatMap((panel, i): Message[] => {
    const ordered = panel.quantity;
    if (uncut[i] !== Math.max(0, ordered - cut[i]) || (cut[i] > ordered && !mayHaveSurplus)) {
      return [{ code: 'planCheck.wrongQuantity', values: { part: i + 1, ordered, cut: cut[i], uncut: uncut[i] } }];
    }
    const couldBeCut = uncut[i] > 0 && toBuy.some((sheet) => panelFits(job, panel, sheet));
    return couldBeCut && !plan.edited ? [{ code: 'panelCheck.leftOut', values: { panel: i + 1 } }] : [];
  });
}

function proofFaults(job: PanelJob, plan: PanelPlan, used: number[]): Message[] {
  const cost = sheetCosts(job).reduce((sum, each, sheet) => sum + each * used[sheet], 0);
  const slack = Number.isSafeInteger(cost) ? 0 : cost * 1e-12;
  const boundHolds = plan.lowerBound >= 0 && plan.lowerBound <= cost + slack;
  const proved = plan.lowerBound >= cost - slack && plan.uncut.every(({ reason }) => reason !== 'undecided');
  return boundHolds && (proved || !plan.optimal) ? [] : [{ code: 'planCheck.falseClaim' }];
}
