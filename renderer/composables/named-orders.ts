import type { OrderRef } from '../../shared/api/order-ref.ts';
import { t } from './text.ts';

const MAX_NAMED = 8;

/** The values of a message that names orders. An order that is listed twice is named once. */
export function namedOrders(listed: readonly OrderRef[]): { orders: string; orderCount: number } {
  const orders = [...new Map(listed.map((order) => [order.id, order])).values()];
  const names = orders.slice(0, MAX_NAMED).map(({ number, name }) => number || name || t('history.untitled'));
  return { orders: names.join(', ') + (orders.length > MAX_NAMED ? ' …' : ''), orderCount: orders.length };
}
