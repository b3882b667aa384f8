<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';
import { RouterLink } from 'vue-router';
import { t } from '../../composables/text.ts';
import { ORDER_STEPS, orderRoute, type OrderStep } from '../../components/orders/order-route.ts';

defineProps<{ orderId: number; step: OrderStep }>();
</script>

<template>
  <nav :aria-label="t('editor.steps')">
    <template v-for="(each, position) in ORDER_STEPS" :key="each">
      <ChevronRight v-if="position > 0" :size="14" />
      <RouterLink :to="orderRoute(orderId, each)" :aria-current="each === step ? 'step' : undefined">
        <span aria-hidden="true">{{ position + 1 }}</span>{{ t(`editor.${each}`) }}
      </RouterLink>
    </template>
  </nav>
</template>

<style scoped>
nav,
a {
  display: flex;
  align-items: center;
  color: var(--text-muted);
}

nav {
  gap: 2px;
}

a {
  gap: 6px;
  height: var(--control-height);
  padding: 0 10px 0 6px;
  border-radius: var(--control-height);
  font-weight: 500;
  text-decoration: none;
  white-space: nowrap;
}

a:hover {
  background: var(--hover);
}

span {
  width: 20px;
  border-radius: 50%;
  box-shadow: inset 0 0 0 1px var(--line-strong);
  font-size: var(--text-small);
  line-height: 20px;
  text-align: center;
}

a[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
}

a[aria-current] span {
  background: var(--accent);
  box-shadow: none;
  color: var(--on-accent);
}
</style>
