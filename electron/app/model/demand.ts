// What an order asks for: its own rows and its products' rows as one list, less what is already cut.
import { oncePerView, type Database } from '../../../db/database.ts';
import { allowancesCutFor, piecesCutFor } from '../../../db/tables/cuts.ts';
import { specialMaterials } from '../../../db/tables/materials.ts';
import type { OrderRecord } from '../../../db/tables/orders.ts';
import { readPartList } from '../../../db/tables/part-lists.ts';
import { productLines } from '../../../db/tables/products.ts';
import type { Order } from '../../../shared/api/orders.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import { pieceKey, shapeOf, type PieceShape } from '../../../shared/kinds/shape.ts';
import { listedRows, mergedRow, rowsByMark } from '../../../shared/orders/order-rows.ts';
import { isBlank, isComplete } from '../../../shared/orders/part-faults.ts';
import { sizedList } from '../../../shared/orders/sizing.ts';
import type { Length } from '../../../shared/values/length.ts';

export interface Contents extends Pick<Order, 'parts' | 'products'> {
  /** The materials that are bought in, and not cut. */
  itemIds: ReadonlySet<number>;
  /** By material. */
  allowances: ReadonlyMap<number, Length>;
}

/** `id` is a material's. */
type Allowances = readonly { id: number; allowance: Length }[];

/** A part to cut. Its length and width include the allowance. */
export type CutRow = PartRow & { allowance?: Length; perSet?: number };

/** So many equal pieces of one material. */
export interface Lot extends PieceShape {
  quantity: number;
  materialId: number;
  label: string;
  group?: string;
}

export interface Demand extends Lot {
  mark: number;
  sideBySide?: boolean;
  perSet?: number;
  allowance?: Length;
}

export function readContents(db: Database, order: OrderRecord, planned?: Allowances): Contents {
  const products = productLines(db, order.id)
    .filter((line) => line.count > 0)
    .map(({ listId, sizes, ...line }) => ({ ...line, parts: sizedList(readPartList(db, listId), sizes) }));
  return contentsOf(db, { parts: readPartList(db, order.listId), products }, order.id, planned);
}

/**
 * An order keeps the allowance that it was begun with, so that a later change cannot make its cut pieces wrong.
 * `planned` are those of a plan that is about to begin it.
 */
export function contentsOf(
  db: Database,
  lists: Pick<Order, 'parts' | 'products'>,
  orderId?: number,
  planned: Allowances = [],
): Contents {
  const special = oncePerView(db, 'special materials', () => specialMaterials(db));
  const begun = orderId === undefined ? [] : allowancesCutFor(db, orderId);
  return {
    ...lists,
    itemIds: new Set(special.filter(({ kind }) => kind === 'item').map(({ id }) => id)),
    allowances: new Map([...special, ...planned, ...begun].map(({ id, allowance }) => [id, allowance])),
  };
}

export function orderRows(db: Database, order: OrderRecord): CutRow[] {
  return rowsOf(readContents(db, order));
}

/** One row for each letter. */
export function rowsOf(contents: Contents): CutRow[] {
  return rowsByMark(listedRows(contents), (id) => contents.itemIds.has(id)).map((rows) =>
    withAllowance(mergedRow(rows), contents),
  );
}

/** As the first release lettered them: every row by itself, the blank ones too. */
export function separateRowsOf(contents: Contents): CutRow[] {
  return listedRows(contents)
    .filter(({ materialId }) => !contents.itemIds.has(materialId ?? 0))
    .map((row) => withAllowance(row, contents));
}

function withAllowance(row: PartRow, { allowances }: Contents): CutRow {
  const allowance = allowances.get(row.materialId ?? 0);
  if (!allowance || row.length === null) return row;
  return { ...row, allowance, length: row.length + allowance, width: row.width && row.width + allowance };
}

/** The count of each bought-in item, by its material. */
export function itemsOf(contents: Contents): Map<number, number> {
  const items = new Map<number, number>();
  if (contents.itemIds.size === 0) return items;
  for (const { materialId, quantity } of listedRows(contents)) {
    if (materialId && quantity && contents.itemIds.has(materialId))
      items.set(materialId, (items.get(materialId) ?? 0) + quantity);
  }
  return items;
}

/** Each row that is not blank takes the next mark. */
export function demandOf(rows: readonly CutRow[]): Demand[] {
  return rows
    .filter((row) => !isBlank(row))
    .flatMap((row, mark) => {
      const { allowance, perSet } = row;
      if (!isComplete(row)) return [];
      const { materialId, label, quantity, group, sideBySide } = row;
      const extras = { ...(group && { group, sideBySide, perSet }), ...(allowance && { allowance }) };
      return [{ ...shapeOf(row), materialId, label, quantity, mark, ...extras }];
    });
}

export function unfinishedRows(rows: readonly PartRow[]): number {
  return rows.filter((row) => !isBlank(row) && !isComplete(row)).length;
}

/** With `exceptPlanId`, as it stood before any of that plan was cut. */
export function stillToCut(db: Database, orderId: number, rows: readonly PartRow[], exceptPlanId?: number): Demand[] {
  const cut = piecesCutFor(db, orderId).filter((pieces) => pieces.planId !== exceptPlanId);
  const demand = demandOf(rows);
  return inWholeSets(demand, serve(demand, cut).unserved);
}

/** Equal fronts of a group were cut set by set, and not row by row as they are served. */
function inWholeSets(demand: readonly Demand[], open: Demand[]): Demand[] {
  const grouped = demand.filter(({ group }) => group);
  if (grouped.length === 0) return open;
  const left = new Map(open.map(({ mark, quantity }) => [mark, quantity]));
  for (const equal of Map.groupBy(grouped, (front) => `${lotKey(front)} ${front.group}`).values()) {
    const inAll = equal.reduce((sum, { mark }) => sum + (left.get(mark) ?? 0), 0);
    const shares = equal.map(({ quantity }) => (quantity * inAll) / piecesIn(equal));
    if (shares.every(Number.isInteger)) equal.forEach(({ mark }, at) => left.set(mark, shares[at]));
  }
  return demand.map((part) => ({ ...part, quantity: left.get(part.mark) ?? 0 })).filter(({ quantity }) => quantity > 0);
}

/** A plan of several orders puts the order's number in brackets after each group's name. */
export function ownGroupName(group?: string): string | undefined {
  return group?.replace(/ \((?:[^()]|\([^()]*\))*\)$/, '');
}

/** Equal for pieces that can stand in for each other. */
export function lotKey(lot: Omit<Lot, 'quantity'>): string {
  return `${lot.materialId} ${pieceKey(lot)}`;
}

export interface Serving<Wanted, Supply> {
  served: { wanted: Wanted; supply: Supply; quantity: number }[];
  unserved: Wanted[];
}

/** Gives pieces that exist to the lots of their material and shape: first by grain group and label, then to any. */
export function serve<Wanted extends Lot, Supply extends Lot>(
  lots: readonly Wanted[],
  supplies: readonly Supply[],
): Serving<Wanted, Supply> {
  const wants = lots.map((wanted) => ({ wanted, left: wanted.quantity }));
  const stocks = supplies.map((supply) => ({ supply, left: supply.quantity }));
  const served: Serving<Wanted, Supply>['served'] = [];
  for (const names of [['group', 'label'], ['group'], ['label'], []] as const) {
    const keyOf = (lot: Lot): string => [lotKey(lot), ...names.map((name) => lot[name] ?? '')].join('\n');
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
