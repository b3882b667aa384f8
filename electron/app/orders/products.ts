import { randomUUID } from 'node:crypto';
import { inOneView, inTransaction, type Database } from '../../../db/database.ts';
import { byName } from '../../../db/search/text-keys.ts';
import { orderOfList } from '../../../db/tables/orders.ts';
import { createPartList, readPartList, setSizing } from '../../../db/tables/part-lists.ts';
import { allProducts, insertProduct, updateProduct } from '../../../db/tables/products.ts';
import type { PartRow, Sizing } from '../../../shared/api/parts.ts';
import type { Product, ProductHead, ProductSummary } from '../../../shared/api/products.ts';
import { Refusal } from '../../../shared/failure.ts';
import { listedRows, type OrderRow } from '../../../shared/orders/order-rows.ts';
import { sizedList } from '../../../shared/orders/sizing.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import { contentsOf, readContents, separateRowsOf } from '../model/demand.ts';
import { realChanges, tidyName } from '../records/edits.ts';
import { anyOrder, anyProduct, requireProduct } from '../records/required.ts';

type ProductFields = Partial<Pick<ProductHead, 'name' | 'note'> & { sizing: Sizing | null }>;

export function readProductHead(db: Database, id: number): ProductHead {
  const { revision, name, note } = requireProduct(db, id);
  return { id, revision, name, note };
}

export function readProduct(db: Database, id: number): Product {
  return { ...readProductHead(db, id), parts: readPartList(db, requireProduct(db, id).listId) };
}

export function listProducts(db: Database): ProductSummary[] {
  return inOneView(db, () =>
    byName(allProducts(db), ({ name }) => name).map(({ listId, ...head }) => {
      const contents = contentsOf(db, { parts: sizedList(readPartList(db, listId)), products: [] });
      const rows = separateRowsOf(contents);
      const pieces = rows.reduce((sum, { quantity }) => sum + (quantity ?? 0), 0);
      return { ...head, rows: rows.filter(({ length }) => length !== null).length, pieces };
    }),
  );
}

/** A list's rows. An order's own list is followed by the parts of its products, multiplied out. */
export function rowsWithProducts(db: Database, listId: number): PartRow[] {
  const { rows } = readPartList(db, listId);
  const orderId = orderOfList(db, listId);
  const order = orderId === undefined ? undefined : anyOrder(db, orderId);
  if (order?.listId !== listId) return rows;
  // Two products that were copied from one list have the same row ids.
  const ofProducts = listedRows(readContents(db, order))
    .filter(({ product }) => product)
    .flatMap(withSetsInRows)
    .map(({ source, label, quantity, group }) => {
      const names = {
        label: label.slice(0, TEXT_LIMITS.label),
        group: group?.slice(0, TEXT_LIMITS.name),
      };
      return { ...source, ...names, id: randomUUID(), quantity };
    });
  return [...rows, ...ofProducts];
}

/** A list tells how many sets a grain group has by the quantities of its rows, which takes two rows. */
function withSetsInRows(row: OrderRow): OrderRow[] {
  const { perSet, quantity } = row;
  if (!perSet || !quantity || perSet === quantity) return [row];
  if (perSet === 1) return [{ ...row, group: undefined }];
  const sets = quantity / perSet;
  return [sets, quantity - sets].map((pieces) => ({ ...row, quantity: pieces }));
}

/** Gives the new product's id. */
export function createProduct(db: Database, name: string, copyOf?: number): number {
  const rows = copyOf ? rowsWithProducts(db, copyOf) : [];
  if (rows.length > LIMITS.partRows) throw new Refusal('limit.partRows');
  if (rows.some(({ quantity }) => (quantity ?? 0) > LIMITS.pieces)) throw new Refusal('limit.pieces');
  const listId = createPartList(db, rows, copyOf ? readPartList(db, copyOf).sizing : null);
  return insertProduct(db, tidyName(name), listId);
}

export function saveProduct(db: Database, id: number, revision: number, edit: ProductFields): void {
  inTransaction(db, () => {
    const name = edit.name === undefined ? undefined : tidyName(edit.name);
    const { parts, ...head } = readProduct(db, id);
    const changes = realChanges<ProductFields>({ ...head, sizing: parts.sizing ?? null }, revision, { ...edit, name });
    if (!changes) return;
    const { sizing, ...fields } = changes;
    if (sizing !== undefined) setSizing(db, parts.id, sizing);
    updateProduct(db, id, { ...fields, revision: revision + 1 });
  });
}

export function deleteProduct(db: Database, id: number, deleted: boolean): void {
  inTransaction(db, () => updateProduct(db, anyProduct(db, id).id, { deleted }));
}
