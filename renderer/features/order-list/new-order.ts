import type { Order } from '../../../shared/api/orders.ts';
import { orderRoute } from '../../components/orders/order-route.ts';
import { succeeded } from '../../composables/outcome.ts';
import { router } from '../../composables/router.ts';
import { locale } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';

// It changes only once the order is on the screen, so a double click makes one order.
let actionId = crypto.randomUUID();

async function open({ id }: Order): Promise<void> {
  await router.push(orderRoute(id, 'parts'));
  actionId = crypto.randomUUID();
}

export async function newOrder(): Promise<void> {
  succeeded(await send('order/create', { actionId }, open));
}

export async function openExampleOrder(): Promise<void> {
  succeeded(await send('order/createExample', { actionId, language: locale.language }, open));
}
