// What an order asks for: its own rows and its products' rows as one list, less what is already cut.
import type { Database } from '../../../db/database.ts';
import { piecesCutFor } from '../../../db/tables/cuts.ts';
import type { OrderRecord } from '../../../db/tables/orders.ts';
import { readPartList } from '../../../db/tables/part-lists.ts';
import { productLines } from '../../../db/tables/products.ts';
import type { Order, OrderProduct } from '../../../shared/api/orders.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import { pieceKey, shapeOf, type PieceShape } from '../../../shared/kinds/shape.ts';
import { isBlank, isComplete } from '../../../shared/orders/part-faults.ts';

export type Contents = Pick<Order, 'parts' | 'products'>;

/** So many equal pieces of one material. */
export interface Lot extends PieceShape {
  quantity: number;
  materialId: number;
  label: string;
}

export interface Demand extends Lot {
  mark: number;
  group?: string;
  sideBySide?: boolean;
}

export function readContents(db: Database, order: OrderRecord): Contents {
  const products = productLines(db, order.id)
    .filter((line) => line.count > 0)
    .map(({ listId, ...line }) => ({ ...line, parts: readPartList(db, listId) }));
  return { parts: readPartList(db, order.listId), products };
}

export function orderRows(db: Database, order: OrderRecord): PartRow[] {
  return rowsOf(readContents(db, order));
}

/** Without the blank rows at the end of each list. */
export function rowsOf({ parts, products }: Contents): PartRow[] {
  const filled = (rows: PartRow[]): PartRow[] => rows.slice(0, rows.findLastIndex((row) => !isBlank(row)) + 1);
  const ofProducts = products.flatMap((product) => filled(product.parts.rows).map((row) => inProduct(row, product)));
  return [...filled(parts.rows), ...ofProducts];
}

/** The label names the product, so that at the saw a chair's legs are not taken for a table's. */
function inProduct(row: PartRow, { name, count }: OrderProduct): PartRow {
  if (isBlank(row)) return row;
  const label = row.label.trim() === '' ? name : `${name} · ${row.label}`;
  const group = row.group && { group: `${name} · ${row.group}` };
  return { ...row, label, quantity: row.quantity && row.quantity * count, ...group };
}

/** Each row that is not blank takes the next mark. */
export function demandOf(rows: readonly PartRow[]): Demand[] {
  return rows
    .filter((row) => !isBlank(row))
    .flatMap((row, mark) => {
      if (!isComplete(row)) return [];
      const { materialId, label, quantity, group, sideBySide } = row;
      return [{ ...shapeOf(row), materialId, label, quantity, mark, ...(group && { group, sideBySide }) }];
    });
}

export function unfinishedRows(rows: readonly PartRow[]): number {
  return rows.filter((row) => !isBlank(row) && !isComplete(row)).length;
}

/** With `exceptPlanId`, as it stood before any of that plan was cut. */
export function stillToCut(db: Database, orderId: number, rows: readonly PartRow[], exceptPlanId?: number): Demand[] {
  const cut = piecesCutFor(db, orderId).filter((pieces) => pieces.planId !== exceptPlanId);
  return serve(demandOf(rows), cut).unserved;
}

/** Equal for pieces that can stand in for each other. */
export function lotKey(lot: Omit<Lot, 'quantity'>): string {
  return `${lot.materialId} ${pieceKey(lot)}`;
}

export interface Serving<Wanted, Supply> {
  served: { wanted: Wanted; supply: Supply; quantity: number }[];
  unserved: Wanted[];
}

/** Gives pieces that exist to the lots of their material and shape: first to those with their label, then to any. */
export function serve<Wanted extends Lot, Supply extends Lot>(
  lots: readonly Wanted[],
  supplies: readonly Supply[],
): Serving<Wanted, Supply> {
  const wants = lots.map((wanted) => ({ wanted, left: wanted.quantity }));
  const stocks = supplies.map((supply) => ({ supply, left: supply.quantity }));
  const served: Serving<Wanted, Supply>['served'] = [];
  for (const keyOf of [(lot: Lot) => `${lotKey(lot)} ${lot.label}`, lotKey]) {
    const stocksByKey = Map.groupBy(
      stocks.filter(({ left }) => left > 0),
      ({ supply }) => keyOf(supply),
    );
    if (stocksByKey.size === 0) break;
    for (const want of wants) {
      const queue = stocksByKey.get(keyOf(want.wanted)) ?? [];
      while (want.left > 0 && queue.length > 0) {
        const quantity = Math.min(want.left, queue[0].left);
        served.push({ wanted: want.wanted, supply: queue[0].supply, quantity });
        want.left -= quantity;
        queue[0].left -= quantity;
        if (queue[0].left === 0) queue.shift();
      }
    }
  }
  return {
    served,
    unserved: wants.filter(({ left }) => left > 0).map(({ wanted, left }) => ({ ...wanted, quantity: left })),
  };
}
