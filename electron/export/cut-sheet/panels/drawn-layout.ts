import type { Dimensions } from '../../../../shared/panels/job.ts';
import type { SheetLayout } from '../../../../shared/panels/plan.ts';
import type { SheetOffcut } from '../../../../shared/panels/setups.ts';
import type { PanelSnapshot } from '../../../../shared/snapshot/plan-snapshot.ts';
import { partLetter } from '../../../../shared/values/part-letter.ts';
import type { MaterialPaper } from '../material-paper.ts';

export type PanelPaper = MaterialPaper<PanelSnapshot>;

/** The ground of panels whose grain runs on across them. */
export const GROUP_GREY = '#e2e2e2';

/** A layout with a drawing of its own. */
export interface DrawnLayout {
  /** Of its set-up. */
  number: number;
  /** "2", or "2a" and "2b" where sheets are sawn alike and their panels are different parts. */
  name: string;
  /** The name of the first layout of its set-up, if that is another. */
  sawnLike: string | null;
  leftover: boolean;
  /** In the plan. */
  position: number;
  layout: SheetLayout;
  offcuts: SheetOffcut[];
}

export function drawnLayouts({ setups, plan }: PanelSnapshot): DrawnLayout[] {
  return setups.flatMap(({ number, leftover, layouts, offcuts }) => {
    const nameOf = (index: number): string => number + (layouts.length > 1 ? partLetter(index).toLowerCase() : '');
    return layouts.map((position, index) => {
      const sawnLike = index > 0 ? nameOf(0) : null;
      return { number, name: nameOf(index), sawnLike, leftover, position, layout: plan.layouts[position], offcuts };
    });
  });
}

export function offcutNumberOf({ offcuts }: DrawnLayout, size: Dimensions): number | null {
  return offcuts.find(({ length, width }) => length === size.length && width === size.width)?.number ?? null;
}
