// Keeps what follows from a plan and its cuts true: its state, what it reserves, and its part of the books.
import type { Database } from '../../../db/database.ts';
import { newestPlanId, orderIdsOfPlan, updatePlan, type PlanRecord, type PlanState } from '../../../db/tables/plans.ts';
import { replaceReservations, transfersOfPlan, type StockReservation } from '../../../db/tables/reservations.ts';
import { lineOf, type StockRecord } from '../../../db/tables/stock.ts';
import { replaceUsage } from '../../../db/tables/usage.ts';
import { layoutFits, withStockSize } from '../../../shared/kinds/any-job.ts';
import { sizeKey, type Size } from '../../../shared/kinds/shape.ts';
import type { Shortage } from '../../../shared/snapshot/plan-snapshot.ts';
import { anyOrder, anyStock } from '../records/required.ts';
import { activeStock, currentRow } from './availability.ts';
import { usageOfPlan } from './books.ts';
import {
  holds,
  isDone,
  openLayouts,
  plannedNeeds,
  plannedRows,
  progressOf,
  stockNeeds,
  type MaterialProgress,
} from './progress.ts';
import { hasSameSettings } from './saw.ts';
import { hasLeft, ordersLeftUncut } from './waiting-orders.ts';

export function refreshPlan(db: Database, before: PlanRecord): void {
  const orderIds = orderIdsOfPlan(db, before.id);
  const materials = progressOf(db, before.id);
  const unfinished = materials.filter((material) => !isDone(material));
  const state = stateOf(db, before, orderIds, unfinished.length > 0);
  const open = state === 'open' ? unfinished : [];
  const sawChanged = open.some((material) => !hasSameSettings(db, material));
  const plan = { ...before, state };
  updatePlan(db, plan.id, { state, sawChanged, ...rankOf(db, plan) });
  replaceReservations(db, plan.id, holds(plan) ? reservationsFor(db, plan, materials) : []);
  replaceUsage(db, plan.id, usageOfPlan(db, plan, materials, orderIds));
}

function stateOf(db: Database, plan: PlanRecord, orderIds: readonly number[], hasWork: boolean): PlanState {
  if (plan.state === 'withdrawn') return 'withdrawn';
  const orders = orderIds.map((id) => anyOrder(db, id));
  if (orders.some((order) => hasLeft(order) || (!plan.recut && order.planId !== plan.id))) return 'replaced';
  return hasWork ? 'open' : 'finished';
}

/** A plan that holds again keeps its place in the queue, but takes nothing that was promised to a plan made meanwhile. */
function rankOf(db: Database, plan: PlanRecord): Partial<Pick<PlanRecord, 'rank' | 'pausedAt'>> {
  if (!holds(plan)) return { pausedAt: plan.pausedAt || newestPlanId(db) };
  const newest = plan.pausedAt && newestPlanId(db);
  return { pausedAt: 0, rank: newest > plan.pausedAt ? newest + 0.5 : plan.rank };
}

type Wanted = Omit<StockReservation, 'planId'>;

/** The bars that are cut first are those from the rack, so the ones to buy are the last that a plan needs. */
function reservationsFor(db: Database, plan: PlanRecord, materials: readonly MaterialProgress[]): Wanted[] {
  const transfers = transfersOfPlan(db, plan.id);
  const wanted = new Map<number, Wanted>();
  const wantedOf = (stock: StockRecord): Wanted => {
    const nothing = { stockId: stock.id, needed: 0, forUncut: 0, expected: 0, reshaped: false };
    const known = wanted.get(stock.id) ?? { ...nothing, promised: transfers.get(lineOf(stock)) ?? 0 };
    wanted.set(stock.id, known);
    return known;
  };
  const [rows, inAll] = [plannedRows(materials), plannedNeeds(materials)];
  for (const [stockId, needed] of stockNeeds(materials)) {
    const planned = anyStock(db, stockId);
    const current = currentRow(db, planned);
    const stock = current === planned || stillFits(materials, stockId, current) ? current : planned;
    const toBuy = Math.max(0, (inAll.get(stockId) ?? 0) - (rows.get(stockId)?.onHand ?? Infinity));
    const each = wantedOf(stock);
    each.needed += needed;
    each.promised += needed - toBuy;
    each.expected = Math.min(each.promised, each.expected + needed - toBuy);
    each.reshaped ||= sizeKey(stock) !== sizeKey(planned);
  }
  for (const material of materials) {
    const { materialId, shortage } = material;
    if (!shortage || ordersLeftUncut(db, plan, materialId).length === 0) continue;
    for (const bars of shortage.bars) {
      const each = wantedOf(rowToBuy(db, material, bars));
      each.needed += bars.count;
      each.forUncut += bars.count;
    }
  }
  return [...wanted.values()];
}

function stillFits(materials: readonly MaterialProgress[], stockId: number, size: Size): boolean {
  return materials.every((material) =>
    openLayouts(material)
      .filter(({ stock }) => material.job.stock[stock].stockId === stockId)
      .every((layout) => layoutFits(withStockSize(material.job, layout.stock, size), layout)),
  );
}

/** The row of that size that the plan knew, or else one that has been entered since. */
function rowToBuy(db: Database, { job, materialId }: MaterialProgress, bars: Shortage['bars'][number]): StockRecord {
  const [{ stockId }] = job.stock.filter(
    (row) => !row.offcut && sizeKey(row) === sizeKey(bars) && row.price === bars.price,
  );
  const known = currentRow(db, anyStock(db, stockId));
  if (known.status === 'active') return known;
  return activeStock(db, materialId).find((row) => row.kind === 'bar' && sizeKey(row) === sizeKey(bars)) ?? known;
}
