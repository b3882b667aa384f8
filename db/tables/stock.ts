import type { StockFields } from '../../shared/api/stock.ts';
import type { Rate } from '../../shared/prices/rate.ts';
import type { StockKind } from '../../shared/values/stock-kind.ts';
import type { Database } from '../database.ts';
import { all, asJsonColumn, column, get, insert, parseStored, run, update, withBooleans } from '../sql.ts';
import type { Status } from './materials.ts';
import { fromPanelColumns, withEdgingColumn, type WithPanelColumns } from './panel-columns.ts';

export interface StockRecord extends StockFields {
  id: number;
  revision: number;
  status: Status;
  materialId: number;
  kind: StockKind;
  offcutNumber: number | null;
  orderId: number | null;
  cutId: number | null;
  /** The row that stood for these pieces before their shape or kind was changed, and the first of that line of rows. */
  formerId: number | null;
  firstId: number | null;
  /** The book value of an offcut or a surplus part, as Money for each step of `measureOf` it. Null where none is known. */
  unitValue: number | null;
  cutArea: number | null;
  /** What its removal, or that of its material, booked out, and the entry that did. */
  removedCount: number;
  removalId: number | null;
}

/** The count is missing: only the ledger changes it. */
export type StockChanges = Partial<Omit<StockRecord, 'id' | 'revision' | 'onHand'>>;
export type NewStockRecord = StockChanges & Pick<StockRecord, 'materialId' | 'kind' | 'length'>;

export const NOT_REMOVED = { removedCount: 0, removalId: null };

type StoredStock = WithPanelColumns<Omit<StockRecord, 'rate'>> & { rate: string | null };

function select(db: Database, condition: string, ...values: unknown[]): StockRecord[] {
  return all<StoredStock>(db, `SELECT * FROM stock WHERE ${condition}`, ...values).map((row) =>
    withBooleans({ ...fromPanelColumns(row), rate: parseStored<Rate | null>(row.rate ?? 'null') }, 'canBuy'),
  );
}

export function findStock(db: Database, id: number): StockRecord | undefined {
  return select(db, 'id = ?', id)[0];
}

/** Stock types, archived ones too, and the offcuts and surplus that are on hand. */
export function stockOfMaterial(db: Database, materialId: number): StockRecord[] {
  const inUse = `materialId = ? AND (kind = 'bar' OR onHand > 0) AND status <> 'deleted'`;
  return select(db, `${inUse} ORDER BY kind, length DESC, width DESC, id`, materialId);
}

/** Its active stock types. */
export function barsOfMaterial(db: Database, materialId: number): StockRecord[] {
  return select(db, `materialId = ? AND kind = 'bar' AND status = 'active'`, materialId);
}

export function stockWithMinimum(db: Database): StockRecord[] {
  const materials = `SELECT id FROM materials WHERE status = 'active'`;
  return select(db, `materialId IN (${materials}) AND kind = 'bar' AND status = 'active' AND minStock > 0`);
}

export function stockLeftByCut(db: Database, cutId: number): StockRecord[] {
  return select(db, 'cutId = ? ORDER BY id', cutId);
}

/** Rows that have stood for the same pieces share this. */
export function lineOf({ id, firstId }: StockRecord): number {
  return firstId ?? id;
}

export function activeRowsInLine(db: Database, stock: StockRecord): StockRecord[] {
  return select(db, `(id = @line OR firstId = @line) AND status = 'active'`, { line: lineOf(stock) });
}

/** Rows whose count went with their material. */
export function stockRemovedWith(db: Database, materialId: number): StockRecord[] {
  return select(db, `materialId = ? AND status = 'active' AND removalId NOTNULL`, materialId);
}

export function insertStock(db: Database, record: NewStockRecord): number {
  return insert(db, 'stock', { ...withEdgingColumn(record), rate: asJsonColumn(record.rate) });
}

export function updateStock(db: Database, id: number, changes: StockChanges): void {
  update(db, 'stock', id, { ...withEdgingColumn(changes), rate: asJsonColumn(changes.rate) });
  run(db, 'UPDATE stock SET revision = revision + 1 WHERE id = ?', id);
}

/** No edit by the user, so the revision stays. */
export function setUnitValue(db: Database, id: number, unitValue: number): void {
  update(db, 'stock', id, { unitValue });
}

/** By any plan, open or past. */
export function isStockUsed(db: Database, id: number): boolean {
  const sql = `SELECT 1 FROM planStock WHERE stockId = @id
    UNION ALL SELECT 1 FROM ledger WHERE stockId = @id AND kind = 'cut' AND change < 0`;
  return get(db, sql, { id }) !== undefined;
}

/** No number is given twice, since an old sheet or label may still carry it. */
export function takeOffcutNumber(db: Database): number {
  const next = `INSERT INTO counters VALUES ('offcut', 1) ON CONFLICT DO UPDATE SET value = value + 1 RETURNING value`;
  return column<number>(db, next)[0];
}

/** Every row that has carried this number, the newest first. */
export function offcutsNumbered(db: Database, offcutNumber: number): StockRecord[] {
  return select(db, 'offcutNumber = ? ORDER BY id DESC', offcutNumber);
}
