import type { Order } from '../../../shared/api/orders.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { api } from '../../transport/api.ts';
import { router } from '../../composables/router.ts';
import { succeeded } from '../../composables/outcome.ts';
import { locale } from '../../composables/use-text.ts';
import { orderRoute } from '../../components/orders/order-route.ts';

// It changes only once the order is on the screen, so a double click makes one order.
let actionId = crypto.randomUUID();

async function open(outcome: Outcome<Order>): Promise<void> {
  if (!succeeded(outcome)) return;
  await router.push(orderRoute(outcome.value.id, 'parts'));
  actionId = crypto.randomUUID();
}

export async function newOrder(): Promise<void> {
  await open(await api['order/create']({ actionId }));
}

export async function openExampleOrder(): Promise<void> {
  await open(await api['order/createExample']({ actionId, language: locale.language }));
}
