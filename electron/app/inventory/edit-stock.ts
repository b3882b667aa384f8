import { inTransaction, type Database } from '../../../db/database.ts';
import type { MaterialRecord } from '../../../db/tables/materials.ts';
import { orderRefsOfPlan } from '../../../db/tables/plans.ts';
import {
  barsOfMaterial,
  insertStock,
  isStockUsed,
  lineOf,
  NOT_REMOVED,
  takeOffcutNumber,
  updateStock,
  type StockChanges,
  type StockRecord,
} from '../../../db/tables/stock.ts';
import type { NewStock, Removal, StockFields } from '../../../shared/api/stock.ts';
import { Refusal } from '../../../shared/failure.ts';
import { ITEM_LENGTH } from '../../../shared/kinds/material-settings.ts';
import { isPlain, pieceKey, shapeOf, sizeKey } from '../../../shared/kinds/shape.ts';
import { MAX_SHEET_SIDE } from '../../../shared/panels/limits.ts';
import { UNIT_LENGTH } from '../../../shared/values/length.ts';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import type { Context } from '../context.ts';
import { holdingsBesides } from '../model/availability.ts';
import { usualUnitValue } from '../model/tally.ts';
import { realChanges } from '../records/edits.ts';
import { anyMaterial, anyStock, requireActiveStock, requireMaterial } from '../records/required.ts';
import { book, bookRemoval, bookRemovalBack, correct, deliver } from './ledger.ts';
import { pricedAt, repriceMaterial, usualTerms } from './prices.ts';

/** Gives the new row's id. */
export function addStock(context: Context, materialId: number, kind: StockKind, stock: NewStock): number {
  const { db } = context;
  const { onHand = kind === 'bar' ? 0 : 1, canBuy = true, ...fields } = stock;
  return inTransaction(db, () => {
    const material = requireMaterial(db, materialId);
    refuseOtherKind(material, { ...stock, kind });
    if (material.kind === 'edging' && barsOfMaterial(db, materialId).length > 0) {
      throw new Refusal('material.edgingByMetre');
    }
    if (material.kind === 'item' && barsOfMaterial(db, materialId).length > 0) throw new Refusal('items.oneRow');
    const { rate = null, supplier } = kind === 'bar' ? usualTerms(db, materialId, stock) : stock;
    const priced = rate && pricedAt(rate, { ...stock, kind }, material);
    const unitValue = kind === 'bar' ? null : unitValueOnEntry(db, materialId, { ...stock, ...priced });
    const offcutNumber = kind === 'offcut' ? takeOffcutNumber(db) : null;
    const id = insertStock(db, {
      grain: kind !== 'bar' && material.grain,
      ...fields,
      ...priced,
      supplier,
      materialId,
      kind,
      offcutNumber,
      unitValue,
      canBuy: kind === 'bar' && canBuy,
    });
    if (onHand > 0) deliver(context, id, onHand);
    return id;
  });
}

/** Only a sheet material's rows have a width, and the one row of an edging or an item can be bought. */
function refuseOtherKind(material: MaterialRecord, row: NewStock & { kind: StockKind }): void {
  const { length, width, kind, canBuy = true } = row;
  if (material.kind === 'panels') {
    if (!width) throw new Refusal('material.needsWidth');
    if (Math.max(length, width) > MAX_SHEET_SIDE) throw new Refusal('limit.sheetSide');
  } else if (width) throw new Refusal('material.hasNoWidth', { material: material.name });
  const isMetre = kind === 'bar' && length === UNIT_LENGTH.m && canBuy;
  if (material.kind === 'edging' && !isMetre) throw new Refusal('material.edgingByMetre');
  const isPiece = kind === 'bar' && length === ITEM_LENGTH && canBuy;
  if (material.kind === 'item' && !isPiece) throw new Refusal('items.oneRow');
}

function unitValueOnEntry(db: Database, materialId: number, { length, width, price = null }: NewStock): number | null {
  const bars = barsOfMaterial(db, materialId).map((bar) => ({ ...bar, offcut: false }));
  return usualUnitValue([...bars, { length, width, price, offcut: true }]);
}

/**
 * An edging or an item always gets its row. A material that comes back from the archive may have this size already. Gives the id
 * of a new row, if one is made.
 */
export function addFirstBar(context: Context, materialId: number, given?: NewStock): number | null {
  const { kind } = requireMaterial(context.db, materialId);
  const bar =
    kind === 'item' ? { ...given, length: ITEM_LENGTH } : (given ?? (kind === 'edging' && { length: UNIT_LENGTH.m }));
  if (!bar) return null;
  const known = barsOfMaterial(context.db, materialId).find((row) => sizeKey(row) === sizeKey(bar));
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
    const { onHand = stock.onHand, ...typed } = changes;
    const edited = { ...stock, ...typed };
    const material = anyMaterial(db, stock.materialId);
    refuseOtherKind(material, edited);
    const rate = 'price' in typed && edit.rate === undefined ? null : edited.rate;
    const fields = { ...typed, rate, ...(rate && pricedAt(rate, edited, material)) };
    if (pieceKey(edited) !== pieceKey(stock)) return reshape(context, stock, { ...fields, cutArea: null }, onHand);
    updateStock(db, id, fields);
    correct(context, stock, onHand);
    return id;
  });
}

/** The ledger books the old pieces out and the new ones in. */
function reshape(context: Context, stock: StockRecord, fields: StockChanges, onHand: number): number {
  const { db } = context;
  book(context, { kind: 'correction', stockId: stock.id, change: -stock.onHand });
  const id = rowOfShape(db, stock, { ...stock, ...fields });
  if (id !== stock.id) updateStock(db, stock.id, { status: removalOf(db, stock.id) });
  const { price, rate, canBuy, location, label, supplier, article, minStock } = stock;
  const kept = { price, rate, canBuy, location, label, supplier, article, minStock };
  // A former row that comes back has the area that it was cut at.
  const area = id === stock.formerId && { cutArea: undefined };
  updateStock(db, id, { ...kept, ...fields, ...area, status: 'active', ...NOT_REMOVED });
  book(context, { kind: 'correction', stockId: id, change: onHand });
  return id;
}

/** Plans keep the row that they were made with, and hold again when a mistyped length is taken back. */
function rowOfShape(db: Database, stock: StockRecord, reshaped: StockRecord): number {
  const { id, formerId, materialId, kind, orderId, cutId, unitValue } = reshaped;
  const former = formerId === null ? null : anyStock(db, formerId);
  const isRetired = former?.status === 'archived' || (former?.status === 'deleted' && kind !== stock.kind);
  if (former && isRetired && former.kind === kind && pieceKey(former) === pieceKey(reshaped)) return former.id;
  if (kind === stock.kind && !isStockUsed(db, id)) return id;
  const offcutNumber = kind === 'offcut' ? (stock.offcutNumber ?? takeOffcutNumber(db)) : null;
  const origin = { formerId: id, firstId: lineOf(stock), orderId, cutId, unitValue };
  return insertStock(db, { ...origin, materialId, kind, ...shapeOf(reshaped), offcutNumber });
}

/** Gives the ids that the rows have afterwards. A slanted or banded edge would first have to be cut off, so it is refused. */
export function convertStock(context: Context, ids: readonly number[], kind: 'offcut' | 'surplus'): number[] {
  const { db } = context;
  return inTransaction(db, () =>
    ids.map((id) => {
      const stock = requireActiveStock(db, id);
      if (stock.kind === kind) return id;
      if (stock.kind === 'bar' || !isPlain(stock)) throw new Refusal('booking.notConvertible');
      const [holder] = holdingsBesides(db, stock, []);
      if (holder) throw new Refusal('booking.stillReserved', { order: orderRefsOfPlan(db, holder.planId)[0].number });
      return reshape(context, stock, { kind }, stock.onHand);
    }),
  );
}

function removalOf(db: Database, id: number): Removal {
  return isStockUsed(db, id) ? 'archived' : 'deleted';
}

export function removeStock(context: Context, id: number): Removal {
  const { db } = context;
  return inTransaction(db, () => {
    const stock = anyStock(db, id);
    if (stock.status !== 'active') return stock.status;
    const { kind } = anyMaterial(db, stock.materialId);
    if (kind === 'edging') throw new Refusal('material.edgingByMetre');
    if (kind === 'item') throw new Refusal('items.oneRow');
    const removal = removalOf(db, id);
    bookRemoval(context, stock, removal);
    return removal;
  });
}

export function restoreStock(context: Context, id: number): void {
  const { db } = context;
  inTransaction(db, () => {
    const stock = anyStock(db, id);
    if (stock.status === 'active') return;
    bookRemovalBack(context, stock);
    repriceMaterial(db, stock.materialId);
  });
}
