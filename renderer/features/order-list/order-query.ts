import { defineStore } from 'pinia';
import { computed, reactive, ref, watch } from 'vue';
import type { OrderQuery, OrderState } from '../../../shared/api/orders.ts';

const PAGE_SIZE = 50;
export const OPEN_STATES: readonly OrderState[] = ['draft', 'planned', 'partly-cut'];

export type OrderSort = OrderQuery['sort'];

interface Filters {
  search: string;
  state: OrderState | 'open' | null;
  date: OrderQuery['date'] | null;
  from: string | null;
  to: string | null;
  archived: boolean | null;
}

const NO_FILTERS: Filters = { search: '', state: null, date: null, from: null, to: null, archived: false };
const LATEST_FIRST: readonly OrderSort[] = ['created', 'number'];

/** What the order list shows. It outlives the screen, so that coming back from an order finds the list as it was left. */
export const useOrderQuery = defineStore('order-query', () => {
  const filters = reactive({ ...NO_FILTERS });
  const sorting = ref<Pick<OrderQuery, 'sort' | 'descending'>>({ sort: 'created', descending: true });
  const page = ref(0);

  const isFiltered = computed(() => Boolean(filters.search.trim() || filters.state || filters.date));
  const query = computed<OrderQuery>(() => {
    const { search, state, date, from, to, archived } = filters;
    return {
      search,
      states: state === 'open' ? [...OPEN_STATES] : state ? [state] : [],
      date: date ?? 'created',
      ...(date && { from: from ?? undefined, to: to ?? undefined }),
      archived,
      ...sorting.value,
      offset: page.value * PAGE_SIZE,
      limit: PAGE_SIZE,
    };
  });

  /** For a date that is typed without its year. Only open orders can be due in the future. */
  const yearRule = computed(() => {
    const { date, state, archived } = filters;
    return date === 'created' || state === 'cut' || state === 'cancelled' || archived ? 'past' : 'nearest';
  });

  watch([filters, sorting], () => (page.value = 0), { flush: 'sync' });

  function sortBy(sort: OrderSort): void {
    const again = sort === sorting.value.sort;
    sorting.value = { sort, descending: again ? !sorting.value.descending : LATEST_FIRST.includes(sort) };
  }

  function clearFilters(): void {
    Object.assign(filters, NO_FILTERS);
  }

  return { filters, sorting, page, isFiltered, query, yearRule, sortBy, clearFilters };
});
