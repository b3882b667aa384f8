// The products in an order. Each line holds a copy of the parts, which is why changing a product never changes an order.
import { isDeepStrictEqual } from 'node:util';
import { inTransaction, type Database } from '../../../db/database.ts';
import { updateOrder } from '../../../db/tables/orders.ts';
import { copyPartList, readPartList } from '../../../db/tables/part-lists.ts';
import {
  productLines,
  putProductLine,
  rememberProductCopy,
  restoreProductCopy,
  type ProductLine,
} from '../../../db/tables/products.ts';
import type { PartList, Sizes } from '../../../shared/api/parts.ts';
import { Refusal } from '../../../shared/failure.ts';
import { isBlank } from '../../../shared/orders/part-faults.ts';
import { sizesOf, withSizes } from '../../../shared/orders/sizing.ts';
import { variableKey } from '../../../shared/values/formula.ts';
import { refuseIfStale } from '../records/edits.ts';
import { anyProduct, required, requireOrder, requireProduct } from '../records/required.ts';
import { readProduct } from './products.ts';

export interface ProductCount {
  /** The order's, as is the revision. */
  id: number;
  revision: number;
  productId: number;
  count: number;
  renew: boolean;
  lineId?: number;
  sizes?: Sizes;
}

export function setProductCount(db: Database, { id, revision, count, renew, ...meant }: ProductCount): void {
  inTransaction(db, () => {
    const { productId } = meant;
    const order = requireOrder(db, id);
    const line = findLine(db, id, meant);
    const kept = line && (!renew || isUpToDate(db, line)) ? line : undefined;
    const { name, listId } = kept ?? requireProduct(db, productId);
    const sizes = checkedSizes(readPartList(db, listId), meant.sizes, line?.sizes);
    if (kept?.count === count && (!meant.sizes || isDeepStrictEqual(sizes, kept.sizes))) return;
    refuseIfStale(order, revision);
    if (line && !kept) rememberProductCopy(db, line.id);
    const copy = kept ? listId : copyPartList(db, listId);
    // A renewal may drop a variable, whose value its undo needs again.
    const stored = line && !meant.sizes ? line.sizes : sizes;
    putProductLine(db, id, { id: line?.id, productId, name, count, listId: copy, sizes: stored });
    updateOrder(db, order.id, { revision: order.revision + 1 });
  });
}

/** A value for each of the list's variables. A name that it does not have is refused. */
export function checkedSizes({ sizing }: PartList, given: Sizes = [], before: Sizes = []): Sizes {
  const known = new Set(sizesOf(sizing).map(({ name }) => variableKey(name)));
  const unknown = given.find(({ name }) => !known.has(variableKey(name)));
  if (unknown) throw new Refusal('sizes.unknown', { name: unknown.name });
  return sizesOf(sizing && withSizes(sizing, [...before, ...given]));
}

export function undoRenewal(db: Database, orderId: number, meant: Pick<ProductCount, 'productId' | 'lineId'>): void {
  inTransaction(db, () => {
    const order = requireOrder(db, orderId);
    restoreProductCopy(db, required(findLine(db, orderId, meant), 'missing.product').id);
    updateOrder(db, order.id, { revision: order.revision + 1 });
  });
}

/** A line that is in the order goes before one that was taken out. */
function findLine(
  db: Database,
  orderId: number,
  { productId, lineId, sizes }: Pick<ProductCount, 'productId' | 'lineId' | 'sizes'>,
): ProductLine | undefined {
  const lines = productLines(db, orderId).filter((line) => line.productId === productId);
  if (lineId !== undefined)
    return required(
      lines.find(({ id }) => id === lineId),
      'missing.product',
    );
  const hasSizes = (line: ProductLine): boolean => {
    if (!sizes) return true;
    const { sizing } = readPartList(db, line.listId);
    if (!sizing) return sizes.length === 0;
    const known = new Set(sizing.variables.map(({ name }) => variableKey(name)));
    const isSame = isDeepStrictEqual(withSizes(sizing, sizes), withSizes(sizing, line.sizes));
    return isSame && sizes.every(({ name }) => known.has(variableKey(name)));
  };
  return lines.toSorted((a, b) => Number(b.count > 0) - Number(a.count > 0)).find(hasSizes);
}

/** The lines whose product has changed since they were copied. A deleted product has no newer parts to offer. */
export function changedLines(db: Database, orderId: number): ProductLine[] {
  return productLines(db, orderId).filter(
    (line) => line.count > 0 && !anyProduct(db, line.productId).deleted && !isUpToDate(db, line),
  );
}

/** The usual values of the variables do not count, since the line has its own. */
function isUpToDate(db: Database, line: ProductLine): boolean {
  const { name, parts } = readProduct(db, line.productId);
  const contentOf = ({ rows, sizing }: PartList): unknown => [
    rows.filter((row) => !isBlank(row)).map((row) => ({ ...row, id: '' })),
    sizing && withSizes(sizing, line.sizes),
  ];
  return name === line.name && isDeepStrictEqual(contentOf(parts), contentOf(readPartList(db, line.listId)));
}
