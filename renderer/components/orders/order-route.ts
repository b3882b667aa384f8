import type { OrderRef } from '../../../shared/api/order-ref.ts';
import type { GridLink } from '../grid/grid.ts';
import { orderTitle } from './order-title.ts';

export const ORDER_STEPS = ['parts', 'rounding', 'sheet'] as const;
export type OrderStep = (typeof ORDER_STEPS)[number];

/** Without a step, an order opens at its cut sheet if it has one. Without a plan, that shows the one chosen last. */
export function orderRoute(id: number, step?: OrderStep, planId?: number): string {
  return `/orders/${id}${step ? `/${step}` : ''}${planId ? `?plan=${planId}` : ''}`;
}

export function orderLink(order: OrderRef): GridLink {
  return { text: order.number || orderTitle(order), title: orderTitle(order), to: orderRoute(order.id) };
}

/** Where these orders are planned: alone, or together. */
export function planningRoute(ids: readonly number[]): string {
  return ids.length > 1 ? `/orders/together/${ids.join('/')}` : orderRoute(ids[0], 'rounding');
}
