// Keeps what follows from an order true: its state, its entry in the search, and whether its plans are out of date.
import type { Database } from '../../../db/database.ts';
import { indexOrder } from '../../../db/search/order-index.ts';
import { hasCuts } from '../../../db/tables/cuts.ts';
import { updateOrder, type OrderRecord } from '../../../db/tables/orders.ts';
import { compareDigests, plansOfOrder } from '../../../db/tables/plans.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import { isBlank, materialsOfRow } from '../../../shared/orders/part-faults.ts';
import { demandOf, orderRows, stillToCut, unfinishedRows } from './demand.ts';
import { detailsDigest, partsDigests } from './digests.ts';
import { holds } from './progress.ts';
import { ordersAtSaw, ordersLeftUncut } from './waiting-orders.ts';

export function refreshOrder(db: Database, order: OrderRecord, wasEdited: boolean): void {
  const rows = orderRows(db, order);
  if (wasEdited) refreshSearchEntry(db, order, rows);
  refreshState(db, order, rows);
}

function refreshSearchEntry(db: Database, order: OrderRecord, allRows: readonly PartRow[]): void {
  const rows = allRows.filter((row) => !isBlank(row));
  const materialIds = new Set(rows.flatMap(materialsOfRow));
  const labels = new Set(rows.map((row) => row.label));
  indexOrder(db, order.id, [order.number, order.name, order.customer, order.note, ...labels], [...materialIds]);
  updateOrder(db, order.id, { pieces: piecesIn(demandOf(rows)) });
}

function refreshState(db: Database, order: OrderRecord, rows: readonly PartRow[]): void {
  const allPlans = plansOfOrder(db, order.id);
  const plans = allPlans.filter(holds);
  const begun = hasCuts(db, order.id);
  const allMade = begun && unfinishedRows(rows) === 0 && stillToCut(db, order.id, rows).length === 0;
  const unsettled = plans.filter((plan) => !allMade || ordersAtSaw(db, plan).includes(order.id));
  for (const plan of plans) {
    const parts = !plan.recut && unsettled.includes(plan) ? partsDigests(db, order, rows, plan.id) : null;
    compareDigests(db, { planId: plan.id, orderId: order.id, parts, details: detailsDigest(order) });
  }
  if (order.state === 'cancelled') return;
  const isCut =
    allMade && unsettled.length === 0 && !allPlans.some((plan) => ordersLeftUncut(db, plan).includes(order.id));
  updateOrder(db, order.id, { state: isCut ? 'cut' : begun ? 'partly-cut' : plans.length > 0 ? 'planned' : 'draft' });
}
