<script setup lang="ts">
import { RouterLink } from 'vue-router';
import type { OrderRef } from '../../../shared/api/order-ref.ts';
import { orderLink } from './order-route.ts';

const MAX_SHOWN = 12;

defineProps<{ orders: readonly OrderRef[] }>();
</script>

<template>
  <template v-for="({ text, title, to }, position) in orders.slice(0, MAX_SHOWN).map(orderLink)" :key="position">
    {{ position > 0 ? ', ' : '' }}<RouterLink :to :title>{{ text }}</RouterLink>
  </template>
  {{ orders.length > MAX_SHOWN ? '…' : '' }}
</template>

<style scoped>
a {
  white-space: nowrap;
}
</style>
