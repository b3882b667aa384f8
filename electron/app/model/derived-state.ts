// The one place where derived state is worked out again: at the end of each transaction, for what it has changed.
import { followWrites, inTransaction, type Database } from '../../../db/database.ts';
import { beginRebuild, isRebuildDue, trackChanges, type ChangedIds } from '../../../db/tables/changes.ts';
import { findOrder, orderOfList } from '../../../db/tables/orders.ts';
import { findPlan, orderIdsOfPlan, plansOfOrder } from '../../../db/tables/plans.ts';
import { plansReservingMaterial } from '../../../db/tables/reservations.ts';
import { refreshOrder } from './refresh-order.ts';
import { refreshPlan } from './refresh-plan.ts';

/** Call it once on each connection, before any write. */
export function keepDerivedState(db: Database): void {
  const takeChanges = trackChanges(db);
  followWrites(db, () => {
    const changed = takeChanges();
    if (changed) refresh(db, changed);
  });
  if (isRebuildDue(db)) inTransaction(db, () => beginRebuild(db));
}

/** Plans come first, since an order's state follows from its plans. */
function refresh(db: Database, { order, partList, orderPlans, plan, saw }: ChangedIds): void {
  const edited = new Set([...order, ...[...partList].flatMap((listId) => orderOfList(db, listId) ?? [])]);
  const planIds = new Set([
    ...plan,
    ...[...orderPlans].flatMap((orderId) => plansOfOrder(db, orderId).map(({ id }) => id)),
    ...[...saw].flatMap((materialId) => plansReservingMaterial(db, materialId)),
  ]);
  const plans = [...planIds].sort((a, b) => a - b).flatMap((id) => findPlan(db, id) ?? []);
  for (const each of plans) refreshPlan(db, each);

  const ofPlans = plans.flatMap(({ id }) => orderIdsOfPlan(db, id));
  for (const orderId of new Set([...edited, ...orderPlans, ...ofPlans])) {
    const record = findOrder(db, orderId);
    if (record) refreshOrder(db, record, edited.has(orderId));
  }
}
