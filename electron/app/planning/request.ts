// From orders, or spoiled pieces, to one job for each material.
import { inOneView, type Database } from '../../../db/database.ts';
import { cutsOfPlan } from '../../../db/tables/cuts.ts';
import { isNumberShared, type OrderRecord } from '../../../db/tables/orders.ts';
import { latestPlanOf, ordersOfPlan, readSnapshot } from '../../../db/tables/plans.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import type { OrderFault } from '../../../shared/api/planning.ts';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import { Refusal } from '../../../shared/failure.ts';
import { isBlank } from '../../../shared/orders/part-faults.ts';
import { orderLimitPassed } from '../../../shared/part-lists/list-reading.ts';
import type { MaterialJob } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { demandOf, readContents, rowsOf, stillToCut, type Demand } from '../model/demand.ts';
import { partsDigests } from '../model/digests.ts';
import { owedParts, progressOf } from '../model/progress.ts';
import { hasLeft } from '../model/waiting-orders.ts';
import { anyOrder, required, requireOrder, requirePlan } from '../records/required.ts';
import { jobFaults, orderFaults } from './faults.ts';
import { materialJob, type WantedPieces } from './material-job.ts';

/** What is to be planned, and how things stood when it was asked for. */
export interface PlanRequest {
  orders: { id: number; partsDigest: string; latestPlanId: number | null }[];
  /** As the orders. */
  dueDates?: (string | null)[];
  recut: boolean;
  unit: Unit;
  /** The plans that it takes the place of, whose stock it may use. */
  replaces: number[];
  /** Of a recut that it replaces: the cuts whose pieces it leaves out. */
  cutIds?: number[];
  materials: MaterialJob[];
}

export type Requested = { request: PlanRequest; faults: [] } | { request: null; faults: OrderFault[] };

export function requestForOrders(db: Database, orderIds: readonly number[], unit?: Unit): Requested {
  return inOneView(db, () => {
    const faults: OrderFault[] = [];
    const wanted: WantedPieces[] = [];
    const cutBefore: WantedPieces[] = [];
    let firstMark = 0;
    const orders = [...new Set(orderIds)].map((id, position) => {
      const order = requireOrder(db, id);
      const contents = readContents(db, order);
      const rows = rowsOf(contents);
      const open = stillToCut(db, id, rows);
      faults.push(...orderFaults(db, order, contents, open));
      // Two orders may give their groups the same name.
      const groupOf = ({ group }: Demand): string | undefined =>
        group && orderIds.length > 1 ? `${group} (${isNumberShared(db, order) ? `#${id}` : order.number})` : group;
      const placed = (part: Demand): WantedPieces => {
        return { ...part, group: groupOf(part), mark: firstMark + part.mark, order: position };
      };
      for (const part of open) wanted.push(placed(part));
      for (const part of alreadyCut(rows, open)) cutBefore.push(placed(part));
      firstMark += rows.filter((row) => !isBlank(row)).length;
      return { order, partsDigest: partsDigests(db, order, rows)[0] };
    });
    if (faults.length > 0) return { request: null, faults };
    const replaces = [...new Set(orders.flatMap(({ order }) => order.planId ?? []))];
    return requestFor(db, orders, wanted, { recut: false, replaces }, { unit, cutBefore });
  });
}

export function requestForRecut(
  db: Database,
  planId: number,
  pieces: readonly { mark: number; quantity: number }[],
): Requested {
  return inOneView(db, () => {
    const parts = new Map(partsOfPlan(db, requirePlan(db, planId).id).map((part) => [part.mark, part]));
    if (cutsOfPlan(db, planId).length === 0) throw new Refusal('booking.nothingToRecut');
    const spoiled = byMark(pieces).map(({ mark, quantity }) => ({
      ...required(parts.get(mark), 'missing.inPlan'),
      quantity,
    }));
    // A group's grain matches only if all of it is cut anew.
    const isWhole = ({ group, materialId }: WantedPieces): boolean =>
      [...parts.values()].every(
        (part) =>
          part.group !== group || part.materialId !== materialId || spoiled.some(({ mark }) => mark === part.mark),
      );
    const wanted = spoiled.map((part) => (part.group && !isWhole(part) ? { ...part, group: undefined } : part));
    return recutOf(db, planId, wanted, { replaces: [] });
  });
}

/** All that is not yet cut of a recut, in its place. */
export function requestForRestOfRecut(db: Database, planId: number): Requested {
  return inOneView(db, () => {
    const { recut, state } = requirePlan(db, planId);
    if (!recut) throw new Refusal('missing.inPlan');
    if (state === 'withdrawn') throw new Refusal('outOfDate.replaced');
    const rest = progressOf(db, planId).flatMap((material) =>
      [...owedParts(material), ...material.openShelf].map((part) => ({ ...part, materialId: material.materialId })),
    );
    const gone = ordersOfPlan(db, planId).map(({ orderId }) => hasLeft(anyOrder(db, orderId)));
    const wanted = byMark(rest.filter(({ quantity, order }) => quantity > 0 && !gone[order]));
    if (wanted.length === 0) throw new Refusal('booking.recutIsCut');
    return recutOf(db, planId, wanted, { replaces: [planId], cutIds: cutsOfPlan(db, planId).map(({ id }) => id) });
  });
}

function alreadyCut(rows: readonly PartRow[], open: readonly Demand[]): Demand[] {
  const left = new Map(open.map(({ mark, quantity }) => [mark, quantity]));
  return demandOf(rows)
    .map((part) => ({ ...part, quantity: part.quantity - (left.get(part.mark) ?? 0) }))
    .filter(({ quantity }) => quantity > 0);
}

function byMark<Pieces extends { mark: number; quantity: number }>(pieces: readonly Pieces[]): Pieces[] {
  return [...Map.groupBy(pieces, ({ mark }) => mark).values()].map((same) => ({
    ...same[0],
    quantity: piecesIn(same),
  }));
}

function recutOf(
  db: Database,
  planId: number,
  pieces: readonly WantedPieces[],
  place: Pick<PlanRequest, 'replaces' | 'cutIds'>,
): Requested {
  const planOrders = ordersOfPlan(db, planId);
  const concerned = [...new Set(pieces.map((part) => part.order))].sort((a, b) => a - b);
  const orders = concerned.map((position) => ({
    order: requireOrder(db, planOrders[position].orderId),
    partsDigest: '',
  }));
  const wanted = pieces.map((part) => ({ ...part, order: concerned.indexOf(part.order) }));
  return requestFor(db, orders, wanted, { ...place, recut: true });
}

function partsOfPlan(db: Database, planId: number): WantedPieces[] {
  return readSnapshot(db, planId).materials.flatMap(({ materialId, job, fromShelf }) =>
    [...job.parts, ...fromShelf].map((part) => ({ ...part, materialId })),
  );
}

function requestFor(
  db: Database,
  entries: readonly { order: OrderRecord; partsDigest: string }[],
  wanted: readonly WantedPieces[],
  place: Pick<PlanRequest, 'recut' | 'replaces' | 'cutIds'>,
  { unit: chosenUnit, cutBefore = [] }: { unit?: Unit; cutBefore?: WantedPieces[] } = {},
): Requested {
  const orders = entries.map(({ order }) => order);
  // Inches are exact in metric units, but not the other way round.
  const unit = chosenUnit ?? orders.find((order) => order.unit !== 'in')?.unit ?? 'in';
  const materials = [...Map.groupBy(wanted, (part) => part.materialId).values()].map((parts) =>
    materialJob(db, parts, orders, { ...place, unit, cutBefore }),
  );
  const limitPassed = orderLimitPassed(wanted);
  const faults = [
    ...orders.flatMap(({ id, number, state }): OrderFault[] =>
      state === 'cancelled'
        ? [{ orderId: id, place: null, message: { code: 'orderFault.cancelled', values: { order: number } } }]
        : [],
    ),
    ...[...(limitPassed ? [limitPassed] : []), ...materials.flatMap(jobFaults)].map((message) => ({
      orderId: orders[0].id,
      place: null,
      message,
    })),
  ];
  if (faults.length > 0) return { request: null, faults };
  const asked = entries.map(({ order: { id }, partsDigest }) => ({
    id,
    partsDigest,
    latestPlanId: latestPlanOf(db, id),
  }));
  return {
    request: { ...place, unit, orders: asked, dueDates: orders.map(({ dueDate }) => dueDate), materials },
    faults: [],
  };
}
