<script setup lang="ts">
import { RouterLink } from 'vue-router';
import type { OrderRef } from '../../../shared/api/orders.ts';
import { orderRoute } from './order-route.ts';
import { orderTitle } from './order-title.ts';

const { most = 12 } = defineProps<{ orders: readonly OrderRef[]; most?: number }>();
</script>

<template>
  <template v-for="(order, position) in orders.slice(0, most)" :key="order.id">
    {{ position > 0 ? ', ' : '' }}
    <RouterLink :to="orderRoute(order.id)" :title="orderTitle(order)">
      {{ order.number || orderTitle(order) }}
    </RouterLink>
  </template>
  {{ orders.length > most ? '…' : '' }}
</template>

<style scoped>
a {
  white-space: nowrap;
}
</style>
