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
import { checkPlan } from '../../../shared/bars/check-plan.ts';
import { Refusal } from '../../../shared/failure.ts';
import { SNAPSHOT_VERSION, type MaterialSnapshot, type PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import type { Context } from '../context.ts';
import { availableTo, holdingsBesides } from '../model/availability.ts';
import { orderRows } from '../model/demand.ts';
import { asSnapshotOrder, detailsDigest, partsDigests } from '../model/digests.ts';
import { stockNeeds } from '../model/progress.ts';
import { isSameSaw } from '../model/saw.ts';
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
  const [fault] = materials.flatMap(({ job, plan }) => checkPlan(job, plan));
  if (fault) throw new Refusal(fault.code, fault.values);
  const stockLength = materials.reduce((sum, { figures }) => sum + figures.stockLength, 0);
  if (stockLength > LIMITS.totalLength) throw new Refusal('limit.totalLength');

  return inTransaction(db, () => {
    const orders = decision.orders.map((asked) => unchangedOrder(db, asked, recut));
    const waiting = replaces.map((id) => requirePlan(db, id)).filter(isInQueue);
    if (recut) for (const id of replaces) withdrawRecut(db, id, decision.cutIds);
    for (const material of materials) refuseChangedStock(db, material, decision);
    const digests = decision.orders.map(({ id, partsDigest }, position) => {
      return { orderId: id, partsDigest, detailsDigest: detailsDigest(orders[position]) };
    });
    const used = materials.flatMap(({ job, plan, fromShelf }) => [...stockNeeds(job, plan.layouts, fromShelf).keys()]);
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

function refuseChangedStock(db: Database, material: MaterialSnapshot, { replaces, isRevision }: Decision): void {
  const { job, plan } = material;
  const planned = new Map(job.stock.map((row) => [row.stockId, row]));
  const changed = new Refusal('choice.stockChanged', { material: material.name });
  if (!isSameSaw(job.saw, anyMaterial(db, material.materialId))) throw changed;
  for (const [stockId, needed] of stockNeeds(job, plan.layouts, material.fromShelf)) {
    const stock = anyStock(db, stockId);
    // Surplus parts are not among the job's stock.
    const asPlanned = planned.get(stockId) ?? stock;
    const reshaped = stock.length !== asPlanned.length;
    if (stock.status !== 'active' || reshaped || (!isRevision && stock.price !== asPlanned.price)) throw changed;
    const [before] = isRevision ? reservationsByPlan(db, replaces[0]).filter((each) => each.stockId === stockId) : [];
    const expected = stock.canBuy ? Math.min(needed, before?.expected ?? asPlanned.onHand) : needed;
    if (availableTo(db, stock, replaces) >= expected) continue;
    const rival = holdingsBesides(db, stock, replaces).at(-1);
    if (!rival || stock.onHand < expected) throw changed;
    throw new Refusal('choice.stockTaken', {
      material: material.name,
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
      const { name, kgPerMetre, bundleSize } = anyMaterial(db, material.materialId);
      return { ...material, name, kgPerMetre, bundleSize, newOffcutNumbers: numberOffcuts(db, material) };
    }),
  };
}

/** The offcuts of one set-up share a number. A plan that is stored again keeps its own, which may be written already. */
function numberOffcuts(db: Database, { setups, newOffcutNumbers }: MaterialSnapshot): (number | null)[] {
  const numbers = [...newOffcutNumbers];
  for (const { layouts, balance } of setups) {
    if (balance.offcut === 0) continue;
    const number = numbers[layouts[0]] ?? takeOffcutNumber(db);
    for (const position of layouts) numbers[position] = number;
  }
  return numbers;
}
