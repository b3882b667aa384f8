import { cutsOfPlan } from '../../../db/tables/cuts.ts';
import type { Database } from '../../../db/database.ts';
import { readSnapshot, type MaterialLinks, type Snapshot } from '../../../db/tables/plans.ts';
import type { MaterialSnapshot, LabelledPart } from '../../../shared/snapshot/plan-snapshot.ts';

/** One material of a stored plan, and how far the saw has got with it. */
export interface MaterialAtSaw extends MaterialSnapshot, MaterialLinks {
  /** In the sheet's materials. */
  position: number;
  recut: boolean;
  /** Positions of the layouts that are not yet cut. */
  openLayouts: number[];
  /** All of `fromShelf` until it is taken, then nothing. */
  openShelf: LabelledPart[];
  /** By part: the ordered pieces that are not yet cut. */
  owed: number[];
}

export function materialsAtSaw(
  db: Database,
  planId: number,
  snapshot: Snapshot = readSnapshot(db, planId),
): MaterialAtSaw[] {
  const allPortions = cutsOfPlan(db, planId).flatMap((cut) => cut.portions);
  return snapshot.sheet.materials.map((material, position) => {
    const portions = allPortions.filter((portion) => portion.material === position);
    const cut = new Set(portions.flatMap((portion) => portion.layouts));
    const owed = material.job.parts.map((part) => part.quantity);
    for (const { part, quantity } of portions.flatMap((portion) => portion.ordered)) owed[part] -= quantity;
    return {
      ...material,
      ...snapshot.links[position],
      position,
      recut: snapshot.sheet.recut,
      openLayouts: [...material.plan.layouts.keys()].filter((layout) => !cut.has(layout)),
      openShelf: portions.some((portion) => portion.shelf) ? [] : material.fromShelf,
      owed,
    };
  });
}

/** The job's parts, each with the quantity that is not yet cut. */
export function owedParts({ job, owed }: MaterialAtSaw): LabelledPart[] {
  return job.parts.map((part, position) => ({ ...part, quantity: owed[position] }));
}

export function isDone({ openLayouts, openShelf }: MaterialAtSaw): boolean {
  return openLayouts.length === 0 && openShelf.length === 0;
}
