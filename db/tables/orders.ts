import type { OrderRef } from '../../shared/api/order-ref.ts';
import type { OrderFields, OrderHead } from '../../shared/api/orders.ts';
import type { Database } from '../database.ts';
import { sortKey } from '../search/text-keys.ts';
import { all, column, get, insert, update, withBooleans } from '../sql.ts';

export interface OrderRecord extends Omit<OrderHead, 'numberShared'> {
  listId: number;
  deleted: boolean;
  pieces: number;
}

export function findOrder(db: Database, id: number): OrderRecord | undefined {
  const sql = `SELECT id, revision, state, archived, deleted, number, name, customer, dueDate, note, unit, rackFirst,
    useShelf, createdAt, listId, planId, pieces FROM orders WHERE id = ?`;
  const row = get<OrderRecord>(db, sql, id);
  return row && withBooleans(row, 'archived', 'deleted', 'rackFirst', 'useShelf');
}

export function findOrderRef(db: Database, id: number): OrderRef | undefined {
  return get(db, 'SELECT id, number, name FROM orders WHERE id = ?', id);
}

/** Each order once. */
export function orderRefs(db: Database, ids: readonly number[]): OrderRef[] {
  return [...new Set(ids)].flatMap((id) => findOrderRef(db, id) ?? []);
}

export function insertOrder(
  db: Database,
  order: OrderFields & { listId: number; createdAt: string; createdOn: string },
): number {
  return insert(db, 'orders', { ...order, ...sortKeys(order) });
}

export function updateOrder(db: Database, id: number, changes: Partial<Omit<OrderRecord, 'id'>>): void {
  update(db, 'orders', id, { ...changes, ...sortKeys(changes) });
}

function sortKeys({ number, name, customer }: Partial<OrderFields>): object {
  return {
    numberKey: number && sortKey(number),
    nameKey: name && sortKey(name),
    customerKey: customer && sortKey(customer),
  };
}

/** The order that holds a part list, as its own or as its copy of a product. */
export function orderOfList(db: Database, listId: number): number | undefined {
  const sql = 'SELECT id FROM orders WHERE listId = ? UNION ALL SELECT orderId FROM orderProducts WHERE listId = ?';
  return column<number>(db, sql, listId, listId)[0];
}

/** The highest n among the numbers that read `year`-n, or 0. Deleted orders count: they can come back. */
export function lastNumberOfYear(db: Database, year: string): number {
  const prefix = sortKey(`${year}-`);
  const sql = `SELECT substr(numberKey, length(@prefix) + 1) FROM orders
    WHERE numberKey BETWEEN @prefix || '0' AND @prefix || ':' AND length(numberKey) = length(@prefix) + 10
    ORDER BY numberKey DESC LIMIT 1`;
  return Number(column<string>(db, sql, { prefix })[0] ?? 0);
}

export function isNumberShared(db: Database, { id, number }: Pick<OrderRef, 'id' | 'number'>): boolean {
  const sql = `SELECT 1 FROM orders WHERE numberKey = ? AND numberKey <> '' AND id <> ? AND NOT deleted`;
  return get(db, sql, sortKey(number), id) !== undefined;
}

export function ordersAtWork(db: Database): number[] {
  return column(db, `SELECT id FROM orders WHERE state IN ('planned', 'partly-cut') AND NOT deleted`);
}

/** What paper calls each order: its number, or else its name. The newest first. */
export function orderNumbers(db: Database): { id: number; number: string }[] {
  return all(db, `SELECT id, iif(number = '', name, number) AS number FROM orders WHERE NOT deleted ORDER BY id DESC`);
}
