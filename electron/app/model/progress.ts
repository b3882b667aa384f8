import type { Database } from '../../../db/database.ts';
import { cutsOfPlan, type Portion } from '../../../db/tables/cuts.ts';
import { readSnapshot, type PlanRecord } from '../../../db/tables/plans.ts';
import type { Layout } from '../../../shared/bars/plan.ts';
import type { Size } from '../../../shared/kinds/shape.ts';
import { edgingFor, wholeMetres } from '../../../shared/panels/edging.ts';
import type {
  LabelledPart,
  LabelledStock,
  MaterialJob,
  MaterialSnapshot,
  SnapshotEdging,
} from '../../../shared/snapshot/plan-snapshot.ts';
import { UNIT_LENGTH } from '../../../shared/values/length.ts';

/** One material of a stored plan, and how far the saw has got with it. */
export type MaterialProgress = MaterialSnapshot & {
  /** In the snapshot's materials. */
  position: number;
  recut: boolean;
  /** By layout: the bars or sheets that are cut, and those that are not yet. */
  barsCut: number[];
  openBars: number[];
  /** All of `fromShelf` until it is taken, then nothing. */
  openShelf: (LabelledPart & { stockId: number })[];
  /** By part: the ordered pieces that are not yet cut. */
  owed: number[];
  /** As its edgings, in metres. */
  edgingTaken: number[];
};

export function progressOf(db: Database, planId: number): MaterialProgress[] {
  const { materials, recut } = readSnapshot(db, planId);
  const portions = cutsOfPlan(db, planId).flatMap((cut) => cut.portions);
  return materials.map((material, position) => {
    const own = portions.filter((portion) => portion.material === position);
    return { ...progressAfter(material, own), position, recut };
  });
}

function progressAfter(material: MaterialSnapshot, portions: readonly Portion[]): MaterialProgress {
  const barsCut = material.plan.layouts.map(() => 0);
  for (const { layout, count } of portions.flatMap((portion) => portion.bars)) barsCut[layout] += count;
  const owed = material.job.parts.map((part) => part.quantity);
  for (const { part, quantity } of portions.flatMap((portion) => portion.ordered)) owed[part] -= quantity;
  return {
    ...material,
    position: 0,
    recut: false,
    barsCut,
    openBars: material.plan.layouts.map(({ count }, at) => count - barsCut[at]),
    openShelf: portions.some((portion) => portion.shelf.length > 0) ? [] : material.fromShelf,
    owed,
    edgingTaken: edgingsOf(material).map((_, at) => portions.reduce((sum, { edging }) => sum + (edging?.[at] ?? 0), 0)),
  };
}

export function edgingsOf(material: MaterialJob): SnapshotEdging[] {
  return material.kind === 'panels' ? material.edgings : [];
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

/** As its edgings: the metres that its open layouts take. A metre that an earlier cut began is used up first. */
export function openEdging(material: MaterialProgress): number[] {
  if (material.kind === 'bars') return [];
  const { job, plan, edgings, barsCut, openBars, edgingTaken } = material;
  const isOpen = openBars.some((count) => count > 0);
  const layouts = plan.layouts.map((layout, at) => ({ ...layout, count: barsCut[at] + openBars[at] }));
  return edgings.map((edging, at) =>
    isOpen ? Math.max(0, wholeMetres(edgingFor(job.parts, layouts, edging)) - edgingTaken[at]) : 0,
  );
}

/** What is still to be taken: bars, sheets, offcuts, surplus parts and metres of edging, by the id of their stock row. */
export function stockNeeds(materials: readonly MaterialProgress[]): Map<number, number> {
  const needs = new Map<number, number>();
  const add = (id: number, count: number): void => void needs.set(id, (needs.get(id) ?? 0) + count);
  for (const material of materials) {
    for (const { stock, count } of openLayouts(material)) add(material.job.stock[stock].stockId, count);
    for (const { stockId, quantity } of material.openShelf) add(stockId, quantity);
    openEdging(material).forEach((metres, at) => metres > 0 && add(edgingsOf(material)[at].stockId, metres));
  }
  return needs;
}

/** The same for a whole plan, however much of it is cut. */
export function plannedNeeds(materials: readonly MaterialSnapshot[]): Map<number, number> {
  return stockNeeds(materials.map((material) => progressAfter(material, [])));
}

/** By id, the stock rows and edgings as the plan knew them. */
export function plannedRows(materials: readonly MaterialJob[]): Map<number, PlannedRow> {
  const rows = materials.flatMap((material): PlannedRow[] => [
    ...material.job.stock,
    ...edgingsOf(material).map((edging) => ({ ...edging, length: UNIT_LENGTH.m })),
  ]);
  return new Map(rows.map((row) => [row.stockId, row]));
}

type PlannedRow = Size & Pick<LabelledStock, 'stockId' | 'price' | 'onHand'>;
