import type { Pieces } from '../../shared/bars/plan.ts';
import { shapeOf, type PieceShape, type Size } from '../../shared/kinds/shape.ts';
import type { Length } from '../../shared/values/length.ts';
import type { Database } from '../database.ts';
import { all, column, get, insert, parseStored, run, update } from '../sql.ts';
import { fromPanelColumns, withEdgingColumn, type WithPanelColumns } from './panel-columns.ts';

/** So many bars or sheets of one layout, as they were at the saw. The size differs from the plan's if the row was corrected. */
export interface BarsCut extends Size {
  layout: number;
  count: number;
  /** What each of them left for the rack. */
  offcuts: (Size & { quantity: number; number: number | null })[];
}

/** What one cut has booked of one material of its plan. */
export interface Portion {
  material: number;
  bars: BarsCut[];
  /** How many it took of each of the material's pieces from the shelf. Empty unless it is the cut that took them. */
  shelf: number[];
  /** The pieces that went to the orders; the rest were surplus. */
  ordered: Pieces[];
  /** As the material's edgings: the metres that it took. */
  edging?: number[];
}

export interface CutRecord {
  id: number;
  at: string;
  bars: number;
  sheets: number;
  portions: Portion[];
}

export interface CutPieces extends PieceShape {
  quantity: number;
  materialId: number;
  label: string;
  allowance?: Length;
  /** Its grain group, as its order calls it. */
  group?: string;
}

export function insertCut(db: Database, planId: number, cut: Omit<CutRecord, 'id'>): number {
  return insert(db, 'cuts', { ...cut, planId, portions: JSON.stringify(cut.portions) });
}

export function findCut(db: Database, id: number): { planId: number; undone: boolean } | undefined {
  const row = get<{ planId: number; undone: number }>(db, 'SELECT planId, undone FROM cuts WHERE id = ?', id);
  return row && { planId: row.planId, undone: Boolean(row.undone) };
}

/** Those that are not undone. */
export function cutsOfPlan(db: Database, planId: number): CutRecord[] {
  const sql = 'SELECT id, at, bars, sheets, portions FROM cuts WHERE planId = ? AND NOT undone ORDER BY id';
  const rows = all<Omit<CutRecord, 'portions'> & { portions: string }>(db, sql, planId);
  return rows.map((row) => ({ ...row, portions: parseStored(row.portions) }));
}

export function hasCuts(db: Database, orderId: number): boolean {
  const sql = 'SELECT 1 FROM planOrders JOIN cuts USING (planId) WHERE orderId = ? AND NOT undone';
  return get(db, sql, orderId) !== undefined;
}

export function markCutUndone(db: Database, id: number): void {
  update(db, 'cuts', id, { undone: true });
  run(db, 'DELETE FROM cutPieces WHERE cutId = ?', id);
}

export function insertCutPieces(db: Database, cutId: number, orderId: number, pieces: CutPieces): void {
  const { materialId, label, quantity, allowance, group } = pieces;
  insert(db, 'cutPieces', {
    cutId,
    orderId,
    materialId,
    label,
    quantity,
    allowance,
    grainGroup: group,
    ...withEdgingColumn(shapeOf(pieces)),
  });
}

/** `quantity` is what the order still has. `shelved` more have gone to the shelf, in row `shelfId`. */
export interface CutPiecesRecord extends CutPieces {
  rowid: number;
  cutId: number;
  planId: number;
  shelved: number;
  shelfId: number | null;
}

/** The oldest first. */
export function piecesCutFor(db: Database, orderId: number): CutPiecesRecord[] {
  const sql = `SELECT cutPieces.rowid, cutId, planId, materialId, length, angleStart, angleEnd, label,
    width, grain, edging, cutArea, grainGroup AS "group", quantity - shelved AS quantity, shelved, shelfId
    FROM cutPieces JOIN cuts ON id = cutId WHERE orderId = ? ORDER BY 1`;
  return all<WithPanelColumns<CutPiecesRecord>>(db, sql, orderId).map(fromPanelColumns);
}

export function setShelved(db: Database, { rowid, shelved, shelfId }: CutPiecesRecord): void {
  run(db, 'UPDATE cutPieces SET shelved = ?, shelfId = ? WHERE rowid = ?', shelved, shelfId, rowid);
}

/** The rows of the shelf that hold pieces of this cut which their order no longer wants. */
export function shelfRowsOfCut(db: Database, cutId: number): number[] {
  return column(db, 'SELECT shelfId FROM cutPieces WHERE cutId = ? AND shelfId NOTNULL', cutId);
}

/** By material, the allowance with which the order's first pieces of it were cut. */
export function allowancesCutFor(db: Database, orderId: number): { id: number; allowance: Length }[] {
  const sql = 'SELECT materialId AS id, allowance, min(rowid) FROM cutPieces WHERE orderId = ? GROUP BY materialId';
  return all(db, sql, orderId);
}
