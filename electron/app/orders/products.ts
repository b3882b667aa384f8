import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { inTransaction, type Database } from '../../../db/database.ts';
import { orderOfList, updateOrder } from '../../../db/tables/orders.ts';
import { copyPartList, createPartList, putPartRows, readPartList } from '../../../db/tables/part-lists.ts';
import {
  insertProduct,
  productLines,
  putProductLine,
  rememberProductCopy,
  restoreProductCopy,
  updateProduct,
  type ProductLine,
} from '../../../db/tables/products.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import type { Product, ProductHead } from '../../../shared/api/products.ts';
import { Refusal } from '../../../shared/failure.ts';
import { isBlank } from '../../../shared/orders/part-faults.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import { orderRows } from '../model/demand.ts';
import { realChanges, refuseIfStale, tidyName } from '../records/edits.ts';
import { anyOrder, anyProduct, required, requireOrder, requireProduct } from '../records/required.ts';

type ProductFields = Partial<Pick<ProductHead, 'name' | 'note'>>;

export function readProductHead(db: Database, id: number): ProductHead {
  const { revision, name, note } = requireProduct(db, id);
  return { id, revision, name, note };
}

export function readProduct(db: Database, id: number): Product {
  return { ...readProductHead(db, id), parts: readPartList(db, requireProduct(db, id).listId) };
}

/** A list's rows. An order's own list is followed by the parts of its products, multiplied out. */
export function rowsWithProducts(db: Database, listId: number): PartRow[] {
  const { rows } = readPartList(db, listId);
  const orderId = orderOfList(db, listId);
  const order = orderId === undefined ? undefined : anyOrder(db, orderId);
  if (order?.listId !== listId) return rows;
  const ofProducts = orderRows(db, order).slice(rows.findLastIndex((row) => !isBlank(row)) + 1);
  // Two products that were copied from one list have the same row ids.
  const renamed = ofProducts.map((row) => ({ ...row, id: randomUUID(), label: row.label.slice(0, TEXT_LIMITS.label) }));
  return [...rows, ...renamed];
}

/** Gives the new product's id. */
export function createProduct(db: Database, name: string, copyOf?: number): number {
  const rows = copyOf ? rowsWithProducts(db, copyOf) : [];
  if (rows.length > LIMITS.partRows) throw new Refusal('limit.partRows');
  if (rows.some(({ quantity }) => (quantity ?? 0) > LIMITS.pieces)) throw new Refusal('limit.pieces');
  const listId = createPartList(db);
  putPartRows(db, listId, rows);
  return insertProduct(db, tidyName(name), listId);
}

export function saveProduct(db: Database, id: number, revision: number, edit: ProductFields): void {
  inTransaction(db, () => {
    const name = edit.name === undefined ? undefined : tidyName(edit.name);
    const changes = realChanges<ProductFields>(requireProduct(db, id), revision, { ...edit, name });
    if (changes) updateProduct(db, id, { ...changes, revision: revision + 1 });
  });
}

export function deleteProduct(db: Database, id: number, deleted: boolean): void {
  inTransaction(db, () => updateProduct(db, anyProduct(db, id).id, { deleted }));
}

export interface ProductCount {
  /** The order's, as is the revision. */
  id: number;
  revision: number;
  productId: number;
  count: number;
  renew: boolean;
}

/** The order holds a copy of the parts, which is why changing a product never changes an order. */
export function setProductCount(db: Database, { id, revision, productId, count, renew }: ProductCount): void {
  inTransaction(db, () => {
    const order = requireOrder(db, id);
    const line = lineOf(db, id, productId);
    const kept = line && (!renew || isUpToDate(db, line)) ? line : undefined;
    if (kept?.count === count) return;
    refuseIfStale(order, revision);
    if (line && !kept) rememberProductCopy(db, line.id);
    const { name, listId } = kept ?? requireProduct(db, productId);
    putProductLine(db, id, { productId, name, count, listId: kept ? listId : copyPartList(db, listId) });
    updateOrder(db, order.id, { revision: order.revision + 1 });
  });
}

export function undoRenewal(db: Database, orderId: number, productId: number): void {
  inTransaction(db, () => {
    const order = requireOrder(db, orderId);
    restoreProductCopy(db, required(lineOf(db, orderId, productId), 'missing.product').id);
    updateOrder(db, order.id, { revision: order.revision + 1 });
  });
}

function lineOf(db: Database, orderId: number, productId: number): ProductLine | undefined {
  return productLines(db, orderId).find((line) => line.productId === productId);
}

/** A deleted product has no newer parts to offer. */
export function changedProductIds(db: Database, orderId: number): number[] {
  return productLines(db, orderId)
    .filter((line) => line.count > 0 && !anyProduct(db, line.productId).deleted && !isUpToDate(db, line))
    .map((line) => line.productId);
}

function isUpToDate(db: Database, line: ProductLine): boolean {
  const { name, parts } = readProduct(db, line.productId);
  const cellsOf = (rows: PartRow[]): PartRow[] =>
    rows.filter((row) => !isBlank(row)).map((row) => ({ ...row, id: '' }));
  return name === line.name && isDeepStrictEqual(cellsOf(parts.rows), cellsOf(readPartList(db, line.listId).rows));
}
