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
  /** By layout: the bars that are not yet cut. */
  openBars: number[];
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
    const openBars = material.plan.layouts.map(({ count }) => count);
    for (const { layout, count } of portions.flatMap((portion) => portion.bars)) openBars[layout] -= count;
    const owed = material.job.parts.map((part) => part.quantity);
    for (const { part, quantity } of portions.flatMap((portion) => portion.ordered)) owed[part] -= quantity;
    return {
      ...material,
      position,
      recut: snapshot.recut,
      openBars,
      openShelf: portions.some((portion) => portion.shelf.length > 0) ? [] : material.fromShelf,
      owed,
    };
  });
}

/** The job's parts, each with the quantity that is not yet cut. */
export function owedParts({ job, owed }: MaterialProgress): LabelledPart[] {
  return job.parts.map((part, position) => ({ ...part, quantity: owed[position] }));
}

/** The layouts with bars that are not yet cut, each with the count of those. */
export function openLayouts({ plan, openBars }: MaterialProgress): Layout[] {
  return plan.layouts.map((layout, at) => ({ ...layout, count: openBars[at] })).filter(({ count }) => count > 0);
}

export function isDone({ openBars, openShelf }: MaterialProgress): boolean {
  return openBars.every((count) => count === 0) && openShelf.length === 0;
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
