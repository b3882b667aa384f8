// Keeps what follows from an order true: its state, its entry in the search, and whether its plans are out of date.
import { hasCuts } from '../../../db/tables/cuts.ts';
import type { Database } from '../../../db/database.ts';
import { indexOrder } from '../../../db/search/order-index.ts';
import { updateOrder, type OrderRecord } from '../../../db/tables/orders.ts';
import { compareDigests, ordersOfPlan, plansOfOrder } from '../../../db/tables/plans.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import { isBlank } from '../../../shared/orders/part-faults.ts';
import { ordersAtSaw, ordersLeftUncut } from './waiting-orders.ts';
import { refreshPlan } from './refresh-plan.ts';
import { anyOrder } from '../records/required.ts';
import { demandOf, piecesIn, readContents, rowsOf, stillToCut, unfinishedRows } from './demand.ts';
import { detailsDigest, partsDigest } from './digests.ts';

/** After any edit of its fields, parts or products. */
export function orderChanged(db: Database, orderId: number): void {
  const order = anyOrder(db, orderId);
  const rows = rowsOf(readContents(db, order));
  index(db, order, rows);
  settle(db, order, rows);
}

export function reindexOrder(db: Database, orderId: number): void {
  const order = anyOrder(db, orderId);
  index(db, order, rowsOf(readContents(db, order)));
}

/** After plans were stored, cut, replaced or brought back. */
export function plansChanged(db: Database, planIds: readonly number[]): void {
  for (const planId of planIds) refreshPlan(db, planId);
  const orderIds = planIds.flatMap((planId) => ordersOfPlan(db, planId).map(({ orderId }) => orderId));
  for (const orderId of new Set(orderIds)) {
    const order = anyOrder(db, orderId);
    settle(db, order, rowsOf(readContents(db, order)));
  }
}

function index(db: Database, order: OrderRecord, allRows: readonly PartRow[]): void {
  const rows = allRows.filter((row) => !isBlank(row));
  const materialIds = new Set(rows.flatMap((row) => row.materialId ?? []));
  const labels = new Set(rows.map((row) => row.label));
  indexOrder(db, order.id, [order.number, order.name, order.customer, ...labels], [...materialIds]);
  updateOrder(db, order.id, { pieces: piecesIn(demandOf(rows)) });
}

function settle(db: Database, order: OrderRecord, rows: readonly PartRow[]): void {
  const allPlans = plansOfOrder(db, order.id);
  const plans = allPlans.filter((plan) => !plan.replaced);
  const begun = hasCuts(db, order.id);
  const allMade = begun && unfinishedRows(rows) === 0 && stillToCut(db, order.id, rows).length === 0;
  const unsettled = plans.filter((plan) => !allMade || ordersAtSaw(db, plan).includes(order.id));
  for (const plan of plans) {
    const parts = !plan.recut && unsettled.includes(plan) ? partsDigest(db, order.id, rows, plan.id) : null;
    compareDigests(db, { planId: plan.id, orderId: order.id, parts, details: detailsDigest(order) });
  }
  if (order.state === 'cancelled') return;
  const isCut =
    allMade && unsettled.length === 0 && !allPlans.some((plan) => ordersLeftUncut(db, plan).includes(order.id));
  updateOrder(db, order.id, { state: isCut ? 'cut' : begun ? 'partly-cut' : plans.length > 0 ? 'planned' : 'draft' });
}
