// Keeps what follows from an order true: its state, its entry in the search, its items, and whether its plans hold.
import type { Database } from '../../../db/database.ts';
import { indexOrder } from '../../../db/search/order-index.ts';
import { hasCuts } from '../../../db/tables/cuts.ts';
import { updateOrder, type OrderRecord } from '../../../db/tables/orders.ts';
import { compareDigests, plansOfOrder } from '../../../db/tables/plans.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import { listedRows } from '../../../shared/orders/order-rows.ts';
import { isBlank, materialsOfRow } from '../../../shared/orders/part-faults.ts';
import { anyOrder } from '../records/required.ts';
import { demandOf, itemsOf, readContents, rowsOf, stillToCut, unfinishedRows } from './demand.ts';
import { detailsDigest, partsDigests } from './digests.ts';
import { settleItems } from './items.ts';
import { holds } from './progress.ts';
import { ordersAtSaw, ordersLeftUncut } from './waiting-orders.ts';

export function refreshOrder(db: Database, order: OrderRecord, wasEdited: boolean, now: () => Date): void {
  const contents = readContents(db, order);
  const rows = rowsOf(contents);
  if (wasEdited) refreshSearchEntry(db, order, listedRows(contents), piecesIn(demandOf(rows)));
  refreshState(db, order, rows);
  settleItems(db, anyOrder(db, order.id), itemsOf(contents), now);
}

function refreshSearchEntry(db: Database, order: OrderRecord, allRows: readonly PartRow[], pieces: number): void {
  const rows = allRows.filter((row) => !isBlank(row));
  const materialIds = new Set(rows.flatMap(materialsOfRow));
  const labels = new Set(rows.map((row) => row.label));
  indexOrder(db, order.id, [order.number, order.name, order.customer, order.note, ...labels], [...materialIds]);
  updateOrder(db, order.id, { pieces });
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
