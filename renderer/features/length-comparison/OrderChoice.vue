<script setup lang="ts">
import { watch } from 'vue';
import type { OrderSummary } from '../../../shared/api/orders.ts';
import CheckField from '../../components/fields/CheckField.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import { orderTitle } from '../../components/orders/order-title.ts';
import { format, t } from '../../composables/text.ts';
import { useQuery } from '../../stores/queries.ts';

const MAX_ORDERS = 500;
const CHOSEN_AT_FIRST = 50;

const { materialId } = defineProps<{ materialId: number }>();
const chosen = defineModel<number[]>({ required: true });
const { data: list, failure } = useQuery('order/list', () => ({ materialId, archived: null, limit: MAX_ORDERS }));

const hasPlan = ({ state }: OrderSummary): boolean => state !== 'draft' && state !== 'cancelled';

watch(
  list,
  (first) => {
    if (chosen.value.length > 0) return;
    const planned = first?.orders.filter(hasPlan) ?? [];
    const usual = planned.length > 0 ? planned : (first?.orders ?? []);
    chosen.value = usual.slice(0, CHOSEN_AT_FIRST).map(({ id }) => id);
  },
  { once: true },
);

function chooseAll(all: boolean): void {
  chosen.value = all ? (list.value?.orders.map(({ id }) => id) ?? []) : [];
}
</script>

<template>
  <LoadFailure :failure />
  <p v-if="list?.orders.length === 0" class="muted">{{ t('supplier.noOrders') }}</p>
  <div v-else-if="list" class="card orders">
    <CheckField
      :model-value="chosen.length === list.orders.length"
      :label="t('supplier.allOrders', { chosen: chosen.length, count: list.orders.length })"
      class="all"
      @update:model-value="chooseAll"
    />
    <label v-for="order in list.orders" :key="order.id">
      <input v-model="chosen" type="checkbox" :value="order.id" />
      <span class="name ellipsis">{{ orderTitle(order) }}</span>
      <span v-if="!hasPlan(order)" class="small muted">{{ t(`history.state.${order.state}`) }}</span>
      <span class="num muted">{{ format.date(order.createdAt) }}</span>
    </label>
    <p v-if="list.more" class="small muted">{{ t('supplier.latestOnly', { count: MAX_ORDERS }) }}</p>
  </div>
</template>

<style scoped>
.orders {
  max-height: 12rem;
  padding: var(--space-2) var(--space-3);
  overflow: auto;
}

.all {
  margin-bottom: var(--space-1);
  font-weight: 600;
}

label {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  min-height: 26px;
}

input {
  width: 16px;
  height: 16px;
  margin: 0;
}

.name {
  flex: 1;
}
</style>
