import type { Database } from '../../../db/database.ts';
import { cutsOfPlan } from '../../../db/tables/cuts.ts';
import { readSnapshot, type PlanRecord } from '../../../db/tables/plans.ts';
import type { Layout } from '../../../shared/bars/plan.ts';
import type { LabelledJob, LabelledPart, MaterialSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';

/** One material of a stored plan, and how far the saw has got with it. */
export interface MaterialProgress extends MaterialSnapshot {
  /** In the snapshot's materials. */
  position: number;
  recut: boolean;
  /** Positions of the layouts that are not yet cut. */
  openLayouts: number[];
  /** All of `fromShelf` until it is taken, then nothing. */
  openShelf: MaterialSnapshot['fromShelf'];
  /** By part: the ordered pieces that are not yet cut. */
  owed: number[];
}

export function progressOf(db: Database, planId: number): MaterialProgress[] {
  const snapshot = readSnapshot(db, planId);
  const allPortions = cutsOfPlan(db, planId).flatMap((cut) => cut.portions);
  return snapshot.materials.map((material, position) => {
    const portions = allPortions.filter((portion) => portion.material === position);
    const cut = new Set(portions.flatMap((portion) => portion.layouts));
    const owed = material.job.parts.map((part) => part.quantity);
    for (const { part, quantity } of portions.flatMap((portion) => portion.ordered)) owed[part] -= quantity;
    return {
      ...material,
      position,
      recut: snapshot.recut,
      openLayouts: [...material.plan.layouts.keys()].filter((layout) => !cut.has(layout)),
      openShelf: portions.some((portion) => portion.shelf) ? [] : material.fromShelf,
      owed,
    };
  });
}

/** The job's parts, each with the quantity that is not yet cut. */
export function owedParts({ job, owed }: MaterialProgress): LabelledPart[] {
  return job.parts.map((part, position) => ({ ...part, quantity: owed[position] }));
}

export function isDone({ openLayouts, openShelf }: MaterialProgress): boolean {
  return openLayouts.length === 0 && openShelf.length === 0;
}

/** Whether a plan still stands, cut or not. */
export function holds({ state }: PlanRecord): boolean {
  return state === 'open' || state === 'finished';
}

/** How many bars, offcuts and surplus parts these take, by the id of their stock row. */
export function stockNeeds(
  job: LabelledJob,
  layouts: readonly Layout[],
  fromShelf: MaterialSnapshot['fromShelf'],
): Map<number, number> {
  const needs = new Map<number, number>();
  const add = (id: number, count: number): void => void needs.set(id, (needs.get(id) ?? 0) + count);
  for (const { stock, count } of layouts) add(job.stock[stock].stockId, count);
  for (const { stockId, quantity } of fromShelf) add(stockId, quantity);
  return needs;
}
