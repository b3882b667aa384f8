import { Archive, ArchiveRestore, Ban, Copy, FileDown, RotateCcw, Trash2 } from '@lucide/vue';
import { useRouter } from 'vue-router';
import type { OrderRef } from '../../../shared/api/order-ref.ts';
import type { OrderSummary } from '../../../shared/api/orders.ts';
import { succeed, type Outcome } from '../../../shared/failure.ts';
import type { MenuItem } from '../../components/buttons/menu.ts';
import { orderRoute, planningRoute } from '../../components/orders/order-route.ts';
import { orderTitle } from '../../components/orders/order-title.ts';
import { namedOrders } from '../../composables/named-orders.ts';
import { succeeded } from '../../composables/outcome.ts';
import { ask } from '../../composables/question.ts';
import { t } from '../../composables/text.ts';
import { notify } from '../../composables/toasts.ts';
import { useAction } from '../../composables/use-action.ts';
import { useOrderFiles } from '../../stores/order-files.ts';
import { send } from '../../stores/queries.ts';
import { performStep, useUndo } from '../../stores/undo.ts';

type ListedOrder = OrderRef & Pick<OrderSummary, 'state' | 'archived' | 'sharesPlanWith'>;

interface OrderActions {
  menuOf: (order: ListedOrder) => MenuItem[];
  archive: (orders: readonly ListedOrder[], archived: boolean) => Promise<void>;
}

/** What can be done to a whole order. */
export function useOrderActions(): OrderActions {
  const router = useRouter();
  const repeating = useAction();

  async function repeat(order: OrderRef): Promise<void> {
    const outcome = await repeating.run((actionId) => send('order/repeat', { actionId, id: order.id }));
    if (!outcome || !succeeded(outcome)) return;
    await router.push(orderRoute(outcome.value.id, 'parts'));
    notify(t('history.repeated', { order: orderTitle(outcome.value), original: orderTitle(order) }));
  }

  /** Gives the first refusal, if there is one. */
  async function setArchived(orders: readonly OrderRef[], archived: boolean): Promise<Outcome<unknown>> {
    const outcomes = await Promise.all(orders.map(({ id }) => send('order/archive', { id, archived })));
    return outcomes.find(({ ok }) => !ok) ?? succeed(null);
  }

  async function archive(orders: readonly ListedOrder[], archived: boolean): Promise<void> {
    const values = { count: orders.length, order: orderTitle(orders[0]) };
    const holdsStock = archived && orders.some(({ state }) => state === 'planned' || state === 'partly-cut');
    const done = t(archived ? 'history.archived' : 'history.unarchived', values);
    await performStep({
      redo: () => setArchived(orders, archived),
      undo: () => setArchived(orders, !archived),
      doneText: holdsStock ? `${done} ${t('history.archivedOpen')}` : done,
    });
  }

  /** Takes an order out of its plan. Where others share that plan, the user is asked first. */
  async function leavePlan(
    order: ListedOrder,
    action: 'cancel' | 'remove',
    leave: () => Promise<boolean>,
  ): Promise<void> {
    const others = order.sharesPlanWith;
    if (others.length === 0) return void (await leave());
    const plansAgain = await ask({
      title: `${t(`history.${action}`)}: ${orderTitle(order)}`,
      paragraphs: [t('together.leavingVoids', namedOrders(others))],
      answers: [
        { label: t(`history.${action}`), value: false },
        { label: t(`together.${action}AndPlan`), value: true },
      ],
    });
    if (plansAgain !== undefined && (await leave()) && plansAgain)
      await router.push(planningRoute(others.map(({ id }) => id)));
  }

  function cancel({ id, ...order }: OrderRef, cancelled: boolean): Promise<boolean> {
    return performStep({
      redo: () => send('order/cancel', { id, cancelled }),
      undo: () => send('order/cancel', { id, cancelled: !cancelled }),
      doneText: t(cancelled ? 'history.cancelled' : 'history.reopened', { order: orderTitle(order) }),
    });
  }

  /** The step belongs to the list of orders, since the order's own screen is gone. */
  async function remove({ id, ...order }: OrderRef): Promise<boolean> {
    if (!succeeded(await send('order/remove', { id }, () => router.push('/orders')))) return false;
    useUndo().history.record({
      redo: () => send('order/remove', { id }),
      undo: () => send('order/restore', { id }),
      doneText: t('history.removed', { order: orderTitle(order) }),
    });
    return true;
  }

  function menuOf(order: ListedOrder): MenuItem[] {
    const { state, archived } = order;
    return [
      { label: t('history.repeat'), icon: Copy, run: () => repeat(order) },
      { label: t('orderFile.save'), icon: FileDown, run: () => useOrderFiles().save(order.id) },
      archived
        ? { label: t('history.unarchive'), icon: ArchiveRestore, run: () => archive([order], false) }
        : { label: t('history.doArchive'), icon: Archive, run: () => archive([order], true) },
      state === 'cancelled'
        ? { label: t('history.reopen'), icon: RotateCcw, run: () => cancel(order, false) }
        : {
            label: t('history.cancel'),
            icon: Ban,
            disabled: state === 'cut',
            run: () => leavePlan(order, 'cancel', () => cancel(order, true)),
          },
      {
        label: t('history.remove'),
        icon: Trash2,
        danger: true,
        separated: true,
        disabled: state === 'cut' || state === 'partly-cut',
        run: () => leavePlan(order, 'remove', () => remove(order)),
      },
    ];
  }

  return { menuOf, archive };
}
