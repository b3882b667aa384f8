import type { Sizes } from '../../shared/api/parts.ts';
import type { ProductHead } from '../../shared/api/products.ts';
import type { Database } from '../database.ts';
import { all, get, insert, parseStored, run, update, withBooleans } from '../sql.ts';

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

export function allProducts(db: Database): Omit<ProductRecord, 'deleted'>[] {
  return all(db, 'SELECT id, revision, name, note, listId FROM products WHERE NOT deleted');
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
  sizes: Sizes;
}

export function productLines(db: Database, orderId: number): ProductLine[] {
  const sql = 'SELECT id, productId, name, count, listId, sizes FROM orderProducts WHERE orderId = ? ORDER BY id';
  const lines = all<Omit<ProductLine, 'sizes'> & { sizes: string }>(db, sql, orderId);
  return lines.map((line) => ({ ...line, sizes: parseStored(line.sizes) }));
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

/** Without an `id`, it is a new line. */
export function putProductLine(
  db: Database,
  orderId: number,
  { id, ...line }: Omit<ProductLine, 'id'> & { id?: number },
): void {
  const record = { ...line, orderId, sizes: JSON.stringify(line.sizes) };
  if (id === undefined) insert(db, 'orderProducts', record);
  else update(db, 'orderProducts', id, record);
}
