import { isDeepStrictEqual } from 'node:util';
import { inTransaction, type Database } from '../../../db/database.ts';
import { updateOrder } from '../../../db/tables/orders.ts';
import { copyPartList, readPartList } from '../../../db/tables/part-lists.ts';
import {
  productLines,
  putProductLine,
  rememberProductCopy,
  restoreProductCopy,
  updateProduct,
  type ProductLine,
} from '../../../db/tables/products.ts';
import type { Product, ProductHead } from '../../../shared/api/products.ts';
import { realChanges, refuseIfStale, tidyName } from '../records/edits.ts';
import { anyProduct, required, requireOrder, requireProduct } from '../records/required.ts';

type ProductFields = Partial<Pick<ProductHead, 'name' | 'note'>>;

export function readProductHead(db: Database, id: number): ProductHead {
  const { revision, name, note } = requireProduct(db, id);
  return { id, revision, name, note };
}

export function readProduct(db: Database, id: number): Product {
  return { ...readProductHead(db, id), parts: readPartList(db, requireProduct(db, id).listId) };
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

function isUpToDate(db: Database, line: ProductLine): boolean {
  const { name, parts } = readProduct(db, line.productId);
  return name === line.name && isDeepStrictEqual(parts.rows, readPartList(db, line.listId).rows);
}
