// A plan keeps digests of its orders. It is out of date while they differ, so undoing an edit mends it.
import { hash } from 'node:crypto';
import type { Database } from '../../../db/database.ts';
import type { OrderRecord } from '../../../db/tables/orders.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import type { SnapshotOrder } from '../../../shared/snapshot/plan-snapshot.ts';
import { stillToCut, unfinishedRows } from './demand.ts';

export function partsDigest(db: Database, orderId: number, rows: readonly PartRow[], exceptPlanId?: number): string {
  const parts = stillToCut(db, orderId, rows, exceptPlanId).map((part) => [
    [part.mark, part.label, part.materialId],
    [part.length, part.quantity, part.angleStart, part.angleEnd],
  ]);
  return digest([unfinishedRows(rows), parts]);
}

export function detailsDigest(order: OrderRecord): string {
  return digest([order.number, order.name, order.customer, order.dueDate, order.note, order.unit]);
}

export function asSnapshotOrder({ number, name, customer, dueDate, note }: OrderRecord): SnapshotOrder {
  return { number, name, customer, dueDate, note };
}

function digest(value: unknown): string {
  return hash('sha256', JSON.stringify(value), 'base64url');
}
