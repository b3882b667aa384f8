import type { Database } from '../database.ts';
import { all, column, run } from '../sql.ts';

/** What an open plan still needs of one stock row. */
export interface StockReservation {
  planId: number;
  stockId: number;
  needed: number;
  /** Of those, how many were on the rack for it when it was made. */
  expected: number;
}

/** The oldest first. */
export function reservationsOnStock(db: Database, stockId: number): StockReservation[] {
  return all(db, 'SELECT planId, stockId, needed, expected FROM claims WHERE stockId = ? ORDER BY id', stockId);
}

export function reservationsByPlan(db: Database, planId: number): StockReservation[] {
  return all(db, 'SELECT planId, stockId, needed, expected FROM claims WHERE planId = ?', planId);
}

export function plansReservingMaterial(db: Database, materialId: number): number[] {
  const sql = 'SELECT DISTINCT planId FROM claims CROSS JOIN stock ON stock.id = stockId WHERE materialId = ?';
  return column(db, sql, materialId);
}

/** A claim that stays keeps its place in the queue. */
export function replaceReservations(
  db: Database,
  planId: number,
  claims: readonly Omit<StockReservation, 'planId'>[],
): void {
  const kept = JSON.stringify(claims.map((claim) => claim.stockId));
  run(db, 'DELETE FROM claims WHERE planId = ? AND stockId NOT IN (SELECT value FROM json_each(?))', planId, kept);
  const upsert = `INSERT INTO claims (planId, stockId, needed, expected) VALUES (@planId, @stockId, @needed, @expected)
    ON CONFLICT DO UPDATE SET needed = @needed, expected = @expected`;
  for (const claim of claims) run(db, upsert, { ...claim, planId });
}
