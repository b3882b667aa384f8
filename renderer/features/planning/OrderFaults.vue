<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import { RouterLink } from 'vue-router';
import type { OrderFault } from '../../../shared/api/planning.ts';
import { orderRoute } from '../../components/orders/order-route.ts';
import EmptyState from '../../components/layout/EmptyState.vue';
import { say, t } from '../../composables/text.ts';

const MAX_SHOWN = 12;

defineProps<{ faults: OrderFault[] }>();

function placeText({ row, product }: NonNullable<OrderFault['place']>): string {
  return product === null ? t('search.row', { row }) : t('search.productRow', { row, product });
}
</script>

<template>
  <EmptyState :icon="CircleAlert" :title="t('search.refused')">
    <ul>
      <li v-for="({ orderId, place, message }, position) in faults.slice(0, MAX_SHOWN)" :key="position">
        <template v-if="place"
          ><RouterLink :to="orderRoute(orderId, 'parts')">{{ placeText(place) }}</RouterLink
          >:
        </template>
        {{ say(message) }}
      </li>
      <li v-if="faults.length > MAX_SHOWN">{{ t('search.moreFaults', { count: faults.length - MAX_SHOWN }) }}</li>
    </ul>
    <template #actions><slot /></template>
  </EmptyState>
</template>

<style scoped>
ul {
  display: grid;
  gap: var(--space-1);
  text-align: left;
  overflow-wrap: anywhere;
}
</style>
