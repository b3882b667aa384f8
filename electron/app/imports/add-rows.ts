// Adds a whole list at once: one transaction, and one undo.
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { inTransaction, type Database } from '../../../db/database.ts';
import { once } from '../../../db/tables/actions.ts';
import {
  findAddition,
  insertAddition,
  updateAddition,
  type Added,
  type BarSettings,
} from '../../../db/tables/imports.ts';
import { findEntry, plansThatCut } from '../../../db/tables/ledger.ts';
import { findMaterialNamed, isMaterialUsed, type NewMaterial } from '../../../db/tables/materials.ts';
import { orderOfList } from '../../../db/tables/orders.ts';
import { partListRevision, partRowIds, readPartList } from '../../../db/tables/part-lists.ts';
import { orderRefsOfPlan, plansOfOrder } from '../../../db/tables/plans.ts';
import type { StockRecord } from '../../../db/tables/stock.ts';
import type { OrderFields } from '../../../shared/api/orders.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import type { NewStock } from '../../../shared/api/stock.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Edging } from '../../../shared/panels/edging.ts';
import type { PanelCells } from '../../../shared/part-lists/list-reading.ts';
import type { Context } from '../context.ts';
import { addFirstBar, addStock, removeStock, restoreStock, saveStock } from '../inventory/edit-stock.ts';
import { deliver, reverseEntry } from '../inventory/ledger.ts';
import { createMaterial, removeMaterial, restoreMaterial } from '../inventory/materials.ts';
import { activeStock } from '../model/availability.ts';
import { createOrder, deleteOrder } from '../orders/edit-order.ts';
import { saveParts } from '../orders/save-parts.ts';
import { anyOrder, anyStock, required, requireMaterial } from '../records/required.ts';
import { changesTo, matchBars, type ListedStock } from './stock-matches.ts';

/** An id, or a name that is matched or else created; a new material gets the settings, and `bar` as its first stock type. */
export type MaterialRef = number | (NewMaterial & { bar?: NewStock });

export interface PartsAddition {
  actionId: string;
  to: { listId: number } | { newOrder: Partial<OrderFields> };
  rows: readonly (Omit<PartRow, 'id' | 'materialId' | 'unread'> & {
    material: MaterialRef | null;
    panel?: ListedPanel;
  })[];
}

type ListedPanel = Omit<PanelCells, 'edging'> & { edging: (MaterialRef | null)[] };

export interface StockAddition {
  actionId: string;
  rows: readonly (ListedStock & { material: MaterialRef })[];
}

export interface Addition {
  /** For `undoAddition`. */
  id: number;
  /** How many rows added or changed something. */
  rows: number;
  /** These three are null for stock, and `orderId` for a product too. */
  orderId: number | null;
  listId: number | null;
  revision: number | null;
}

export function addParts(context: Context, { actionId, to, rows }: PartsAddition): Addition {
  const { db } = context;
  return recordAddition(db, actionId, (added) => {
    const { id: newOrderId, listId } =
      'listId' in to ? { id: null, ...to } : anyOrder(db, createOrder(context, to.newOrder));
    const put = rows.map(({ material, label, length, quantity, angleStart, angleEnd, panel }) => {
      const materialId = material === null ? null : materialIdOf(context, material, added);
      const row = { id: randomUUID(), label, materialId, length, quantity, angleStart, angleEnd, unread: {} };
      if (!panel) return row;
      const edging = panel.edging.map((each) => each && materialIdOf(context, each, added)) as Edging;
      // A list that says nothing of grain follows its material.
      const grain = panel.grain ?? (materialId !== null && requireMaterial(db, materialId).grain);
      return { ...row, ...panel, grain, edging };
    });
    saveParts(db, { listId, put });
    return { ...added, newOrderId, listId, rowIds: put.map((row) => row.id) };
  });
}

/** A bar that the workshop already has takes the row's price and settings, and its count as a delivery. */
export function addStockRows(context: Context, { actionId, rows }: StockAddition): Addition {
  return recordAddition(context.db, actionId, (added) => {
    const listed = rows.map(({ material, ...row }) => ({ row, materialId: materialIdOf(context, material, added) }));
    const known = new Map<ListedStock, StockRecord | undefined>();
    for (const [materialId, group] of Map.groupBy(listed, (each) => each.materialId)) {
      const own = group.map(({ row }) => row);
      matchBars(activeStock(context.db, materialId), own).forEach((bar, at) => known.set(own[at], bar));
    }
    const updates: NonNullable<Added['updates']> = [];
    let stockRows = 0;
    for (const { row, materialId } of listed) {
      const bar = known.get(row);
      const changes = bar ? changesTo(bar, row) : {};
      // A listed price of one piece ends the bar's rate, which an undo must bring back.
      const after = bar?.rate && 'price' in changes ? { rate: null, ...changes } : changes;
      const isUpdated = Object.keys(after).length > 0;
      if (!bar) added.stockIds.push(addStock(context, materialId, row.kind, fieldsOf(row)));
      if (bar && isUpdated) updates.push({ stockId: bar.id, before: setBar(context, bar.id, after), after });
      if (bar && row.onHand) added.entryIds.push(deliver(context, bar.id, row.onHand));
      if (!bar || isUpdated || row.onHand) stockRows++;
    }
    return { ...added, updates, stockRows };
  });
}

function fieldsOf(row: ListedStock): NewStock {
  return Object.fromEntries(
    Object.entries(row).filter(([key]) => key !== 'kind' && key !== 'isCanBuyGuessed'),
  ) as NewStock;
}

/** Gives the former values. With `expected`, a setting that the user has changed since is left as it is. */
function setBar(context: Context, stockId: number, wanted: BarSettings, expected?: BarSettings): BarSettings {
  const bar = anyStock(context.db, stockId);
  const keys = (Object.keys(wanted) as (keyof BarSettings)[]).filter(
    (key) => !expected || isDeepStrictEqual(bar[key], expected[key]),
  );
  const valuesIn = (settings: BarSettings): BarSettings => Object.fromEntries(keys.map((key) => [key, settings[key]]));
  if (bar.status === 'active') saveStock(context, stockId, bar.revision, valuesIn(wanted));
  return valuesIn(bar);
}

/** Does the work once for an action, and keeps what `undoAddition` needs. */
export function recordAddition(db: Database, actionId: string, work: (nothing: Added) => Added): Addition {
  const nothing = { materialIds: [], newOrderId: null, listId: null, rowIds: [], stockIds: [], entryIds: [] };
  const id = once(db, 'addition', actionId, () => insertAddition(db, work(nothing)));
  const { listId, rowIds, stockRows = 0 } = required(findAddition(db, id), 'missing.booking').added;
  if (listId === null) return { id, rows: stockRows, orderId: null, listId, revision: null };
  return {
    id,
    rows: rowIds.length,
    orderId: orderOfList(db, listId) ?? null,
    listId,
    revision: partListRevision(db, listId),
  };
}

function materialIdOf(context: Context, material: MaterialRef, added: Added): number {
  const { db } = context;
  if (typeof material === 'number') return requireMaterial(db, material).id;
  const known = findMaterialNamed(db, material.name);
  if (known?.status === 'active') return known.id;
  const { bar, ...fields } = material;
  const id = createMaterial(db, known ? { name: fields.name, kind: fields.kind } : fields);
  added.materialIds.push(id);
  const barId = addFirstBar(context, id, bar);
  if (barId) added.stockIds.push(barId);
  return id;
}

/** What the user has built on the addition since, such as more rows or another use of a new material, stays. */
export function undoAddition(context: Context, id: number): void {
  const { db } = context;
  inTransaction(db, () => {
    const { added, undone } = required(findAddition(db, id), 'missing.booking');
    if (undone) return;
    const { listId, newOrderId, stockIds } = added;
    const rowIds = new Set(added.rowIds);
    const rows = listId === null ? [] : readPartList(db, listId).rows.filter((row) => rowIds.has(row.id));
    if (listId !== null) saveParts(db, { listId, remove: added.rowIds });
    if (newOrderId !== null && isUntouched(db, newOrderId)) deleteOrder(db, newOrderId, true);

    // Bars that came with a list of parts stay with their material.
    const ownStock = new Set(stockIds);
    if (listId === null) for (const stockId of stockIds) takeBackStock(context, stockId);
    const entryIds = reverseAll(context, added.entryIds);
    for (const { stockId, before, after } of added.updates ?? []) setBar(context, stockId, before, after);
    const materialIds = added.materialIds.filter(
      (material) => activeStock(db, material).every((stock) => ownStock.has(stock.id)) && !isMaterialUsed(db, material),
    );
    for (const materialId of materialIds) removeMaterial(db, materialId);
    updateAddition(db, id, { ...added, entryIds, removed: { rows, materialIds } }, true);
  });
}

export function redoAddition(context: Context, id: number): void {
  const { db } = context;
  inTransaction(db, () => {
    const { added, undone } = required(findAddition(db, id), 'missing.booking');
    if (!undone) return;
    const { listId, newOrderId, stockIds } = added;
    const { rows, materialIds } = required(added.removed, 'missing.booking');
    for (const materialId of materialIds) restoreMaterial(db, materialId);
    if (newOrderId !== null) deleteOrder(db, newOrderId, false);
    if (listId === null) for (const stockId of stockIds) restoreStock(context, stockId);
    else saveParts(db, { listId, put: rows });
    for (const { stockId, before, after } of added.updates ?? []) setBar(context, stockId, after, before);
    updateAddition(db, id, { ...added, entryIds: reverseAll(context, added.entryIds), removed: undefined }, false);
  });
}

/** The order's revision rises with each change of its details or its products. */
function isUntouched(db: Database, orderId: number): boolean {
  const { revision, listId } = anyOrder(db, orderId);
  return revision === 0 && partRowIds(db, listId).length === 0 && plansOfOrder(db, orderId).length === 0;
}

/** Gives the reversals. An entry that the user has reversed already is passed over. */
function reverseAll(context: Context, entryIds: readonly number[]): number[] {
  return entryIds.filter((id) => findEntry(context.db, id)?.reversible).map((id) => reverseEntry(context, id).entryId);
}

function takeBackStock(context: Context, stockId: number): void {
  const [planId] = plansThatCut(context.db, stockId);
  if (planId) throw new Refusal('booking.importUsed', { order: orderRefsOfPlan(context.db, planId)[0].number });
  removeStock(context, stockId);
}
