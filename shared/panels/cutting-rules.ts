// The arithmetic of panels: what the saw cuts, what fits, and what a sheet costs.
import { pricingOf, stockLimit } from '../bars/cutting-rules.ts';
import type { UnfitPanel } from '../bars/plan.ts';
import { UNIT_LENGTH, type Length, type Unit } from '../values/length.ts';
import { MONEY_SCALE } from '../values/money.ts';
import type { CutDirection, Dimensions, Edgebanding, Panel, PanelJob, PanelSaw, Sheet } from './job.ts';
import type { OrientedPanel } from './plan.ts';

/** In squares of the unit of `Length`. One sheet is already past the whole numbers that a float holds. */
export type Area = bigint;

/** A sheet without a price costs its area, in squares of this side: 0.1 mm. */
const COST_SQUARE_SIDE = UNIT_LENGTH.mm / 10;

export function areaOf({ length, width }: Dimensions): Area {
  return BigInt(length) * BigInt(width);
}

/** For output only. */
export function areaInUnit(area: Area, unit: Unit): number {
  return Number(area) / UNIT_LENGTH[unit] ** 2;
}

/** What the saw cuts. An edge along the length changes the width. */
export function cutSize({ length, width, edges }: Panel, { deductThickness, preMilling }: Edgebanding): Dimensions {
  const change = (edge: number): Length => (edges[edge] === 0 ? 0 : preMilling - (deductThickness ? edges[edge] : 0));
  return { length: length + change(2) + change(3), width: width + change(0) + change(1) };
}

/** The cut size along the sheet's length and width. */
export function sizeOnSheet(job: PanelJob, { part, turned }: OrientedPanel): Dimensions {
  const size = cutSize(job.parts[part], job.banding);
  return turned ? turn(size) : size;
}

/** Offcuts are not trimmed again. */
export function sheetTrim(sheet: Sheet, saw: PanelSaw): Length {
  return sheet.offcut ? 0 : saw.trim;
}

export function usableSize(sheet: Sheet, saw: PanelSaw): Dimensions {
  const trims = 2 * sheetTrim(sheet, saw);
  return { length: Math.max(0, sheet.length - trims), width: Math.max(0, sheet.width - trims) };
}

/** The side that the fence measures: a rip sets a width, and a crosscut a length. */
export function fenceSide(direction: CutDirection): keyof Dimensions {
  return direction === 'rip' ? 'width' : 'length';
}

export function crosswise(direction: CutDirection): CutDirection {
  return direction === 'rip' ? 'cross' : 'rip';
}

/** A remainder keeps its grain, so its length is held against the least length and its width against the least width. */
export function isSheetOffcut(remainder: Dimensions, { minOffcut }: PanelSaw): boolean {
  return minOffcut !== null && fitsWithin(minOffcut, remainder);
}

/** Whether a panel fits a sheet alone. No kerf is charged at an edge. */
export function panelFits(job: PanelJob, panel: Panel, sheet: Sheet): boolean {
  return fitsSomeWay(cutSize(panel, job.banding), !panel.grain, usableSize(sheet, job.saw));
}

/** Why no sheet to be had can hold a panel; null if one can. */
export function whyUnfit(job: PanelJob, panel: Panel): UnfitPanel | 'no-stock' | null {
  const size = cutSize(panel, job.banding);
  const fits = (turnable: boolean, trimmed: boolean, sheets = job.stock): boolean =>
    sheets.some((sheet) => fitsSomeWay(size, turnable, trimmed ? usableSize(sheet, job.saw) : sheet));
  if (job.stock.some((sheet) => stockLimit(sheet) > 0 && fits(!panel.grain, true, [sheet]))) return null;
  if (job.stock.length === 0 || fits(!panel.grain, true)) return 'no-stock';
  if (fits(true, true)) return 'grain';
  if (fits(!panel.grain, false)) return 'trim';
  return fits(true, false) ? 'grain-and-trim' : 'too-large';
}

/** What a plan minimises, for each sheet row: Money where the material is priced, else an area. Always whole. */
export function sheetCosts(job: PanelJob): number[] {
  const priced = pricingOf(job.stock) === 'priced';
  return job.stock.map((sheet) => {
    if (sheet.price === null) return sheet.offcut ? 0 : Number(areaOf(sheet) / BigInt(COST_SQUARE_SIDE ** 2));
    return priced ? sheet.price : Math.floor((sheet.price * costsPerUnit(job)) / MONEY_SCALE);
  });
}

/** How many steps of `sheetCosts` make 1 of the currency, or 1 square of the job's unit. */
export function costsPerUnit({ stock, unit }: PanelJob): number {
  return pricingOf(stock) === 'priced' ? MONEY_SCALE : (UNIT_LENGTH[unit] / COST_SQUARE_SIDE) ** 2;
}

function turn({ length, width }: Dimensions): Dimensions {
  return { length: width, width: length };
}

function fitsWithin(size: Dimensions, room: Dimensions): boolean {
  return size.length <= room.length && size.width <= room.width;
}

function fitsSomeWay(size: Dimensions, turnable: boolean, room: Dimensions): boolean {
  return fitsWithin(size, room) || (turnable && fitsWithin(turn(size), room));
}
