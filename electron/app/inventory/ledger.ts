import { inOneView, inTransaction, type Database } from '../../../db/database.ts';
import {
  appendEntry,
  findEntry,
  latestEntries,
  markReversed,
  type EntryQuery,
  type NewEntry,
} from '../../../db/tables/ledger.ts';
import { orderRefsOfPlan } from '../../../db/tables/plans.ts';
import type { StockRecord } from '../../../db/tables/stock.ts';
import type { LedgerEntry } from '../../../shared/api/ledger.ts';
import { Refusal } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import type { Context } from '../context.ts';
import { anyStock, required } from '../records/required.ts';

/** Changes a count, and gives the entry's id. A change of nothing makes no entry. */
export function book(context: Context, entry: Omit<NewEntry, 'at'>): number | null {
  return entry.change === 0 ? null : append(context, entry);
}

function append(context: Context, entry: Omit<NewEntry, 'at'>): number {
  const { onHand } = anyStock(context.db, entry.stockId);
  if (onHand + entry.change < 0) throw new Refusal('booking.tooFewLeft', { count: -entry.change, onHand });
  if (onHand + entry.change > LIMITS.stockCount) throw new Refusal('limit.stockCount');
  return appendEntry(context.db, { ...entry, at: context.now().toISOString() });
}

export function deliver(context: Context, stockId: number, count: number, note = ''): number {
  return append(context, { kind: 'delivery', stockId, change: count, note, reversible: true });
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

/** Gives the reversal, which can be reversed in turn. */
export function reverseEntry(context: Context, entryId: number): { entryId: number; stockId: number } {
  const { db } = context;
  return inTransaction(db, () => {
    const { reversible, stockId, change, note } = required(findEntry(db, entryId), 'missing.booking');
    if (!reversible) throw new Refusal('booking.notReversible');
    markReversed(db, entryId);
    return {
      stockId,
      entryId: append(context, { kind: 'reversal', stockId, change: -change, note, reversible: true }),
    };
  });
}

export function listLedger(db: Database, query: EntryQuery): { entries: LedgerEntry[]; more: boolean } {
  return inOneView(db, () => {
    const found = latestEntries(db, { ...query, limit: query.limit + 1 });
    const entries = found
      .slice(0, query.limit)
      .map(({ planId, ...entry }) => ({ ...entry, orders: planId === null ? [] : orderRefsOfPlan(db, planId) }));
    return { entries, more: found.length > query.limit };
  });
}
