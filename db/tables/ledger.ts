import type { EntryKind, LedgerEntry } from '../../shared/api/ledger.ts';
import type { StockFields } from '../../shared/api/stock.ts';
import type { Size } from '../../shared/kinds/shape.ts';
import type { Database } from '../database.ts';
import { all, asJsonColumn, column, insert, parseStored, run, update, withBooleans } from '../sql.ts';
import { receive, reverseReceipts } from './purchases.ts';

export interface NewEntry {
  at: string;
  kind: EntryKind;
  stockId: number;
  change: number;
  note?: string;
  cutId?: number;
  /** The orders that a delivery was for, or that had reserved what was removed. */
  orderIds?: number[];
  /** The user may take it back by itself. */
  reversible?: boolean;
  /** The entry that a reversal takes back. What that had received of purchases is expected again. */
  reverses?: number;
}

/** A price that a delivery changed. */
export interface Repricing {
  id: number;
  from: Pick<StockFields, 'price' | 'rate'>;
  to: Pick<StockFields, 'price' | 'rate'>;
}

export interface EntryRecord extends Omit<LedgerEntry, 'orders'> {
  planId: number | null;
  orderIds: number[];
}

/** The only way in which a count changes. */
export function appendEntry(db: Database, { reverses, ...entry }: NewEntry): number {
  const [stock] = all<Size & { balance: number }>(
    db,
    `UPDATE stock SET onHand = onHand + ?, revision = revision + 1 WHERE id = ?
      RETURNING onHand AS balance, length, width, cutArea`,
    entry.change,
    entry.stockId,
  );
  const id = insert(db, 'ledger', { ...entry, ...stock, orderIds: asJsonColumn(entry.orderIds) });
  if (entry.kind === 'delivery') receive(db, id, entry.stockId, entry.change, entry.orderIds ?? []);
  if (reverses) reverseReceipts(db, reverses, id);
  return id;
}

export function noteRepricings(db: Database, entryId: number, repricings: readonly Repricing[]): void {
  if (repricings.length > 0) update(db, 'ledger', entryId, { repriced: JSON.stringify(repricings) });
}

export function repricingsOf(db: Database, entryId: number): Repricing[] {
  return parseStored(column<string | null>(db, 'SELECT repriced FROM ledger WHERE id = ?', entryId)[0] ?? '[]');
}

/**
 * The counts before a moment. A cut can be booked for an earlier day, so they are sums and not the last balance, and
 * are below 0 until its bars' delivery is entered. A cut that was undone never took or left anything.
 */
export function countsBefore(db: Database, moment: string): (Size & { stockId: number; onHand: number })[] {
  const sql = `WITH undone AS (SELECT id FROM cuts WHERE undone)
    SELECT stockId, length, width, cutArea, sum(change) AS onHand FROM ledger
    WHERE at < ? AND coalesce(cutId, 0) NOT IN undone AND stockId NOT IN (SELECT id FROM stock WHERE cutId IN undone)
    GROUP BY stockId, length, width, cutArea HAVING onHand > 0`;
  return all(db, sql, moment);
}

function select(db: Database, condition: string, ...values: unknown[]): EntryRecord[] {
  const sql = `
    SELECT ledger.id, ledger.at, ledger.kind, stockId, stock.kind AS stockKind, materials.name AS material, offcutNumber,
      materials.kind AS materialKind, ledger.length, ledger.width, change, balance, note, planId, orderIds,
      (reversible AND stock.status = 'active' AND stock.length = ledger.length AND stock.width IS ledger.width
          OR removalId IS ledger.id)
        AND materials.status = 'active' AS reversible
    FROM ledger CROSS JOIN stock ON stock.id = stockId JOIN materials ON materials.id = materialId
      LEFT JOIN cuts ON cuts.id = ledger.cutId
    WHERE ${condition}`;
  return all<Omit<EntryRecord, 'orderIds'> & { orderIds: string | null }>(db, sql, ...values).map((row) => ({
    ...withBooleans(row, 'reversible'),
    orderIds: parseStored(row.orderIds ?? '[]'),
  }));
}

export function findEntry(db: Database, id: number): EntryRecord | undefined {
  return select(db, 'ledger.id = ?', id)[0];
}

export function entriesOfCut(db: Database, cutId: number): EntryRecord[] {
  return select(db, 'ledger.cutId = ? ORDER BY ledger.id', cutId);
}

/** A change to the count of something that a cut left. */
export interface LaterChange extends Size {
  stockId: number;
  at: string;
  change: number;
  /** The cut itself booked it, where other changes are corrections. */
  isOfCut: boolean;
}

/** Leaves out what other cuts took. The oldest first. */
export function changesToLeftovers(db: Database, cutId: number): LaterChange[] {
  const sql = `SELECT stockId, at, change, ledger.length, ledger.width, ledger.cutArea, ledger.cutId NOTNULL AS isOfCut
    FROM stock CROSS JOIN ledger ON stockId = stock.id
    WHERE stock.cutId = @cutId AND coalesce(ledger.cutId, @cutId) = @cutId ORDER BY ledger.id`;
  return all<LaterChange>(db, sql, { cutId }).map((row) => withBooleans(row, 'isOfCut'));
}

export interface EntryQuery {
  materialId?: number;
  stockId?: number;
  before?: number;
  limit: number;
}

export function latestEntries(db: Database, query: EntryQuery): EntryRecord[] {
  const conditions = [
    'true',
    query.materialId && 'materialId = @materialId',
    query.stockId && 'stockId = @stockId',
    query.before && 'ledger.id < @before',
  ];
  return select(db, `${conditions.filter(Boolean).join(' AND ')} ORDER BY ledger.id DESC LIMIT @limit`, query);
}

export function markReversed(db: Database, id: number): void {
  run(db, 'UPDATE ledger SET reversible = 0 WHERE id = ?', id);
}

export function markAllReversed(db: Database, stockId: number): void {
  run(db, 'UPDATE ledger SET reversible = 0 WHERE stockId = ?', stockId);
}

/** The plans whose standing cuts have taken from a stock row. */
export function plansThatCut(db: Database, stockId: number): number[] {
  const sql = `SELECT DISTINCT planId FROM ledger JOIN cuts ON cuts.id = cutId
    WHERE stockId = ? AND kind = 'cut' AND change < 0 AND NOT undone`;
  return column(db, sql, stockId);
}
