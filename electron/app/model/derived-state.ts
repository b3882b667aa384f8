// The one place where derived state is worked out again: at the end of each transaction, for what it has changed.
import { followWrites, inTransaction, type Database } from '../../../db/database.ts';
import { beginRebuild, isRebuildDue, trackChanges, type ChangedIds } from '../../../db/tables/changes.ts';
import { priceOrderItems } from '../../../db/tables/order-items.ts';
import { findOrder, orderOfList } from '../../../db/tables/orders.ts';
import { findPlan, orderIdsOfPlan, plansOfOrder } from '../../../db/tables/plans.ts';
import { recordPrice } from '../../../db/tables/prices.ts';
import { plansOnChangedRows, plansReservingMaterial } from '../../../db/tables/reservations.ts';
import { Refusal } from '../../../shared/failure.ts';
import { anyOrder, requirePlan } from '../records/required.ts';
import { shelveNeedlessPieces } from './needless-pieces.ts';
import { refreshOrder } from './refresh-order.ts';
import { refreshPlan } from './refresh-plan.ts';

/** Call it once on each connection, before any write. */
export function keepDerivedState(db: Database, now: () => Date): void {
  const takeChanges = trackChanges(db);
  followWrites(db, () => {
    // Shelving needless pieces is a change itself, which the books must follow.
    for (let changed = takeChanges(); changed; changed = takeChanges()) refresh(db, changed, now);
  });
  if (isRebuildDue(db)) inTransaction(db, () => rebuild(db, now));
}

/** Plans come first, since an order's state follows from its plans. */
function refresh(db: Database, changed: ChangedIds, now: () => Date): void {
  const { order, partList, orderPlans, plan, books, saw, rows, price } = changed;
  for (const stockId of price) {
    recordPrice(db, stockId, now().toISOString());
    priceOrderItems(db, stockId);
  }
  const edited = new Set([...order, ...[...partList].flatMap((listId) => orderOfList(db, listId) ?? [])]);
  const planIds = new Set([
    ...plan,
    ...[...orderPlans].flatMap((orderId) => plansOfOrder(db, orderId).map(({ id }) => id)),
    ...[...saw].flatMap((materialId) => plansReservingMaterial(db, materialId)),
    ...[...rows].flatMap((materialId) => plansOnChangedRows(db, materialId)),
  ]);
  const orders = [...new Set([...edited, ...orderPlans, ...[...plan].flatMap((id) => orderIdsOfPlan(db, id))])];
  // What a plan holds for its uncut parts depends on whether their order still wants them.
  for (const each of orders.flatMap((id) => plansOfOrder(db, id))) if (each.leavesUncut) planIds.add(each.id);

  for (const id of new Set([...planIds, ...books])) {
    const record = findPlan(db, id);
    if (record) refreshPlan(db, record);
  }
  for (const id of new Set([...orders, ...[...planIds].flatMap((planId) => orderIdsOfPlan(db, planId))])) {
    const record = findOrder(db, id);
    if (!record) continue;
    if (orders.includes(id)) shelveNeedlessPieces(db, record, now);
    refreshOrder(db, record, edited.has(id), now);
  }
}

/** The oldest plan first, since an offcut takes its value from the bar before it. No count changes. */
function rebuild(db: Database, now: () => Date): void {
  const { planIds, orderIds } = beginRebuild(db);
  for (const id of planIds) unlessDamaged(() => refreshPlan(db, requirePlan(db, id)));
  for (const id of orderIds) unlessDamaged(() => refreshOrder(db, anyOrder(db, id), true, now));
}

/** The user may have chosen to go on with a damaged record, which must not keep the others from opening. */
function unlessDamaged(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Refusal && error.failure.code === 'data.damaged')) throw error;
  }
}
