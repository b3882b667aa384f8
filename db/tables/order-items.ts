// The bought-in items that orders need, or have taken.
import type { Money } from '../../shared/values/money.ts';
import type { Database } from '../database.ts';
import { all, parseStored, run } from '../sql.ts';

export interface OrderItemRecord {
  orderId: number;
  stockId: number;
  /** The order's plan when `price` was noted. */
  planId: number | null;
  quantity: number;
  taken: number;
  price: Money | null;
  /** The entries that booked what was taken but had never been entered. */
  deliveryIds: number[];
}

export function itemsOfOrder(db: Database, orderId: number): OrderItemRecord[] {
  const sql = 'SELECT * FROM orderItems WHERE orderId = ?';
  const rows = all<Omit<OrderItemRecord, 'deliveryIds'> & { deliveryIds: string }>(db, sql, orderId);
  return rows.map((row) => ({ ...row, deliveryIds: parseStored(row.deliveryIds) }));
}

export function putOrderItem(db: Database, item: OrderItemRecord): void {
  const sql = `REPLACE INTO orderItems (orderId, stockId, planId, quantity, taken, price, deliveryIds)
    VALUES (@orderId, @stockId, @planId, @quantity, @taken, @price, @deliveryIds)`;
  run(db, sql, { ...item, deliveryIds: JSON.stringify(item.deliveryIds) });
}

/** An item that had no price when its orders were planned takes the first that it gets. */
export function priceOrderItems(db: Database, stockId: number): void {
  const sql = `UPDATE orderItems SET price = (SELECT price FROM stock WHERE id = @stockId)
    WHERE stockId = @stockId AND taken < quantity AND price ISNULL`;
  run(db, sql, { stockId });
}

export interface ItemNeed {
  orderId: number;
  planId: number;
  stockId: number;
  needed: number;
  /** What was delivered for this order and not reversed, less what it has taken. */
  promised: number;
}

/** In the order of their plans' places in the queue. */
export function itemNeeds(db: Database, stockId?: number): ItemNeed[] {
  const sql = `SELECT orderId, planId, stockId, quantity - taken AS needed,
      (SELECT coalesce(sum(change), 0) FROM ledger WHERE ledger.stockId = orderItems.stockId AND kind = 'delivery'
        AND reversible AND orderIds = json_array(orderId)) - taken AS promised
    FROM orderItems JOIN plans ON plans.id = planId
    WHERE taken < quantity AND stockId = coalesce(?, stockId) ORDER BY place, orderId`;
  return all(db, sql, stockId ?? null);
}
