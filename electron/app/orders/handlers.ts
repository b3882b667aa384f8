import { once } from '../../../db/tables/actions.ts';
import { readPartList } from '../../../db/tables/part-lists.ts';
import type { Handlers } from '../../../shared/api/call.ts';
import type { Order, ordersCalls } from '../../../shared/api/orders.ts';
import type { partsCalls } from '../../../shared/api/parts.ts';
import type { Context } from '../context.ts';
import { readSettings } from '../settings/settings.ts';
import { archiveOrder, cancelOrder, createOrder, deleteOrder, repeatOrder, saveOrder } from './edit-order.ts';
import { createExample } from './example.ts';
import { listOrders, readOrder, readOrderHead } from './read-order.ts';
import { saveParts } from './save-parts.ts';

export function ordersHandlers(context: Context): Handlers<typeof ordersCalls & typeof partsCalls> {
  const createdOnce = (action: string, actionId: string, create: () => number): Order =>
    readOrder(context.db, once(context.db, action, actionId, create));
  return {
    'order/list': (query) => listOrders(context.db, query),
    'order/get': ({ id }) => readOrder(context.db, id),
    'order/create': ({ actionId, ...fields }) =>
      createdOnce('order/create', actionId, () => createOrder(context, fields)),
    'order/createExample': ({ actionId, language }) =>
      createdOnce('order/createExample', actionId, () =>
        createExample(context, language ?? readSettings(context.db).language ?? 'en'),
      ),
    'order/repeat': ({ actionId, id }) => createdOnce('order/repeat', actionId, () => repeatOrder(context, id)),
    'order/save': ({ id, revision, changes }) => {
      saveOrder(context.db, id, revision, changes);
      return readOrderHead(context.db, id);
    },
    'order/archive': ({ id, archived }) => {
      archiveOrder(context.db, id, archived);
      return readOrderHead(context.db, id);
    },
    'order/cancel': ({ id, cancelled }) => {
      cancelOrder(context.db, id, cancelled);
      return readOrderHead(context.db, id);
    },
    'order/remove': ({ id }) => {
      deleteOrder(context.db, id, true);
      return null;
    },
    'order/restore': ({ id }) => {
      deleteOrder(context.db, id, false);
      return readOrderHead(context.db, id);
    },
    'parts/get': ({ listId }) => readPartList(context.db, listId),
    'parts/save': (edit) => ({ revision: saveParts(context.db, edit) }),
  };
}
