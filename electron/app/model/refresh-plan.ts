// Keeps what follows from a plan and its cuts true: whether it still holds, what it claims, and what it has yet to use.
import { replaceReservations, type StockReservation } from '../../../db/tables/reservations.ts';
import type { Database } from '../../../db/database.ts';
import { ordersOfPlan, updatePlan, type PlanRecord } from '../../../db/tables/plans.ts';
import { replaceUsage } from '../../../db/tables/usage.ts';
import { isDone, materialsAtSaw, type MaterialAtSaw } from './progress.ts';
import { tally } from './tally.ts';
import { hasLeft } from './waiting-orders.ts';
import { localMonth } from '../records/local-day.ts';
import { anyMaterial, anyOrder, requirePlan } from '../records/required.ts';
import { stockNeeds } from '../planning/needs.ts';
import { isSameSaw } from './saw.ts';

export function refreshPlan(db: Database, planId: number): void {
  const plan = requirePlan(db, planId);
  const orderIds = ordersOfPlan(db, planId).map(({ orderId }) => orderId);
  const replaced = isReplaced(db, plan, orderIds);
  const unfinished = materialsAtSaw(db, planId).filter((material) => !isDone(material));
  const open = replaced ? [] : unfinished;
  const sawChanged = open.some(({ job, materialId }) => !isSameSaw(job.saw, anyMaterial(db, materialId)));
  updatePlan(db, planId, { replaced, sawChanged, finished: unfinished.length === 0 });
  replaceReservations(db, planId, open.flatMap(claimsOf));
  const month = localMonth(new Date(plan.madeAt));
  const usage = open.flatMap((material) => tally(material, material.openLayouts, orderIds, month).usage);
  replaceUsage(db, planId, null, usage);
}

function isReplaced(db: Database, plan: PlanRecord, orderIds: readonly number[]): boolean {
  const orders = orderIds.map((id) => anyOrder(db, id));
  return plan.withdrawn || orders.some((order) => hasLeft(order) || (!plan.recut && order.planId !== plan.id));
}

/** The bars that are cut first are those from the rack. */
function claimsOf(material: MaterialAtSaw): Omit<StockReservation, 'planId'>[] {
  const { job, plan, stockIds, openLayouts, openShelf } = material;
  const inAll = stockNeeds(material, plan.layouts, []);
  const onHand = new Map(stockIds.map((id, row) => [id, job.stock[row].onHand]));
  const stillNeeded = stockNeeds(
    material,
    openLayouts.map((position) => plan.layouts[position]),
    openShelf,
  );
  return [...stillNeeded].map(([stockId, needed]) => {
    const toBuy = Math.max(0, (inAll.get(stockId) ?? 0) - (onHand.get(stockId) ?? 0));
    return { stockId, needed, expected: Math.max(0, needed - toBuy) };
  });
}
