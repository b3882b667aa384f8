// What standing plans want of the rack. Which of them gets the bars that are there is worked out on reading.
import type { Database } from '../database.ts';
import { all, column, insert, run, withBooleans } from '../sql.ts';
import type { PlanRecord } from './plans.ts';

export interface StockReservation {
  planId: number;
  stockId: number;
  /** All that the plan still wants of the row. */
  needed: number;
  /** Of those, the bars for parts that it had to leave uncut. */
  forUncut: number;
  /** So many it counts on finding on the rack. With fewer, it is out of date. */
  expected: number;
  /** So many it gets before any plan that is only waiting. It may lie below 0 or above `needed`. */
  promised: number;
  /** The row's length is no longer the one that was planned with. */
  reshaped: boolean;
}

export type QueuedReservation = StockReservation & Pick<PlanRecord, 'place' | 'rank'>;

function select(db: Database, condition: string, id: number): QueuedReservation[] {
  const sql = `SELECT reservations.*, place, rank FROM reservations JOIN plans ON id = planId WHERE ${condition}`;
  return all<QueuedReservation>(db, sql, id).map((row) => withBooleans(row, 'reshaped'));
}

/** In the order of the queue. */
export function reservationsOnStock(db: Database, stockId: number): QueuedReservation[] {
  return select(db, 'stockId = ? ORDER BY place, planId', stockId);
}

export function reservationsByPlan(db: Database, planId: number): QueuedReservation[] {
  return select(db, 'planId = ?', planId);
}

const PLANS_OF_MATERIAL = `SELECT DISTINCT planId FROM reservations CROSS JOIN stock ON stock.id = stockId
  WHERE materialId = ?`;

export function plansReservingMaterial(db: Database, materialId: number): number[] {
  return column(db, PLANS_OF_MATERIAL, materialId);
}

/** Those whose bars may now stand in another row than the one that they have reserved. */
export function plansOnChangedRows(db: Database, materialId: number): number[] {
  return column(db, `${PLANS_OF_MATERIAL} AND (reshaped OR status <> 'active')`, materialId);
}

export function replaceReservations(
  db: Database,
  planId: number,
  reservations: readonly Omit<StockReservation, 'planId'>[],
): void {
  run(db, 'DELETE FROM reservations WHERE planId = ?', planId);
  for (const reservation of reservations) insert(db, 'reservations', { ...reservation, planId });
}

/** What made a transfer, so that its undo can take the transfer back. */
export type TransferCause = `${'entry' | 'cut' | 'action' | 'undo'} ${string}`;

/** Sets what a plan is promised of a stock row. */
export function promise(db: Database, reservation: StockReservation, promised: number, cause: TransferCause): void {
  if (promised === reservation.promised) return;
  const sql = 'INSERT INTO transfers SELECT ?, coalesce(firstId, id), ?, ? FROM stock WHERE id = ?';
  run(db, sql, reservation.planId, promised - reservation.promised, cause, reservation.stockId);
}

export function reverseTransfers(db: Database, cause: TransferCause, reversal: TransferCause): void {
  run(db, 'INSERT INTO transfers SELECT planId, stockId, -quantity, ? FROM transfers WHERE cause = ?', reversal, cause);
}

export function copyTransfers(db: Database, fromPlanId: number, toPlanId: number): void {
  run(
    db,
    'INSERT INTO transfers SELECT ?, stockId, quantity, cause FROM transfers WHERE planId = ?',
    toPlanId,
    fromPlanId,
  );
}

/** The sum of a plan's transfers, by the first row of each line of stock rows. */
export function transfersOfPlan(db: Database, planId: number): Map<number, number> {
  const sql = 'SELECT stockId, sum(quantity) AS quantity FROM transfers WHERE planId = ? GROUP BY stockId';
  return new Map(all<{ stockId: number; quantity: number }>(db, sql, planId).map((row) => [row.stockId, row.quantity]));
}
