// Bought-in items follow their order's state: a planned order reserves them, and one that is all cut has taken them.
import type { Database } from '../../../db/database.ts';
import { appendEntry, findEntry } from '../../../db/tables/ledger.ts';
import {
  itemNeeds,
  itemsOfOrder,
  putOrderItem,
  type ItemNeed,
  type OrderItemRecord,
} from '../../../db/tables/order-items.ts';
import type { OrderRecord } from '../../../db/tables/orders.ts';
import { plansOfOrder } from '../../../db/tables/plans.ts';
import { barsOfMaterial, type StockRecord } from '../../../db/tables/stock.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { anyStock } from '../records/required.ts';
import { shareOut } from './availability.ts';
import { ordersAtSaw } from './waiting-orders.ts';

/** `wanted` is by material. */
export function settleItems(
  db: Database,
  order: OrderRecord,
  wanted: ReadonlyMap<number, number>,
  now: () => Date,
): void {
  const { id: orderId, planId, state, deleted } = order;
  const known = new Map(itemsOfOrder(db, orderId).map((item) => [item.stockId, item]));
  const isAtWork = !deleted && state !== 'draft' && state !== 'cancelled';
  const needs = new Map(
    [...(isAtWork ? wanted : [])].flatMap(([materialId, count]) =>
      barsOfMaterial(db, materialId).map(({ id }) => [id, count]),
    ),
  );
  for (const stockId of new Set([...known.keys(), ...needs.keys()])) {
    const stock = anyStock(db, stockId);
    const item = known.get(stockId) ?? {
      orderId,
      stockId,
      planId,
      quantity: 0,
      taken: 0,
      price: null,
      deliveryIds: [],
    };
    // What a cancelled order has taken stays taken, as its cut pieces stay cut.
    const quantity = state === 'cancelled' ? item.taken : (needs.get(stockId) ?? 0);
    const kept = item.taken > 0 && wasAllCut(db, orderId) ? Math.min(item.taken, quantity) : 0;
    const taken = state === 'cut' || state === 'cancelled' ? quantity : kept;
    const price = (item.planId === planId || kept > 0 ? item.price : null) ?? stock.price;
    const deliveryIds = bookTaken(db, item, Math.min(taken, LIMITS.stockCount), now().toISOString());
    putOrderItem(db, { ...item, planId, quantity, taken: Math.min(taken, LIMITS.stockCount), price, deliveryIds });
  }
}

/** A recut or a further part opens such an order again, but does not bring back the items that it has used. */
function wasAllCut(db: Database, orderId: number): boolean {
  return plansOfOrder(db, orderId).some(
    (plan) =>
      !plan.recut && !plan.leavesUncut && plan.state !== 'withdrawn' && !ordersAtSaw(db, plan).includes(orderId),
  );
}

/** As with bars, a delivery is assumed for what the rack does not have. Gives those deliveries that still stand. */
function bookTaken(db: Database, item: OrderItemRecord, taken: number, at: string): number[] {
  const { stockId, orderId, deliveryIds } = item;
  const more = taken - item.taken;
  if (more === 0) return deliveryIds;
  const entry = { at, stockId, orderIds: [orderId] };
  const lacking = more - anyStock(db, stockId).onHand;
  const assumed = lacking > 0 ? [appendEntry(db, { ...entry, kind: 'delivery', change: lacking })] : [];
  appendEntry(db, { ...entry, kind: more > 0 ? 'cut' : 'reversal', change: -more });
  if (taken > 0) return [...deliveryIds, ...assumed];
  for (const reverses of deliveryIds) {
    const change = -(findEntry(db, reverses)?.change ?? 0);
    if (anyStock(db, stockId).onHand + change >= 0) appendEntry(db, { ...entry, kind: 'reversal', change, reverses });
  }
  return [];
}

/** Of one item, or of all. They are shared out as bars are. */
export function itemHoldings(db: Database, stockId?: number): (ItemNeed & { stock: StockRecord; held: number })[] {
  return [...Map.groupBy(itemNeeds(db, stockId), (need) => need.stockId)].flatMap(([id, needs]) => {
    const stock = anyStock(db, id);
    const queue = needs.map((need) => ({ ...need, stock, rank: 0 }));
    return shareOut(stock.onHand, queue);
  });
}
