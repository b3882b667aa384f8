// Confirms, stage by stage, that a plan of panels can be sawn and adds up. It knows nothing of how plans are found.
import { stockLimit } from '../bars/cutting-rules.ts';
import { barsUsedBy, piecesCutBy } from '../bars/plan-figures.ts';
import type { Message } from '../messages/translate.ts';
import { crosswise, fenceSide, panelFits, sheetCosts, sizeOnSheet, usableSize } from './cutting-rules.ts';
import type { CutTree } from './geometry.ts';
import { blankPanel, grainGroups, groupOfPart, type GrainGroup } from './grain-groups.ts';
import type { CutDirection, Dimensions, PanelJob } from './job.ts';
import { panelsOf } from './plan-figures.ts';
import type { PanelPlan, Slice } from './plan.ts';
import { isCutInDoubt } from '../bars/plan.ts';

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
  const groups = groupOfPart(grainGroups(job));
  return [
    ...plan.layouts.flatMap((layout, n) => layoutFaults(job, layout, n + 1, groups)),
    ...stockFaults(job, used),
    ...quantityFaults(job, plan, groups),
    ...proofFaults(job, plan, used),
  ];
}

function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value > 0;
}

/** `layout` is the number that the messages give it. */
export function layoutFaults(
  job: PanelJob,
  { stock, firstCut, strips }: CutTree,
  layout: number,
  groups = groupOfPart(grainGroups(job)),
): Message[] {
  const { kerf, stages } = job.saw;
  const faults: Message[] = [];
  const check = (piece: Dimensions, content: Slice['content'], direction: CutDirection, stage: number): void => {
    const side = fenceSide(direction);
    if (Array.isArray(content)) {
      const taken = content.reduce((sum, { size, repeat }) => sum + repeat * (size + kerf), -kerf);
      const parted = partedGroup(content, direction, groups);
      if (parted) faults.push({ code: 'panelCheck.groupParted', values: { layout, group: parted.name } });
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
    const keepsGrain = job.parts[content.part].grain || groups.has(content.part);
    if (content.turned && keepsGrain) faults.push({ code: 'panelCheck.againstGrain', values });
  };
  check(usableSize(job.stock[stock], job.saw), strips, firstCut, 1);
  if (job.saw.firstCut === crosswise(firstCut)) faults.push({ code: 'panelCheck.firstCut', values: { layout } });
  for (const { part: panel, quantity } of panelsOf(strips)) {
    if (quantity <= job.parts[panel].quantity) continue;
    faults.push({ code: 'panelCheck.beyondOrder', values: { layout, panel: panel + 1 } });
  }
  return faults;
}

/** The first group whose fronts, among the slices of one piece, do not come as whole sets in their order. */
function partedGroup(slices: Slice[], direction: CutDirection, groups: Map<number, GrainGroup>): GrainGroup | null {
  let begun: GrainGroup | null = null;
  let front = 0;
  for (const { repeat, content } of slices) {
    const part = Array.isArray(content) ? -1 : content.part;
    const group: GrainGroup | undefined = begun ?? groups.get(part);
    if (!group) continue;
    const next = group.fronts[front];
    if (group.cut !== direction || part !== next.part || repeat !== next.quantity) return group;
    front = (front + 1) % group.fronts.length;
    begun = front === 0 ? null : group;
  }
  return begun;
}

function stockFaults(job: PanelJob, used: number[]): Message[] {
  return job.stock.flatMap((sheet, row): Message[] =>
    used[row] > stockLimit(sheet)
      ? [{ code: 'planCheck.overdrawn', values: { row: row + 1, used: used[row], onHand: sheet.onHand } }]
      : [],
  );
}

/** A plan changed by hand may have surplus, and may leave out what could be cut. */
function quantityFaults(job: PanelJob, plan: PanelPlan, groups: Map<number, GrainGroup>): Message[] {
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
    const group = groups.get(i);
    const couldBeCut = uncut[i] > 0 && toBuy.some((sheet) => panelFits(job, group ? blankPanel(group) : panel, sheet));
    return couldBeCut && !plan.edited ? [{ code: 'panelCheck.leftOut', values: { panel: i + 1 } }] : [];
  });
}

function proofFaults(job: PanelJob, plan: PanelPlan, used: number[]): Message[] {
  const cost = sheetCosts(job).reduce((sum, each, sheet) => sum + each * used[sheet], 0);
  const slack = Number.isSafeInteger(cost) ? 0 : cost * 1e-12;
  const boundHolds = plan.lowerBound >= 0 && plan.lowerBound <= cost + slack;
  const proved = plan.lowerBound >= cost - slack && !isCutInDoubt(plan);
  return boundHolds && (proved || !plan.optimal) ? [] : [{ code: 'planCheck.falseClaim' }];
}
