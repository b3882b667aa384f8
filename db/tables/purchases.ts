// What is on order from suppliers. Every delivery is set against it, so that nothing is ordered twice.
import type { Database } from '../database.ts';
import { all, column, insert, run, update } from '../sql.ts';

export interface OpenPurchase {
  id: number;
  /** The first row of a line of stock rows. */
  stockId: number;
  /** The order that it was bought for. */
  orderId: number | null;
  at: string;
  /** What is yet to come. */
  open: number;
}

const SELECT_OPEN = `SELECT id, stockId, orderId, at, quantity - received AS open FROM purchases
  WHERE received < quantity AND NOT cancelled`;

/** The oldest first. */
export function openPurchases(db: Database): OpenPurchase[] {
  return all(db, `${SELECT_OPEN} ORDER BY id`);
}

export function insertPurchase(
  db: Database,
  purchase: Omit<OpenPurchase, 'id' | 'open'> & { actionId: string; quantity: number },
): void {
  insert(db, 'purchases', purchase);
}

export function purchasesOfAction(db: Database, actionId: string): number[] {
  return column(db, 'SELECT id FROM purchases WHERE actionId = ? ORDER BY id', actionId);
}

export function setCancelled(db: Database, id: number, cancelled: boolean): void {
  update(db, 'purchases', id, { cancelled });
}

/** What was bought for the delivery's orders comes first, and then the oldest. */
export function receive(
  db: Database,
  entryId: number,
  stockId: number,
  count: number,
  orderIds: readonly number[],
): void {
  const ofLine = `${SELECT_OPEN} AND stockId = (SELECT coalesce(firstId, id) FROM stock WHERE id = ?) ORDER BY id`;
  const isMeant = ({ orderId }: OpenPurchase): number => Number(orderIds.includes(orderId ?? 0));
  let left = count;
  for (const { id, open } of all<OpenPurchase>(db, ofLine, stockId).sort((a, b) => isMeant(b) - isMeant(a))) {
    if (left > 0) addReceipt(db, entryId, id, Math.min(left, open));
    left -= open;
  }
}

export function reverseReceipts(db: Database, entryId: number, reversalId: number): void {
  const sql = 'SELECT purchaseId, quantity FROM receipts WHERE entryId = ?';
  for (const { purchaseId, quantity } of all<{ purchaseId: number; quantity: number }>(db, sql, entryId)) {
    addReceipt(db, reversalId, purchaseId, -quantity);
    if (quantity > 0) receiveFromLater(db, entryId, purchaseId, quantity);
  }
}

/** A delivery that was entered again before the wrong entry was reversed found nothing on order, and takes its place now. */
function receiveFromLater(db: Database, entryId: number, purchaseId: number, count: number): void {
  const sql = `SELECT id, change - (SELECT coalesce(sum(quantity), 0) FROM receipts WHERE entryId = ledger.id) AS spare
    FROM ledger WHERE stockId = (SELECT stockId FROM ledger WHERE id = @entryId) AND id > @entryId
      AND kind = 'delivery' AND reversible AND spare > 0 ORDER BY id`;
  let left = count;
  for (const { id, spare } of all<{ id: number; spare: number }>(db, sql, { entryId })) {
    if (left > 0) addReceipt(db, id, purchaseId, Math.min(left, spare));
    left -= spare;
  }
}

function addReceipt(db: Database, entryId: number, purchaseId: number, quantity: number): void {
  const sql = `INSERT INTO receipts (entryId, purchaseId, quantity) VALUES (?, ?, ?)
    ON CONFLICT DO UPDATE SET quantity = quantity + excluded.quantity`;
  run(db, sql, entryId, purchaseId, quantity);
  run(db, 'UPDATE purchases SET received = received + ? WHERE id = ?', quantity, purchaseId);
}
