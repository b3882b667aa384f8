// A plan keeps digests of its orders. It is out of date while they differ, so undoing an edit mends it.
import { hash } from 'node:crypto';
import type { Database } from '../../../db/database.ts';
import type { OrderRecord } from '../../../db/tables/orders.ts';
import { ordersOfPlan } from '../../../db/tables/plans.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import { pieceKey } from '../../../shared/kinds/shape.ts';
import { listedRows, rowsByMark } from '../../../shared/orders/order-rows.ts';
import { isBlank } from '../../../shared/orders/part-faults.ts';
import type { SnapshotOrder } from '../../../shared/snapshot/plan-snapshot.ts';
import { readContents, rowsOf, separateRowsOf, stillToCut, unfinishedRows } from './demand.ts';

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

/** From a mark in the order's plan to today's. They differ where version 1 made that plan, with a mark for every row. */
export function todaysMarks(db: Database, order: OrderRecord): (mark: number) => number {
  if (order.planId === null) return (mark) => mark;
  const contents = readContents(db, order);
  const [, ofVersion1] = partsDigests(db, order, rowsOf(contents), order.planId);
  if (ordersOfPlan(db, order.planId).every(({ partsDigest }) => partsDigest !== ofVersion1)) return (mark) => mark;
  const rows = listedRows(contents).filter(({ materialId }) => !contents.itemIds.has(materialId ?? 0));
  const marks = new Map(rowsByMark(rows, () => false).flatMap((same, mark) => same.map((row) => [row, mark])));
  return (mark) => marks.get(rows[mark]) ?? mark;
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
