import { inTransaction, type Database } from '../../../db/database.ts';
import { lostOrderNumber } from '../../../db/tables/counters.ts';
import { hasCuts } from '../../../db/tables/cuts.ts';
import { insertOrder, lastNumberOfYear, updateOrder } from '../../../db/tables/orders.ts';
import { copyPartList, createPartList } from '../../../db/tables/part-lists.ts';
import { productLines, putProductLine } from '../../../db/tables/products.ts';
import type { OrderFields } from '../../../shared/api/orders.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Context } from '../context.ts';
import { realChanges } from '../records/edits.ts';
import { localDay } from '../records/local-day.ts';
import { anyOrder, requireOrder } from '../records/required.ts';
import { readSettings } from '../settings/settings.ts';

/** Gives the new order's id. */
export function createOrder(context: Context, fields: Partial<OrderFields>, listId?: number): number {
  const { db } = context;
  const now = context.now();
  return inTransaction(db, () => {
    const id = insertOrder(db, {
      number: fields.number ?? nextNumber(db, String(now.getFullYear())),
      name: fields.name ?? '',
      customer: fields.customer ?? '',
      dueDate: fields.dueDate ?? null,
      note: fields.note ?? '',
      unit: fields.unit ?? readSettings(db).unit,
      rackFirst: fields.rackFirst ?? true,
      useShelf: fields.useShelf ?? true,
      listId: listId ?? createPartList(db),
      createdAt: now.toISOString(),
      createdOn: localDay(now),
    });
    return id;
  });
}

function nextNumber(db: Database, year: string): string {
  return `${year}-${String(Math.max(lastNumberOfYear(db, year), lostOrderNumber(db, year)) + 1).padStart(3, '0')}`;
}

export function repeatOrder(context: Context, id: number): number {
  const { db } = context;
  return inTransaction(db, () => {
    const { name, customer, note, unit, rackFirst, useShelf, listId } = requireOrder(db, id);
    const copy = createOrder(context, { name, customer, note, unit, rackFirst, useShelf }, copyPartList(db, listId));
    for (const line of productLines(db, id)) {
      if (line.count > 0) putProductLine(db, copy, { ...line, id: undefined, listId: copyPartList(db, line.listId) });
    }
    return copy;
  });
}

export function saveOrder(db: Database, id: number, revision: number, edit: Partial<OrderFields>): void {
  inTransaction(db, () => {
    const changes = realChanges<Partial<OrderFields>>(requireOrder(db, id), revision, edit);
    if (!changes) return;
    updateOrder(db, id, { ...changes, revision: revision + 1 });
  });
}

export function archiveOrder(db: Database, id: number, archived: boolean): void {
  inTransaction(db, () => updateOrder(db, requireOrder(db, id).id, { archived }));
}

export function cancelOrder(db: Database, id: number, cancelled: boolean): void {
  inTransaction(db, () => {
    if (cancelled === (requireOrder(db, id).state === 'cancelled')) return;
    updateOrder(db, id, { state: cancelled ? 'cancelled' : 'draft' });
  });
}

export function deleteOrder(db: Database, id: number, deleted: boolean): void {
  inTransaction(db, () => {
    const { number } = anyOrder(db, id);
    if (deleted && hasCuts(db, id)) throw new Refusal('removal.orderIsCut', { order: number });
    updateOrder(db, id, { deleted });
  });
}
