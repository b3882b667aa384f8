import type { OrderRef } from '../../shared/api/orders.ts';
import type { Shortage } from '../../shared/api/planning.ts';
import type { Money } from '../../shared/values/money.ts';
import type { PlanSnapshot } from '../../shared/snapshot/plan-snapshot.ts';
import type { Database } from '../database.ts';
import { all, column, get, insert, run, update, withBooleans } from '../sql.ts';

export interface PlanRecord {
  id: number;
  number: number;
  recut: boolean;
  madeAt: string;
  bars: number;
  price: Money | null;
  withdrawn: boolean;
  /** Withdrawn, followed by a later plan, or of a cancelled order. */
  replaced: boolean;
  /** All of it is cut. */
  finished: boolean;
  sawChanged: boolean;
}

/** The rows of this database that one material of a sheet stands for. */
export interface MaterialLinks {
  materialId: number;
  /** As the job's stock. */
  stockIds: number[];
  /** As the pieces from the shelf. */
  shelfIds: number[];
  shortage: Shortage | null;
}

export interface Snapshot {
  sheet: PlanSnapshot;
  /** As the sheet's materials. */
  links: MaterialLinks[];
}

export interface PlanOrder {
  orderId: number;
  partsDigest: string;
  detailsDigest: string;
  partsChanged: boolean;
  detailsChanged: boolean;
}

export interface NewPlan extends Snapshot, Pick<PlanRecord, 'bars' | 'price'> {
  orders: Pick<PlanOrder, 'orderId' | 'partsDigest' | 'detailsDigest'>[];
  usedStockIds: number[];
}

export function insertPlan(db: Database, { sheet, links, bars, price, orders, usedStockIds }: NewPlan): number {
  const planId = insert(db, 'plans', {
    number: sheet.planNumber,
    recut: sheet.recut,
    madeAt: sheet.madeAt,
    bars,
    price,
  });
  insert(db, 'planSheets', { planId, links: JSON.stringify(links), sheet: JSON.stringify(sheet) });
  orders.forEach((order, position) => insert(db, 'planOrders', { planId, position, ...order }));
  for (const stockId of usedStockIds) insert(db, 'planStock', { planId, stockId });
  return planId;
}

function asPlan(row: PlanRecord): PlanRecord {
  return withBooleans(row, 'recut', 'withdrawn', 'replaced', 'finished', 'sawChanged');
}

export function findPlan(db: Database, id: number): PlanRecord | undefined {
  const row = get<PlanRecord>(db, 'SELECT * FROM plans WHERE id = ?', id);
  return row && asPlan(row);
}

/** The newest first. */
export function plansOfOrder(db: Database, orderId: number): PlanRecord[] {
  const sql = 'SELECT plans.* FROM planOrders JOIN plans ON id = planId WHERE orderId = ? ORDER BY id DESC';
  return all<PlanRecord>(db, sql, orderId).map(asPlan);
}

export function latestPlanOf(db: Database, orderId: number): number | null {
  return plansOfOrder(db, orderId).at(0)?.id ?? null;
}

export function updatePlan(db: Database, id: number, changes: Partial<Omit<PlanRecord, 'id'>>): void {
  update(db, 'plans', id, changes);
}

export function readLinks(db: Database, planId: number): MaterialLinks[] {
  return JSON.parse(column<string>(db, 'SELECT links FROM planSheets WHERE planId = ?', planId)[0]);
}

export function readSnapshot(db: Database, planId: number): Snapshot {
  const [sheet] = column<string>(db, 'SELECT sheet FROM planSheets WHERE planId = ?', planId);
  return { sheet: JSON.parse(sheet), links: readLinks(db, planId) };
}

/** As the sheet's orders. */
export function ordersOfPlan(db: Database, planId: number): PlanOrder[] {
  const sql = `SELECT orderId, partsDigest, detailsDigest, partsChanged, detailsChanged FROM planOrders
    WHERE planId = ? ORDER BY position`;
  return all<PlanOrder>(db, sql, planId).map((row) => withBooleans(row, 'partsChanged', 'detailsChanged'));
}

export function orderRefsOfPlan(db: Database, planId: number): OrderRef[] {
  const sql = `SELECT id, number, name FROM planOrders JOIN orders ON id = orderId
    WHERE planOrders.planId = ? ORDER BY position`;
  return all(db, sql, planId);
}

/** Notes whether an order still is what a plan was made for. A null digest is not compared. */
export function compareDigests(
  db: Database,
  now: { planId: number; orderId: number; parts: string | null; details: string },
): void {
  const sql = `UPDATE planOrders
    SET partsChanged = coalesce(partsDigest <> @parts, 0), detailsChanged = detailsDigest <> @details
    WHERE planId = @planId AND orderId = @orderId`;
  run(db, sql, now);
}
