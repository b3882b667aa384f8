import { Archive, ArchiveRestore, Ban, Copy, RotateCcw, Trash2 } from '@lucide/vue';
import { useRouter } from 'vue-router';
import type { OrderRef, OrderSummary } from '../../../shared/api/orders.ts';
import { api } from '../../transport/api.ts';
import { orderRoute } from '../../components/orders/order-route.ts';
import type { MenuItem } from '../../components/buttons/menu.ts';
import { succeeded } from '../../composables/outcome.ts';
import { notify } from '../../composables/toasts.ts';
import { useAction } from '../../composables/use-action.ts';
import { useText } from '../../composables/use-text.ts';
import { orderTitle } from '../../components/orders/order-title.ts';

type ListedOrder = OrderRef & Pick<OrderSummary, 'state' | 'archived'>;

export interface OrderActions {
  menuOf: (order: ListedOrder) => MenuItem[];
  archive: (orders: readonly ListedOrder[], archived: boolean) => Promise<void>;
}

/** What can be done to a whole order. `changed` follows each action, and its undo. */
export function useOrderActions(changed: () => unknown): OrderActions {
  const { t } = useText();
  const router = useRouter();
  const repeating = useAction();

  async function repeat(order: OrderRef): Promise<void> {
    const outcome = await repeating.run((actionId) => api['order/repeat']({ actionId, id: order.id }));
    if (!outcome || !succeeded(outcome)) return;
    await router.push(orderRoute(outcome.value.id, 'parts'));
    notify(t('history.repeated', { order: orderTitle(outcome.value), original: orderTitle(order) }));
  }

  /** Stops at the first refusal, and gives the orders that were moved. */
  async function setArchived(orders: readonly OrderRef[], archived: boolean): Promise<OrderRef[]> {
    const moved: OrderRef[] = [];
    for (const order of orders) {
      if (!succeeded(await api['order/archive']({ id: order.id, archived }))) break;
      moved.push(order);
    }
    await changed();
    return moved;
  }

  async function archive(orders: readonly ListedOrder[], archived: boolean): Promise<void> {
    const moved = await setArchived(orders, archived);
    if (moved.length === 0) return;
    const values = { count: moved.length, order: orderTitle(moved[0]) };
    const holdsStock = archived && orders.some(({ state }) => state === 'planned' || state === 'partly-cut');
    const done = t(archived ? 'history.archived' : 'history.unarchived', values);
    notify(holdsStock ? `${done} ${t('history.archivedOpen')}` : done, {
      undo: () => setArchived(moved, !archived),
    });
  }

  async function setCancelled({ id }: OrderRef, cancelled: boolean): Promise<boolean> {
    const outcome = await api['order/cancel']({ id, cancelled });
    await changed();
    return succeeded(outcome);
  }

  async function cancel(order: OrderRef, cancelled: boolean): Promise<void> {
    if (!(await setCancelled(order, cancelled))) return;
    notify(t(cancelled ? 'history.cancelled' : 'history.reopened', { order: orderTitle(order) }), {
      undo: () => setCancelled(order, !cancelled),
    });
  }

  async function remove(order: OrderRef): Promise<void> {
    const outcome = await api['order/remove']({ id: order.id });
    await changed();
    if (!succeeded(outcome)) return;
    notify(t('history.removed', { order: orderTitle(order) }), {
      undo: async () => succeeded(await api['order/restore']({ id: order.id })) && changed(),
    });
  }

  function menuOf(order: ListedOrder): MenuItem[] {
    const { state, archived } = order;
    return [
      { label: t('history.repeat'), icon: Copy, run: () => repeat(order) },
      archived
        ? { label: t('history.unarchive'), icon: ArchiveRestore, run: () => archive([order], false) }
        : { label: t('history.doArchive'), icon: Archive, run: () => archive([order], true) },
      state === 'cancelled'
        ? { label: t('history.reopen'), icon: RotateCcw, run: () => cancel(order, false) }
        : { label: t('history.cancel'), icon: Ban, disabled: state === 'cut', run: () => cancel(order, true) },
      {
        label: t('history.remove'),
        icon: Trash2,
        danger: true,
        separated: true,
        disabled: state === 'cut' || state === 'partly-cut',
        run: () => remove(order),
      },
    ];
  }

  return { menuOf, archive };
}
