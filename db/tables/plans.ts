import { crc32 } from 'node:zlib';
import type { OrderRef } from '../../shared/api/order-ref.ts';
import { Refusal } from '../../shared/failure.ts';
import { priceWithEdging } from '../../shared/snapshot/edging-use.ts';
import type { PlanSnapshot } from '../../shared/snapshot/plan-snapshot.ts';
import { upgradeSnapshot } from '../../shared/snapshot/upgrade.ts';
import type { Money } from '../../shared/values/money.ts';
import { oncePerView, type Database } from '../database.ts';
import { all, column, get, insert, parseStored, run, update, withBooleans } from '../sql.ts';

/**
 * `open`: it holds, and some of it is still to be cut. `finished`: it holds, and all of it is cut.
 * `replaced`: a later plan has taken its place, or one of its orders is cancelled. `withdrawn`: the user took it back.
 */
export type PlanState = 'open' | 'finished' | 'replaced' | 'withdrawn';

export interface PlanRecord {
  id: number;
  number: number;
  recut: boolean;
  madeAt: string;
  bars: number;
  sheets: number;
  price: Money | null;
  state: PlanState;
  /** It has no place for some of its parts. */
  leavesUncut: boolean;
  sawChanged: boolean;
  /** Its place in the queue for deliveries, which it hands on to the plan that replaces it. */
  place: number;
  /** Where the rack cannot keep all its promises, those to the lower rank are kept. */
  rank: number;
  /** The newest plan at the time when this one last ceased to hold. */
  pausedAt: number;
}

export interface PlanOrder {
  orderId: number;
  partsDigest: string;
  detailsDigest: string;
  partsChanged: boolean;
  detailsChanged: boolean;
}

export function insertPlan(
  db: Database,
  snapshot: PlanSnapshot,
  orders: readonly Pick<PlanOrder, 'orderId' | 'partsDigest' | 'detailsDigest'>[],
  usedStockIds: readonly number[],
): number {
  const { planNumber: number, recut, madeAt, currency, materials } = snapshot;
  const countOf = (kind: string): number =>
    materials.reduce((sum, material) => sum + (material.kind === kind ? material.figures.bars : 0), 0);
  const planId = insert(db, 'plans', {
    number,
    recut,
    madeAt,
    currency,
    bars: countOf('bars'),
    sheets: countOf('panels'),
    price: priceWithEdging(materials),
    leavesUncut: materials.some(({ plan }) => plan.uncut.length > 0),
  });
  const json = JSON.stringify(snapshot);
  insert(db, 'planSnapshots', { planId, snapshot: json, checksum: crc32(json) });
  orders.forEach((order, position) => insert(db, 'planOrders', { planId, position, ...order }));
  for (const stockId of usedStockIds) insert(db, 'planStock', { planId, stockId });
  return planId;
}

function asPlan(row: PlanRecord): PlanRecord {
  return withBooleans(row, 'recut', 'leavesUncut', 'sawChanged');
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

export function newestPlanId(db: Database): number {
  return column<number>(db, 'SELECT max(id) FROM plans')[0];
}

export function updatePlan(db: Database, id: number, changes: Partial<Omit<PlanRecord, 'id'>>): void {
  update(db, 'plans', id, changes);
}

/** One changed digit would be a wrong sheet, hence the checksum. */
export function readSnapshot(db: Database, planId: number): PlanSnapshot {
  return oncePerView(db, `snapshot ${planId}`, () => {
    const sql = 'SELECT snapshot, checksum FROM planSnapshots WHERE planId = ?';
    const row = get<{ snapshot: string; checksum: number }>(db, sql, planId);
    if (!row || crc32(row.snapshot) !== row.checksum) throw new Refusal('data.damaged');
    return upgradeSnapshot(parseStored(row.snapshot));
  });
}

/** For the check of a whole file. A database of version 1 has no checksums. */
export function hasDamagedPlan(db: Database): boolean {
  if (!get(db, `SELECT 1 FROM sqlite_schema WHERE name = 'planSnapshots'`)) return false;
  db.function('crc32', (text: string) => crc32(text));
  return get(db, 'SELECT 1 FROM planSnapshots WHERE crc32(snapshot) <> checksum') !== undefined;
}

/** As the snapshot's orders. */
export function ordersOfPlan(db: Database, planId: number): PlanOrder[] {
  const sql = `SELECT orderId, partsDigest, detailsDigest, partsChanged, detailsChanged FROM planOrders
    WHERE planId = ? ORDER BY position`;
  return all<PlanOrder>(db, sql, planId).map((row) => withBooleans(row, 'partsChanged', 'detailsChanged'));
}

export function orderIdsOfPlan(db: Database, planId: number): number[] {
  return ordersOfPlan(db, planId).map(({ orderId }) => orderId);
}

export function orderRefsOfPlan(db: Database, planId: number): OrderRef[] {
  const sql = `SELECT id, number, name FROM planOrders JOIN orders ON id = orderId
    WHERE planOrders.planId = ? ORDER BY position`;
  return all(db, sql, planId);
}

/** Notes whether an order still is what a plan was made for. A null digest is not compared. */
export function compareDigests(
  db: Database,
  now: { planId: number; orderId: number; parts: string[] | null; details: string },
): void {
  const sql = `UPDATE planOrders
    SET partsChanged = @parts NOTNULL AND partsDigest NOT IN (SELECT value FROM json_each(@parts)), detailsChanged = detailsDigest <> @details
    WHERE planId = @planId AND orderId = @orderId`;
  run(db, sql, { ...now, parts: now.parts && JSON.stringify(now.parts) });
}

/** The open plans of orders that are not archived, by the earliest due date of those. */
export function openPlansByUrgency(db: Database, dueBy: string | null, limit: number): PlanRecord[] {
  const sql = `SELECT plans.* FROM plans CROSS JOIN planOrders ON planOrders.planId = plans.id JOIN orders ON orders.id = orderId
    WHERE plans.state = 'open' AND NOT archived AND orders.state <> 'cut' GROUP BY plans.id
    HAVING @dueBy ISNULL OR min(dueDate) <= @dueBy ORDER BY min(dueDate) NULLS LAST, place, plans.id LIMIT @limit`;
  return all<PlanRecord>(db, sql, { dueBy, limit }).map(asPlan);
}
