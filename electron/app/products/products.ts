import { inTransaction, type Database } from '../../../db/database.ts';
import { updateOrder } from '../../../db/orders.ts';
import { copyPartList, readPartList } from '../../../db/part-lists.ts';
import { productLines, putProductLine, updateProduct } from '../../../db/products.ts';
import type { Product, ProductHead } from '../../../shared/api/products.ts';
import { orderChanged } from '../orders/refresh.ts';
import { realChanges, refuseIfStale, tidyName } from '../records/edits.ts';
import { anyProduct, requireOrder, requireProduct } from '../records/required.ts';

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
    const line = renew ? undefined : productLines(db, id).find((held) => held.productId === productId);
    if (line?.count === count) return;
    refuseIfStale(order, revision);
    const { name, listId } = line ?? requireProduct(db, productId);
    putProductLine(db, id, { productId, name, count, listId: line ? listId : copyPartList(db, listId) });
    updateOrder(db, id, { revision: revision + 1 });
    orderChanged(db, id);
  });
}
