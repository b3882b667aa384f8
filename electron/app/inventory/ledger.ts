import { inOneView, inTransaction, type Database } from '../../../db/database.ts';
import {
  appendEntry,
  findEntry,
  latestEntries,
  markReversed,
  type EntryQuery,
  type NewEntry,
} from '../../../db/tables/ledger.ts';
import { orderRefs } from '../../../db/tables/orders.ts';
import { orderIdsOfPlan, orderRefsOfPlan } from '../../../db/tables/plans.ts';
import { reverseTransfers } from '../../../db/tables/reservations.ts';
import { NOT_REMOVED, updateStock, type StockRecord } from '../../../db/tables/stock.ts';
import type { LedgerEntry } from '../../../shared/api/ledger.ts';
import { Refusal } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import type { Context } from '../context.ts';
import { holdingsBesides } from '../model/availability.ts';
import { anyStock, required } from '../records/required.ts';
import { reverseRepricings } from './prices.ts';

/** It is booked now, unless it says when. */
type Entry = Omit<NewEntry, 'at'> & Partial<Pick<NewEntry, 'at'>>;

/** Changes a count, and gives the entry's id. A change of nothing makes no entry. */
export function book(context: Context, entry: Entry): number | null {
  return entry.change === 0 ? null : append(context, entry);
}

function append(context: Context, entry: Entry): number {
  const { onHand } = anyStock(context.db, entry.stockId);
  if (onHand + entry.change < 0) throw new Refusal('booking.tooFewLeft', { count: -entry.change, onHand });
  if (onHand + entry.change > LIMITS.stockCount) throw new Refusal('limit.stockCount');
  return appendEntry(context.db, { at: context.now().toISOString(), ...entry });
}

export function deliver(context: Context, stockId: number, count: number, note = '', orderIds?: number[]): number {
  return append(context, { kind: 'delivery', stockId, change: count, note, orderIds, reversible: true });
}

export function correct(context: Context, stock: StockRecord, onHand: number, note = ''): number | null {
  return book(context, {
    kind: 'correction',
    stockId: stock.id,
    change: onHand - stock.onHand,
    note,
    reversible: true,
  });
}

/** Books out all that a removed row has, naming the orders that held some of it. */
export function bookRemoval(context: Context, stock: StockRecord, status = stock.status): void {
  const { db } = context;
  const orderIds = holdingsBesides(db, stock, []).flatMap(({ planId }) => orderIdsOfPlan(db, planId));
  const removalId = book(context, { kind: 'correction', stockId: stock.id, change: -stock.onHand, orderIds });
  updateStock(db, stock.id, { status, removedCount: stock.onHand, removalId });
}

export function bookRemovalBack(context: Context, { id, removedCount }: StockRecord): void {
  updateStock(context.db, id, { status: 'active', ...NOT_REMOVED });
  book(context, { kind: 'reversal', stockId: id, change: removedCount });
}

/** Gives the reversal, which can be reversed in turn. */
export function reverseEntry(context: Context, entryId: number): { entryId: number; stockId: number } {
  const { db } = context;
  return inTransaction(db, () => {
    const { reversible, stockId, change, note } = required(findEntry(db, entryId), 'missing.booking');
    if (!reversible) throw new Refusal('booking.notReversible');
    markReversed(db, entryId);
    if (anyStock(db, stockId).removalId === entryId) updateStock(db, stockId, { status: 'active', ...NOT_REMOVED });
    const reversal = append(context, {
      kind: 'reversal',
      stockId,
      change: -change,
      note,
      reversible: true,
      reverses: entryId,
    });
    reverseRepricings(db, entryId, reversal);
    reverseTransfers(db, `entry ${entryId}`, `entry ${reversal}`);
    return { stockId, entryId: reversal };
  });
}

export function listLedger(db: Database, query: EntryQuery): { entries: LedgerEntry[]; more: boolean } {
  return inOneView(db, () => {
    const found = latestEntries(db, { ...query, limit: query.limit + 1 });
    const entries = found.slice(0, query.limit).map(({ planId, orderIds, ...entry }) => ({
      ...entry,
      orders: planId === null ? orderRefs(db, orderIds) : orderRefsOfPlan(db, planId),
    }));
    return { entries, more: found.length > query.limit };
  });
}
