// A plan keeps digests of its orders. It is out of date while they differ, so undoing an edit mends it.
import { hash } from 'node:crypto';
import type { Database } from '../../../db/database.ts';
import type { OrderRecord } from '../../../db/tables/orders.ts';
import { ordersOfPlan } from '../../../db/tables/plans.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import { pieceKey } from '../../../shared/kinds/shape.ts';
import { marksOf } from '../../../shared/orders/order-rows.ts';
import { isBlank } from '../../../shared/orders/part-faults.ts';
import type { SnapshotOrder } from '../../../shared/snapshot/plan-snapshot.ts';
import { readContents, rowsOf, separateRowsOf, stillToCut, unfinishedRows, type Contents } from './demand.ts';

/**
 * Of all that the order asks a plan for. The first is today's. The second is as version 1 made it, without the two
 * ticks and with a mark for every row, blank or not, so that its plans still hold.
 */
export function partsDigests(
  db: Database,
  order: OrderRecord,
  rows: readonly PartRow[],
  exceptPlanId?: number,
): [string, string] {
  const parts = (some: readonly PartRow[], markOf: (mark: number) => number): unknown[] =>
    stillToCut(db, order.id, some, exceptPlanId).map((part) => [
      [markOf(part.mark), part.label, part.materialId],
      [part.length, part.quantity, part.angleStart, part.angleEnd],
      ...(part.width ? [pieceKey(part), part.group ?? '', part.sideBySide ?? false] : []),
      ...(part.perSet ? [{ perSet: part.perSet }] : []),
      ...(part.allowance ? [part.allowance] : []),
    ]);
  const separate = separateRowsOf(readContents(db, order));
  const positions = separate.flatMap((row, position) => (isBlank(row) ? [] : position));
  return [
    digest([unfinishedRows(rows), parts(rows, (mark) => mark), order.rackFirst, order.useShelf]),
    digest([unfinishedRows(rows), parts(separate, (mark) => positions[mark])]),
  ];
}

/** Whether the order's plan is of version 1, which gave every row a mark of its own, and still is what the order asks for. */
export function marksEachRow(db: Database, order: OrderRecord, contents: Contents): boolean {
  const { id, planId } = order;
  if (planId === null) return false;
  const [, ofVersion1] = partsDigests(db, order, rowsOf(contents), planId);
  return ordersOfPlan(db, planId).some(({ orderId, partsDigest }) => orderId === id && partsDigest === ofVersion1);
}

/** From a mark in the order's plan to the one that a new plan would give that part. */
export function todaysMarks(db: Database, order: OrderRecord): (mark: number) => number {
  const contents = readContents(db, order);
  if (!marksEachRow(db, order, contents)) return (mark) => mark;
  const isItem = (materialId: number): boolean => contents.itemIds.has(materialId);
  const [former, today] = [marksOf(contents, isItem, true), marksOf(contents, isItem)];
  const marks = new Map([...former].map(([row, mark]) => [mark, today.get(row)]));
  return (mark) => marks.get(mark) ?? mark;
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
