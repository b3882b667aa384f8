import type { StockFields } from '../../shared/api/stock.ts';
import type { StockKind } from '../../shared/values/stock-kind.ts';
import type { Database } from '../database.ts';
import type { Status } from './materials.ts';
import { all, column, get, insert, run, update, withBooleans } from '../sql.ts';

export interface StockRecord extends StockFields {
  id: number;
  revision: number;
  status: Status;
  materialId: number;
  kind: StockKind;
  offcutNumber: number | null;
  orderId: number | null;
  cutId: number | null;
  formerId: number | null;
  removedCount: number;
}

/** The count is missing: only the ledger changes it. */
export type StockChanges = Partial<Omit<StockRecord, 'id' | 'revision' | 'onHand'>>;
export type NewStockRecord = StockChanges & Pick<StockRecord, 'materialId' | 'kind' | 'length'>;

function select(db: Database, condition: string, ...values: unknown[]): StockRecord[] {
  return all<StockRecord>(db, `SELECT * FROM stock WHERE ${condition}`, ...values).map((row) =>
    withBooleans(row, 'canBuy'),
  );
}

export function findStock(db: Database, id: number): StockRecord | undefined {
  return select(db, 'id = ?', id)[0];
}

/** Stock types, archived ones too, and the offcuts and surplus that are on hand. */
export function stockOfMaterial(db: Database, materialId: number): StockRecord[] {
  const inUse = `materialId = ? AND (kind = 'bar' OR onHand > 0) AND status <> 'deleted'`;
  return select(db, `${inUse} ORDER BY kind, length DESC, id`, materialId);
}

export function stockLeftByCut(db: Database, cutId: number): StockRecord[] {
  return select(db, 'cutId = ? ORDER BY id', cutId);
}

export function insertStock(db: Database, record: NewStockRecord): number {
  return insert(db, 'stock', record);
}

/** Those that a plan can draw on. */
export function countStockRows(db: Database, materialId: number): number {
  const sql = `SELECT count(*) FROM stock
    WHERE materialId = ? AND (kind = 'bar' OR onHand > 0) AND kind <> 'surplus' AND status = 'active'`;
  return column<number>(db, sql, materialId)[0];
}

export function updateStock(db: Database, id: number, changes: StockChanges): void {
  update(db, 'stock', id, changes);
  run(db, 'UPDATE stock SET revision = revision + 1 WHERE id = ?', id);
}

/** By any plan, open or past. */
export function isStockUsed(db: Database, id: number): boolean {
  return get(db, 'SELECT 1 FROM planStock WHERE stockId = ?', id) !== undefined;
}

/** No number is given twice, since an old sheet or label may still carry it. */
export function takeOffcutNumber(db: Database): number {
  const next = `INSERT INTO counters VALUES ('offcut', 1) ON CONFLICT DO UPDATE SET value = value + 1 RETURNING value`;
  return column<number>(db, next)[0];
}

export function lastOffcutNumber(db: Database): number {
  return column<number>(db, `SELECT value FROM counters WHERE name = 'offcut'`)[0] ?? 0;
}

export function skipOffcutNumbers(db: Database, upTo: number): void {
  if (lastOffcutNumber(db) < upTo) run(db, `REPLACE INTO counters VALUES ('offcut', ?)`, upTo);
}
