import { computed, shallowReactive, watch, type ComputedRef } from 'vue';
import type { CallResult } from '../../../shared/api/contract.ts';
import type { OrderSummary } from '../../../shared/api/orders.ts';
import { useQuery, type QueryState } from '../../stores/queries.ts';
import { useOrderQuery } from './order-query.ts';

interface OrderList {
  found: QueryState<CallResult<'order/list'>>;
  /** The search or the filters leave the archive out, and it has matches. */
  archiveMatches: ComputedRef<boolean>;
  /** Only orders that the list shows: one that goes out of sight loses its tick. */
  selected: ComputedRef<OrderSummary[]>;
  select(orders: readonly OrderSummary[], chosen: boolean): void;
  clearSelection(): void;
}

export function useOrderList(): OrderList {
  const list = useOrderQuery();
  const found = useQuery('order/list', () => list.query);
  const skipsArchive = computed(() => list.isFiltered && list.filters.archived === false);
  const inArchive = useQuery('order/list', () =>
    skipsArchive.value ? { ...list.query, archived: true, offset: 0, limit: 1 } : null,
  );
  const shown = computed(() => found.data.value?.orders ?? []);
  const ticked = shallowReactive(new Set<number>());

  watch(shown, (orders) => {
    for (const id of ticked) if (!orders.some((order) => order.id === id)) ticked.delete(id);
    // The last order of the last page may have just been archived.
    if (orders.length === 0 && list.page > 0) list.page--;
  });

  return {
    found,
    archiveMatches: computed(() => skipsArchive.value && Boolean(inArchive.data.value?.orders.length)),
    selected: computed(() => shown.value.filter(({ id }) => ticked.has(id))),
    select: (orders, chosen) => orders.forEach(({ id }) => (chosen ? ticked.add(id) : ticked.delete(id))),
    clearSelection: () => ticked.clear(),
  };
}
