// Turns a choice into a stored plan, provided that the orders and the rack still are what it was made for.
import { inTransaction, type Database } from '../../../db/database.ts';
import { lostPlanNumber } from '../../../db/tables/counters.ts';
import { cutsOfPlan } from '../../../db/tables/cuts.ts';
import { updateOrder, type OrderRecord } from '../../../db/tables/orders.ts';
import {
  insertPlan,
  latestPlanOf,
  orderRefsOfPlan,
  plansOfOrder,
  updatePlan,
  type PlanRecord,
} from '../../../db/tables/plans.ts';
import { copyTransfers, reservationsByPlan } from '../../../db/tables/reservations.ts';
import { takeOffcutNumber } from '../../../db/tables/stock.ts';
import { Refusal } from '../../../shared/failure.ts';
import { faultsOfPlan } from '../../../shared/kinds/any-job.ts';
import { sizeKey } from '../../../shared/kinds/shape.ts';
import type { SheetOffcut } from '../../../shared/panels/setups.ts';
import { massPerMetre } from '../../../shared/prices/rate.ts';
import { SNAPSHOT_VERSION, type MaterialSnapshot, type PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import type { Context } from '../context.ts';
import { availableTo, holdingsBesides } from '../model/availability.ts';
import { orderRows } from '../model/demand.ts';
import { asSnapshotOrder, detailsDigest, partsDigests } from '../model/digests.ts';
import { plannedNeeds, plannedRows } from '../model/progress.ts';
import { hasSameSettings } from '../model/saw.ts';
import { anyMaterial, anyStock, requireOrder, requirePlan } from '../records/required.ts';
import { readSettings } from '../settings/settings.ts';
import type { PlanRequest } from './request.ts';

export interface Decision extends PlanRequest {
  materials: MaterialSnapshot[];
  /** A stored plan that is edited keeps its prices; a new one must have today's. */
  isRevision: boolean;
}

/** Gives the new plan's id. */
export function storePlan(context: Context, decision: Decision): number {
  const { db } = context;
  const { materials, recut, replaces } = decision;
  const [fault] = materials.flatMap(({ job, plan }) => faultsOfPlan(job, plan));
  if (fault) throw new Refusal(fault.code, fault.values);
  const stockLength = materials.reduce((sum, each) => sum + (each.kind === 'bars' ? each.figures.stockLength : 0), 0);
  if (stockLength > LIMITS.totalLength) throw new Refusal('limit.totalLength');

  return inTransaction(db, () => {
    const orders = decision.orders.map((asked) => unchangedOrder(db, asked, recut));
    const waiting = replaces.map((id) => requirePlan(db, id)).filter(isInQueue);
    if (recut) for (const id of replaces) withdrawRecut(db, id, decision.cutIds);
    refuseChangedStock(db, decision);
    const digests = decision.orders.map(({ id, partsDigest }, position) => {
      return { orderId: id, partsDigest, detailsDigest: detailsDigest(orders[position]) };
    });
    const used = [...plannedNeeds(materials).keys()];
    const planId = insertPlan(db, snapshotOf(context, orders, decision), digests, used);
    const inherited = (key: 'place' | 'rank'): number => Math.min(planId, ...waiting.map((plan) => plan[key]));
    updatePlan(db, planId, { place: inherited('place'), rank: inherited('rank') });
    // A new plan counts on all that the old one held. A revised one still has the old counts.
    if (decision.isRevision) copyTransfers(db, replaces[0], planId);
    if (!recut) for (const { id } of orders) updateOrder(db, id, { planId });
    return planId;
  });
}

function isInQueue({ state, leavesUncut }: PlanRecord): boolean {
  return state !== 'withdrawn' && (state !== 'finished' || leavesUncut);
}

function withdrawRecut(db: Database, planId: number, cutIds: readonly number[] = []): void {
  const cutNow = cutsOfPlan(db, planId).map(({ id }) => id);
  if (cutNow.join() !== cutIds.join()) throw new Refusal('choice.recutChanged');
  updatePlan(db, planId, { state: 'withdrawn' });
}

function unchangedOrder(db: Database, asked: PlanRequest['orders'][number], recut: boolean): OrderRecord {
  const order = requireOrder(db, asked.id);
  const values = { order: order.number };
  if (order.state === 'cancelled') throw new Refusal('orderFault.cancelled', values);
  if (latestPlanOf(db, order.id) !== asked.latestPlanId) throw new Refusal('choice.plannedElsewhere', values);
  if (!recut && !partsDigests(db, order, orderRows(db, order)).includes(asked.partsDigest)) {
    throw new Refusal('choice.orderChanged', values);
  }
  return order;
}

function refuseChangedStock(db: Database, { materials, replaces, isRevision }: Decision): void {
  const planned = plannedRows(materials);
  const changed = (materialId: number): Refusal =>
    new Refusal('choice.stockChanged', { material: anyMaterial(db, materialId).name });
  for (const material of materials) if (!hasSameSettings(db, material)) throw changed(material.materialId);
  for (const [stockId, needed] of plannedNeeds(materials)) {
    const stock = anyStock(db, stockId);
    // Surplus parts are not among the job's stock.
    const asPlanned = planned.get(stockId) ?? stock;
    const reshaped = sizeKey(stock) !== sizeKey(asPlanned);
    if (stock.status !== 'active' || reshaped || (!isRevision && stock.price !== asPlanned.price))
      throw changed(stock.materialId);
    const [before] = isRevision ? reservationsByPlan(db, replaces[0]).filter((each) => each.stockId === stockId) : [];
    const expected = stock.canBuy ? Math.min(needed, before?.expected ?? asPlanned.onHand) : needed;
    if (availableTo(db, stock, replaces) >= expected) continue;
    const rival = holdingsBesides(db, stock, replaces).at(-1);
    if (!rival || stock.onHand < expected) throw changed(stock.materialId);
    throw new Refusal('choice.stockTaken', {
      material: anyMaterial(db, stock.materialId).name,
      order: orderRefsOfPlan(db, rival.planId)[0].number,
    });
  }
}

function snapshotOf(
  context: Context,
  orders: readonly OrderRecord[],
  { recut, unit, materials }: Decision,
): PlanSnapshot {
  const { db } = context;
  const lastNumbers = orders.flatMap(({ id }) => [plansOfOrder(db, id).at(0)?.number ?? 0, lostPlanNumber(db, id)]);
  return {
    version: SNAPSHOT_VERSION,
    orders: orders.map(asSnapshotOrder),
    planNumber: 1 + Math.max(...lastNumbers),
    recut,
    madeAt: context.now().toISOString(),
    unit: orders.length > 1 ? unit : orders[0].unit,
    currency: readSettings(db).currency,
    materials: materials.map((material) => {
      const today = anyMaterial(db, material.materialId);
      const { name, bundleSize } = today;
      return { ...withOffcutNumbers(db, material), name, kgPerMetre: massPerMetre(today), bundleSize };
    }),
  };
}

/** The offcuts of one set-up share a number. A plan that is stored again keeps its own, which may be written already. */
function withOffcutNumbers(db: Database, material: MaterialSnapshot): MaterialSnapshot {
  if (material.kind === 'panels') {
    const numbered = (offcut: SheetOffcut): SheetOffcut => ({
      ...offcut,
      number: offcut.number ?? takeOffcutNumber(db),
    });
    return {
      ...material,
      setups: material.setups.map((setup) => ({ ...setup, offcuts: setup.offcuts.map(numbered) })),
    };
  }
  const { setups, newOffcutNumbers } = material;
  const numbers = [...newOffcutNumbers];
  for (const { layouts, balance } of setups) {
    if (balance.offcut === 0) continue;
    const number = numbers[layouts[0]] ?? takeOffcutNumber(db);
    for (const position of layouts) numbers[position] = number;
  }
  return { ...material, newOffcutNumbers: numbers };
}
