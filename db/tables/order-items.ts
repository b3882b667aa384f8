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

export interface ItemUse {
  month: string;
  materialId: number;
  material: string;
  count: number;
  price: Money | null;
  /** That of the plan at whose choice the price was noted. */
  currency: string | null;
}

/** By month, item and price. What is taken counts when its order's last own plan was cut, and the rest with its plan. */
export function itemsInMonths(db: Database, from: string, to: string, withPlanned: boolean): ItemUse[] {
  const sql = `
    WITH used AS (
      SELECT stockId, planId, price, taken AS count,
        (SELECT max(month) FROM usage JOIN plans ON plans.id = usage.planId
          WHERE usage.orderId = item.orderId AND cutId NOTNULL AND NOT recut) AS month
      FROM orderItems AS item WHERE taken > 0
      UNION ALL
      SELECT stockId, planId, price, quantity - taken,
        (SELECT max(month) FROM usage WHERE usage.orderId = item.orderId AND usage.planId = item.planId)
      FROM orderItems AS item WHERE taken < quantity AND @withPlanned
    )
    SELECT month, materialId, materials.name AS material, used.price, currency, sum(count) AS count
    FROM used JOIN stock ON stock.id = stockId JOIN materials ON materials.id = materialId
      LEFT JOIN plans ON plans.id = planId
    WHERE month BETWEEN @from AND @to GROUP BY month, materialId, used.price, currency ORDER BY month, used.price`;
  return all(db, sql, { from, to, withPlanned: Number(withPlanned) });
}
