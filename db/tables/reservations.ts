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
  return all(db, 'SELECT planId, stockId, needed, expected FROM reservations WHERE stockId = ? ORDER BY id', stockId);
}

export function reservationsByPlan(db: Database, planId: number): StockReservation[] {
  return all(db, 'SELECT planId, stockId, needed, expected FROM reservations WHERE planId = ?', planId);
}

export function plansReservingMaterial(db: Database, materialId: number): number[] {
  const sql = 'SELECT DISTINCT planId FROM reservations CROSS JOIN stock ON stock.id = stockId WHERE materialId = ?';
  return column(db, sql, materialId);
}

/** A reservation that stays keeps its place in the queue. */
export function replaceReservations(
  db: Database,
  planId: number,
  reservations: readonly Omit<StockReservation, 'planId'>[],
): void {
  const kept = JSON.stringify(reservations.map((reservation) => reservation.stockId));
  run(
    db,
    'DELETE FROM reservations WHERE planId = ? AND stockId NOT IN (SELECT value FROM json_each(?))',
    planId,
    kept,
  );
  const upsert = `INSERT INTO reservations (planId, stockId, needed, expected) VALUES (@planId, @stockId, @needed, @expected)
    ON CONFLICT DO UPDATE SET needed = @needed, expected = @expected`;
  for (const reservation of reservations) run(db, upsert, { ...reservation, planId });
}
