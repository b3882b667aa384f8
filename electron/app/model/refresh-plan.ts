// Keeps what follows from a plan and its cuts true: whether it still holds, what it reserves, and what it has yet to use.
import type { Database } from '../../../db/database.ts';
import { orderIdsOfPlan, updatePlan, type PlanRecord, type PlanState } from '../../../db/tables/plans.ts';
import { replaceReservations, type StockReservation } from '../../../db/tables/reservations.ts';
import { replaceUsage } from '../../../db/tables/usage.ts';
import { localMonth } from '../records/local-day.ts';
import { anyMaterial, anyOrder } from '../records/required.ts';
import { isDone, progressOf, stockNeeds, type MaterialProgress } from './progress.ts';
import { isSameSaw } from './saw.ts';
import { tally } from './tally.ts';
import { hasLeft } from './waiting-orders.ts';

export function refreshPlan(db: Database, plan: PlanRecord): void {
  const { id: planId } = plan;
  const orderIds = orderIdsOfPlan(db, planId);
  const unfinished = progressOf(db, planId).filter((material) => !isDone(material));
  const state = stateOf(db, plan, orderIds, unfinished.length > 0);
  const open = state === 'open' ? unfinished : [];
  const sawChanged = open.some(({ job, materialId }) => !isSameSaw(job.saw, anyMaterial(db, materialId)));
  updatePlan(db, planId, { state, sawChanged });
  replaceReservations(db, planId, open.flatMap(reservationsFor));
  const month = localMonth(new Date(plan.madeAt));
  const usage = open.flatMap((material) => tally(material, material.openLayouts, orderIds, month).usage);
  replaceUsage(db, planId, null, usage);
}

function stateOf(db: Database, plan: PlanRecord, orderIds: readonly number[], hasWork: boolean): PlanState {
  if (plan.state === 'withdrawn') return 'withdrawn';
  const orders = orderIds.map((id) => anyOrder(db, id));
  if (orders.some((order) => hasLeft(order) || (!plan.recut && order.planId !== plan.id))) return 'replaced';
  return hasWork ? 'open' : 'finished';
}

/** The bars that are cut first are those from the rack. */
function reservationsFor({
  job,
  plan,
  figures,
  openLayouts,
  openShelf,
}: MaterialProgress): Omit<StockReservation, 'planId'>[] {
  const beyondRack = new Map(job.stock.map(({ stockId, onHand }, row) => [stockId, figures.barsUsed[row] - onHand]));
  const stillNeeded = stockNeeds(
    job,
    openLayouts.map((position) => plan.layouts[position]),
    openShelf,
  );
  return [...stillNeeded].map(([stockId, needed]) => {
    const toBuy = Math.max(0, beyondRack.get(stockId) ?? 0);
    return { stockId, needed, expected: Math.max(0, needed - toBuy) };
  });
}
