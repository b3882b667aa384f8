// Turns a choice into a stored plan, provided that the orders and the rack still are what it was made for.
import { cutsOfPlan } from '../../../db/tables/cuts.ts';
import { inTransaction, type Database } from '../../../db/database.ts';
import { updateOrder, type OrderRecord } from '../../../db/tables/orders.ts';
import { insertPlan, latestPlanOf, orderRefsOfPlan, plansOfOrder, updatePlan } from '../../../db/tables/plans.ts';
import { takeOffcutNumber } from '../../../db/tables/stock.ts';
import type { Shortage } from '../../../shared/api/planning.ts';
import { checkPlan } from '../../../shared/bars/check-plan.ts';
import { barBalance } from '../../../shared/bars/cutting-rules.ts';
import { Refusal } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { planFigures, setupsOf } from '../../../shared/bars/plan-figures.ts';
import type { Plan, Relaxation } from '../../../shared/bars/plan.ts';
import type { PlanSnapshot, MaterialSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Context } from '../context.ts';
import { readContents, rowsOf } from '../model/demand.ts';
import { asSheetOrder, detailsDigest, partsDigest } from '../model/digests.ts';
import { plansChanged } from '../model/refresh-order.ts';
import { availableTo, reservationsBesides } from '../model/availability.ts';
import { anyMaterial, anyStock, requireOrder } from '../records/required.ts';
import { readSettings } from '../settings/settings.ts';
import { stockNeeds } from './needs.ts';
import type { MaterialJob, PlanRequest } from './request.ts';
import { isSameSaw } from '../model/saw.ts';

export interface DecidedMaterial extends MaterialJob {
  plan: Plan;
  relaxation: Relaxation | null;
  shortage: Shortage | null;
  /** Layouts that are stored again unchanged keep theirs, which may be written on the offcuts already. */
  newOffcutNumbers?: MaterialSnapshot['newOffcutNumbers'];
}

export interface Decision extends PlanRequest {
  materials: DecidedMaterial[];
  /** A stored plan that is edited keeps its prices; a new one must have today's. */
  keepsPrices: boolean;
}

/** Gives the new plan's id. */
export function storePlan(context: Context, decision: Decision): number {
  const { db } = context;
  const { materials, recut, replaces } = decision;
  const [fault] = materials.flatMap(({ job, plan }) => checkPlan(job, plan));
  if (fault) throw new Refusal(fault.code, fault.values);
  const figures = materials.map(({ job, plan }) => planFigures(job, plan.layouts));
  if (figures.reduce((sum, { stockLength }) => sum + stockLength, 0) > LIMITS.totalLength)
    throw new Refusal('limit.totalLength');
  const prices = figures.flatMap(({ price }) => price ?? []);

  return inTransaction(db, () => {
    const orders = decision.orders.map((asked) => unchangedOrder(db, asked, recut));
    if (recut) for (const id of replaces) withdrawRecut(db, id, decision.cutIds);
    for (const material of materials) refuseChangedStock(db, material, decision);
    const planId = insertPlan(db, {
      sheet: sheetOf(context, orders, decision),
      links: materials.map(({ materialId, stockIds, shelfIds, shortage }) => ({
        materialId,
        stockIds,
        shelfIds,
        shortage,
      })),
      bars: figures.reduce((sum, { bars }) => sum + bars, 0),
      price: prices.length > 0 ? prices.reduce((sum, price) => sum + price) : null,
      orders: decision.orders.map(({ id, partsDigest }, position) => {
        return { orderId: id, partsDigest, detailsDigest: detailsDigest(orders[position]) };
      }),
      usedStockIds: materials.flatMap((material) => [
        ...stockNeeds(material, material.plan.layouts, material.fromShelf).keys(),
      ]),
    });
    if (!recut) for (const { id } of orders) updateOrder(db, id, { planId });
    plansChanged(db, [...replaces, planId]);
    return planId;
  });
}

function withdrawRecut(db: Database, planId: number, cutIds: readonly number[] = []): void {
  const cutNow = cutsOfPlan(db, planId).map(({ id }) => id);
  if (cutNow.join() !== cutIds.join()) throw new Refusal('choice.recutChanged');
  updatePlan(db, planId, { withdrawn: true });
}

function unchangedOrder(db: Database, asked: PlanRequest['orders'][number], recut: boolean): OrderRecord {
  const order = requireOrder(db, asked.id);
  const values = { order: order.number };
  if (order.state === 'cancelled') throw new Refusal('orderFault.cancelled', values);
  if (latestPlanOf(db, order.id) !== asked.latestPlanId) throw new Refusal('choice.plannedElsewhere', values);
  if (!recut && partsDigest(db, order.id, rowsOf(readContents(db, order))) !== asked.partsDigest) {
    throw new Refusal('choice.orderChanged', values);
  }
  return order;
}

function refuseChangedStock(db: Database, material: DecidedMaterial, { replaces, keepsPrices }: Decision): void {
  const { job, plan, stockIds } = material;
  const changed = new Refusal('choice.stockChanged', { material: material.name });
  if (!isSameSaw(job.saw, anyMaterial(db, material.materialId))) throw changed;
  for (const [stockId, needed] of stockNeeds(material, plan.layouts, material.fromShelf)) {
    const stock = anyStock(db, stockId);
    // Surplus parts are not among the job's stock.
    const asPlanned = job.stock[stockIds.indexOf(stockId)] ?? stock;
    const reshaped = stock.length !== asPlanned.length;
    if (stock.status !== 'active' || reshaped || (!keepsPrices && stock.price !== asPlanned.price)) throw changed;
    const expected = stock.canBuy ? Math.min(needed, asPlanned.onHand) : needed;
    if (availableTo(db, stock, replaces) >= expected) continue;
    const rival = reservationsBesides(db, stock, replaces).at(-1);
    if (!rival || stock.onHand < expected) throw changed;
    throw new Refusal('choice.stockTaken', {
      material: material.name,
      order: orderRefsOfPlan(db, rival.planId)[0].number,
    });
  }
}

function sheetOf(context: Context, orders: readonly OrderRecord[], { recut, materials }: Decision): PlanSnapshot {
  const { db } = context;
  return {
    orders: orders.map(asSheetOrder),
    planNumber: 1 + Math.max(...orders.map(({ id }) => plansOfOrder(db, id).at(0)?.number ?? 0)),
    recut,
    madeAt: context.now().toISOString(),
    unit: orders[0].unit,
    currency: readSettings(db).currency,
    materials: materials.map((material): MaterialSnapshot => {
      const { job, plan, relaxation, fromShelf } = material;
      const { name, kgPerMetre, bundleSize } = anyMaterial(db, material.materialId);
      return {
        name,
        kgPerMetre,
        bundleSize,
        job,
        plan,
        relaxation,
        fromShelf,
        newOffcutNumbers: material.newOffcutNumbers ?? numberOffcuts(db, material),
      };
    }),
  };
}

/** The offcuts of one set-up are alike, and share a number. */
function numberOffcuts(db: Database, { job, plan }: DecidedMaterial): (number | null)[] {
  const numbers: (number | null)[] = plan.layouts.map(() => null);
  for (const { layouts } of setupsOf(job, plan.layouts)) {
    if (barBalance(job, plan.layouts[layouts[0]]).offcut === 0) continue;
    const number = takeOffcutNumber(db);
    for (const position of layouts) numbers[position] = number;
  }
  return numbers;
}
