import type { Part } from '../../shared/bars/job.ts';
import type { Pieces } from '../../shared/bars/plan.ts';
import type { Database } from '../database.ts';
import { all, get, insert, parseStored, run, update } from '../sql.ts';

/** What one cut has booked of one material of its plan. */
export interface Portion {
  material: number;
  layouts: number[];
  /** It took the material's pieces from the shelf. */
  shelf: boolean;
  /** The pieces that went to the orders; the rest were surplus. */
  ordered: Pieces[];
}

export interface CutRecord {
  id: number;
  at: string;
  bars: number;
  portions: Portion[];
}

export interface CutPieces extends Part {
  materialId: number;
  label: string;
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
  const sql = 'SELECT id, at, bars, portions FROM cuts WHERE planId = ? AND NOT undone ORDER BY id';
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
  const { materialId, length, angleStart, angleEnd, label, quantity } = pieces;
  insert(db, 'cutPieces', { cutId, orderId, materialId, length, angleStart, angleEnd, label, quantity });
}

export function piecesCutFor(db: Database, orderId: number): (CutPieces & { planId: number })[] {
  const sql = `SELECT planId, materialId, length, angleStart, angleEnd, label, quantity
    FROM cutPieces JOIN cuts ON id = cutId WHERE orderId = ?`;
  return all(db, sql, orderId);
}
