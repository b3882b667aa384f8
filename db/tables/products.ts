import type { ProductHead, ProductSummary } from '../../shared/api/products.ts';
import type { Database } from '../database.ts';
import { all, get, insert, run, update, withBooleans } from '../sql.ts';

export interface ProductRecord extends ProductHead {
  listId: number;
  deleted: boolean;
}

export function findProduct(db: Database, id: number): ProductRecord | undefined {
  const row = get<ProductRecord>(db, 'SELECT * FROM products WHERE id = ?', id);
  return row && withBooleans(row, 'deleted');
}

export function productOfList(db: Database, listId: number): number | undefined {
  return get<{ id: number }>(db, 'SELECT id FROM products WHERE listId = ?', listId)?.id;
}

export function productSummaries(db: Database): ProductSummary[] {
  const sql = `SELECT products.id, revision, name, note, count(length) AS rows, total(quantity) AS pieces
    FROM products LEFT JOIN parts USING (listId) WHERE NOT deleted GROUP BY products.id`;
  return all(db, sql);
}

export function insertProduct(db: Database, name: string, listId: number): number {
  return insert(db, 'products', { name, listId });
}

export function updateProduct(db: Database, id: number, changes: Partial<Omit<ProductRecord, 'id'>>): void {
  update(db, 'products', id, changes);
}

/** A product in an order. */
export interface ProductLine {
  id: number;
  productId: number;
  name: string;
  /** 0 once it is taken out. */
  count: number;
  listId: number;
}

export function productLines(db: Database, orderId: number): ProductLine[] {
  return all(db, 'SELECT id, productId, name, count, listId FROM orderProducts WHERE orderId = ? ORDER BY id', orderId);
}

/** Call it before a line gets a new copy. */
export function rememberProductCopy(db: Database, lineId: number): void {
  run(db, 'UPDATE orderProducts SET formerName = name, formerListId = listId WHERE id = ?', lineId);
}

export function restoreProductCopy(db: Database, lineId: number): void {
  const sql = `UPDATE orderProducts SET name = formerName, listId = formerListId, formerName = NULL, formerListId = NULL
    WHERE id = ? AND formerListId IS NOT NULL`;
  run(db, sql, lineId);
}

export function putProductLine(db: Database, orderId: number, line: Omit<ProductLine, 'id'>): void {
  const upsert = `INSERT INTO orderProducts (orderId, productId, name, count, listId)
    VALUES (@orderId, @productId, @name, @count, @listId)
    ON CONFLICT (orderId, productId) DO UPDATE SET name = @name, count = @count, listId = @listId`;
  run(db, upsert, { ...line, orderId });
}
