import { api } from '../api.ts';
import { router } from '../frame/router.ts';
import { succeeded } from '../ui/outcome.ts';
import { orderRoute } from './order-route.ts';

// It changes only once the order is on the screen, so a double click makes one order.
let actionId = crypto.randomUUID();

async function createAndOpen(call: 'order/create' | 'order/createExample'): Promise<void> {
  const outcome = await api[call]({ actionId });
  if (!succeeded(outcome)) return;
  await router.push(orderRoute(outcome.value.id, 'parts'));
  actionId = crypto.randomUUID();
}

export function newOrder(): Promise<void> {
  return createAndOpen('order/create');
}

export function openExampleOrder(): Promise<void> {
  return createAndOpen('order/createExample');
}
