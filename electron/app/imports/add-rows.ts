// Adds a whole list at once: one transaction, and one undo.
import { randomUUID } from 'node:crypto';
import { inTransaction, type Database } from '../../../db/database.ts';
import { once } from '../../../db/tables/actions.ts';
import { findAddition, insertAddition, updateAddition, type Added } from '../../../db/tables/imports.ts';
import { findEntry, plansThatCut } from '../../../db/tables/ledger.ts';
import { findMaterialNamed, isMaterialUsed } from '../../../db/tables/materials.ts';
import { orderOfList } from '../../../db/tables/orders.ts';
import { partListRevision, partRowIds, readPartList } from '../../../db/tables/part-lists.ts';
import { orderRefsOfPlan, plansOfOrder } from '../../../db/tables/plans.ts';
import type { StockRecord } from '../../../db/tables/stock.ts';
import type { OrderFields } from '../../../shared/api/orders.ts';
import type { NewStock } from '../../../shared/api/stock.ts';
import type { Part } from '../../../shared/bars/job.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Length } from '../../../shared/values/length.ts';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import type { Context } from '../context.ts';
import { addFirstBar, addStock, removeStock, restoreStock } from '../inventory/edit-stock.ts';
import { deliver, reverseEntry } from '../inventory/ledger.ts';
import { createMaterial, removeMaterial, restoreMaterial } from '../inventory/materials.ts';
import { activeStock } from '../model/availability.ts';
import { createOrder, deleteOrder } from '../orders/edit-order.ts';
import { saveParts } from '../orders/save-parts.ts';
import { anyOrder, required, requireMaterial } from '../records/required.ts';

/** An id, or a name that is matched or else created; a new material gets `kerf`, and `bar` as its first stock type. */
export type MaterialRef = number | { name: string; kerf?: Length; bar?: NewStock };

export interface PartsAddition {
  actionId: string;
  to: { listId: number } | { newOrder: Partial<OrderFields> };
  rows: readonly (Part & { label: string; material: MaterialRef | null })[];
}

export interface StockAddition {
  actionId: string;
  rows: readonly (NewStock & { material: MaterialRef; kind: StockKind })[];
}

export interface Addition {
  /** For `undoAddition`. */
  id: number;
  /** These three are null for stock, and `orderId` for a product too. */
  orderId: number | null;
  listId: number | null;
  revision: number | null;
}

export function addParts(context: Context, { actionId, to, rows }: PartsAddition): Addition {
  const { db } = context;
  return add(db, actionId, (added) => {
    const { id: newOrderId, listId } =
      'listId' in to ? { id: null, ...to } : anyOrder(db, createOrder(context, to.newOrder));
    const put = rows.map(({ material, label, length, quantity, angleStart, angleEnd }) => {
      const materialId = material === null ? null : materialIdOf(context, material, added);
      return { id: randomUUID(), label, materialId, length, quantity, angleStart, angleEnd, unread: {} };
    });
    saveParts(db, { listId, put });
    return { ...added, newOrderId, listId, rowIds: put.map((row) => row.id) };
  });
}

/** Bars of a stock type that the workshop already has are booked on it as a delivery. */
export function addStockRows(context: Context, { actionId, rows }: StockAddition): Addition {
  const typesBefore = new Map<number, StockRecord[]>();
  return add(context.db, actionId, (added) => {
    for (const { material, kind, ...stock } of rows) {
      const materialId = materialIdOf(context, material, added);
      const types = typesBefore.get(materialId) ?? activeStock(context.db, materialId);
      typesBefore.set(materialId, types);
      const known = kind === 'bar' ? types.find((type) => isSameType(type, stock)) : undefined;
      if (!known) added.stockIds.push(addStock(context, materialId, kind, stock));
      else if (stock.onHand) added.entryIds.push(deliver(context, known.id, stock.onHand));
    }
    return added;
  });
}

function isSameType(type: StockRecord, { length, price, location }: NewStock): boolean {
  const sameWhereGiven = (price ?? type.price) === type.price && (location || type.location) === type.location;
  return type.kind === 'bar' && type.length === length && sameWhereGiven;
}

function add(db: Database, actionId: string, work: (nothing: Added) => Added): Addition {
  const nothing = { materialIds: [], newOrderId: null, listId: null, rowIds: [], stockIds: [], entryIds: [] };
  const id = once(db, 'addition', actionId, () => insertAddition(db, work(nothing)));
  const { listId } = required(findAddition(db, id), 'missing.booking').added;
  if (listId === null) return { id, orderId: null, listId, revision: null };
  return { id, orderId: orderOfList(db, listId) ?? null, listId, revision: partListRevision(db, listId) };
}

function materialIdOf(context: Context, material: MaterialRef, added: Added): number {
  const { db } = context;
  if (typeof material === 'number') return requireMaterial(db, material).id;
  const known = findMaterialNamed(db, material.name);
  if (known?.status === 'active') return known.id;
  const id = createMaterial(db, { name: material.name, kerf: known ? undefined : material.kerf });
  added.materialIds.push(id);
  const barId = material.bar && addFirstBar(context, id, material.bar);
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
