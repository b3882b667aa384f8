// A plan of panels as the operator meets it.
import { sheetOffcuts } from './geometry.ts';
import type { Dimensions, PanelJob } from './job.ts';
import { sheetSetupKey } from './plan-figures.ts';
import type { SheetLayout } from './plan.ts';

/** Sheets that are sawn alike. Its layouts differ in which part lies where, so each has a drawing of its own. */
export interface SheetSetup {
  /** From 1 in each material, running on through the leftover plan. Paper and screens call it the layout's number. */
  number: number;
  /** Positions in the plan. */
  layouts: number[];
  count: number;
  leftover: boolean;
  /** What each sheet gives back to the rack, the largest first. */
  offcuts: SheetOffcut[];
}

export interface SheetOffcut extends Dimensions {
  quantity: number;
  /** To write on it. Given when the plan is stored. */
  number: number | null;
}

/** In sawing order. The leftover plan has set-ups of its own. */
export function sheetSetupsOf(job: PanelJob, layouts: readonly SheetLayout[]): SheetSetup[] {
  const groups = Map.groupBy(layouts.keys(), (at) => {
    const layout = layouts[at];
    return JSON.stringify([layout.leftover, sheetSetupKey(job, layout), offcutsOfSheet(job, layout)]);
  });
  return [...groups.values()].map((positions, index) => ({
    number: index + 1,
    layouts: positions,
    count: positions.reduce((sum, at) => sum + layouts[at].count, 0),
    leftover: layouts[positions[0]].leftover,
    offcuts: offcutsOfSheet(job, layouts[positions[0]]),
  }));
}

/** Each size once. */
export function offcutsOfSheet(job: PanelJob, layout: SheetLayout): SheetOffcut[] {
  return [...Map.groupBy(sheetOffcuts(job, layout), ({ length, width }) => `${length} ${width}`).values()]
    .map((alike) => ({ ...alike[0], quantity: alike.reduce((sum, each) => sum + each.quantity, 0), number: null }))
    .sort((a, b) => b.length * b.width - a.length * a.width || b.length - a.length);
}
