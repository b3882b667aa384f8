import { inTransaction, type Database } from '../../../db/database.ts';
import {
  countStockRows,
  insertStock,
  isStockUsed,
  takeOffcutNumber,
  updateStock,
  type StockChanges,
  type StockRecord,
} from '../../../db/tables/stock.ts';
import type { NewStock, Removal, StockFields } from '../../../shared/api/stock.ts';
import { shapeKey } from '../../../shared/bars/plan-figures.ts';
import { Refusal } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import type { Context } from '../context.ts';
import { activeStock } from '../model/availability.ts';
import { realChanges } from '../records/edits.ts';
import { anyStock, requireActiveStock, requireMaterial } from '../records/required.ts';
import { book, correct, deliver } from './ledger.ts';

/** Gives the new row's id. */
export function addStock(context: Context, materialId: number, kind: StockKind, stock: NewStock): number {
  const { db } = context;
  const { onHand = kind === 'bar' ? 0 : 1, canBuy = true, ...fields } = stock;
  return inTransaction(db, () => {
    requireMaterial(db, materialId);
    refuseMoreRows(db, materialId, kind);
    const offcutNumber = kind === 'offcut' ? takeOffcutNumber(db) : null;
    const id = insertStock(db, { ...fields, materialId, kind, offcutNumber, canBuy: kind === 'bar' && canBuy });
    if (onHand > 0) deliver(context, id, onHand);
    return id;
  });
}

/** A material that comes back from the archive may have this length already. Gives the id of a new row, if one is made. */
export function addFirstBar(context: Context, materialId: number, bar: NewStock): number | null {
  const known = activeStock(context.db, materialId).find(({ kind, length }) => kind === 'bar' && length === bar.length);
  if (!known) return addStock(context, materialId, 'bar', bar);
  saveStock(context, known.id, known.revision, { ...bar, price: bar.price ?? known.price });
  return null;
}

/** Gives the id that the row has afterwards. */
export function saveStock(context: Context, id: number, revision: number, edit: Partial<StockFields>): number {
  const { db } = context;
  return inTransaction(db, () => {
    const stock = requireActiveStock(db, id);
    const canBuy = stock.kind === 'bar' ? edit.canBuy : undefined;
    const changes = realChanges<Partial<StockFields>>(stock, revision, { ...edit, canBuy });
    if (!changes) return id;
    const { onHand = stock.onHand, ...fields } = changes;
    if ('length' in fields || 'angleStart' in fields || 'angleEnd' in fields)
      return reshape(context, stock, fields, onHand);
    updateStock(db, id, fields);
    correct(context, stock, onHand);
    return id;
  });
}

/** The ledger books the old pieces out and the new ones in. */
function reshape(context: Context, stock: StockRecord, fields: StockChanges, onHand: number): number {
  const { db } = context;
  book(context, { kind: 'correction', stockId: stock.id, change: -stock.onHand });
  const id = rowOfShape(db, { ...stock, ...fields });
  if (id !== stock.id) updateStock(db, stock.id, { status: removalOf(db, stock.id) });
  const { price, canBuy, location, label } = stock;
  updateStock(db, id, { price, canBuy, location, label, ...fields, status: 'active', removedCount: 0 });
  book(context, { kind: 'correction', stockId: id, change: onHand });
  return id;
}

/** Plans keep the row that they were made with, and hold again when a mistyped length is taken back. */
function rowOfShape(db: Database, reshaped: StockRecord): number {
  const { id, formerId, materialId, kind, length, angleStart, angleEnd, offcutNumber, orderId, cutId } = reshaped;
  const former = formerId === null ? null : anyStock(db, formerId);
  if (former?.status === 'archived' && shapeKey(former) === shapeKey(reshaped)) return former.id;
  if (!isStockUsed(db, id)) return id;
  return insertStock(db, {
    formerId: id,
    materialId,
    kind,
    length,
    angleStart,
    angleEnd,
    offcutNumber,
    orderId,
    cutId,
  });
}

function removalOf(db: Database, id: number): Removal {
  return isStockUsed(db, id) ? 'archived' : 'deleted';
}

export function removeStock(context: Context, id: number): Removal {
  const { db } = context;
  return inTransaction(db, () => {
    const { status, onHand } = anyStock(db, id);
    if (status !== 'active') return status;
    const removal = removalOf(db, id);
    book(context, { kind: 'correction', stockId: id, change: -onHand });
    updateStock(db, id, { status: removal, removedCount: onHand });
    return removal;
  });
}

export function restoreStock(context: Context, id: number): void {
  const { db } = context;
  inTransaction(db, () => {
    const { status, materialId, kind, removedCount } = anyStock(db, id);
    if (status === 'active') return;
    refuseMoreRows(db, materialId, kind);
    updateStock(db, id, { status: 'active', removedCount: 0 });
    book(context, { kind: 'reversal', stockId: id, change: removedCount });
  });
}

function refuseMoreRows(db: Database, materialId: number, kind: StockKind): void {
  if (kind !== 'surplus' && countStockRows(db, materialId) >= LIMITS.stockRows) throw new Refusal('limit.stockRows');
}
