<!-- One plan in the saw's list. Its slot is shown while it is open. -->
<script setup lang="ts">
import { ChevronDown, ChevronRight, Clock, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import type { PlanAtSaw } from '../../../shared/api/cutting.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import CheckField from '../../components/fields/CheckField.vue';
import StateBadge from '../../components/notices/StateBadge.vue';
import { orderRoute } from '../../components/orders/order-route.ts';
import { orderTitle } from '../../components/orders/order-title.ts';
import { stockWordOf } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { dayAfter } from './due-dates.ts';

const { plan } = defineProps<{ plan: PlanAtSaw; isOpen: boolean }>();
const ticked = defineModel<boolean>('ticked', { required: true });
const router = useRouter();

const name = computed(() => plan.orders.map(orderTitle).join(', '));
const progress = computed(() => {
  const [cut, bars] = [plan.barsCut + plan.sheetsCut, plan.bars + plan.sheets];
  return bars > 0 ? t('cutting.progress', { cut, bars, stock: stockWordOf(plan) }) : '';
});
const lacking = computed(() =>
  plan.lacking.map(({ material, materialKind: kind, count }) => t('saw.lacking', { material, kind, count })).join(', '),
);
</script>

<template>
  <article class="card stack" :aria-label="name">
    <div class="head">
      <CheckField v-model="ticked" :label="t('saw.print', { name })" hide-label />
      <div class="words">
        <p class="row">
          <RouterLink v-for="order in plan.orders" :key="order.id" :to="orderRoute(order.id, 'sheet', plan.id)">
            <strong>{{ orderTitle(order) }}</strong>
          </RouterLink>
          <StateBadge v-if="plan.recut">{{ t('saw.recut') }}</StateBadge>
          <StateBadge v-if="plan.dueDate && plan.dueDate < dayAfter(0)" tone="danger">{{
            format.date(plan.dueDate)
          }}</StateBadge>
          <StateBadge v-if="plan.outOfDate.length > 0" tone="warning" :icon="TriangleAlert">{{
            t('saw.outOfDate')
          }}</StateBadge>
        </p>
        <p class="small muted">{{ plan.materials.join(' · ') }}</p>
        <p v-if="lacking" class="row small waiting"><Clock :size="14" />{{ t('saw.waiting', { lacking }) }}</p>
      </div>
      <span v-if="!isOpen" class="muted">{{ progress }}</span>
      <AppButton
        small
        :icon="isOpen ? ChevronDown : ChevronRight"
        :aria-expanded="isOpen"
        :aria-label="t('saw.bookNamed', { name })"
        @click="router.replace(isOpen ? '/saw' : `/saw/${plan.id}`)"
      >
        {{ t('saw.book') }}
      </AppButton>
    </div>
    <slot v-if="isOpen" />
  </article>
</template>

<style scoped>
.card {
  padding-block: var(--space-3);
}

.head {
  display: flex;
  align-items: center;
  gap: var(--space-3);
}

.words {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}

.waiting svg {
  flex: none;
}

.waiting {
  flex-wrap: nowrap;
  gap: var(--space-1);
  color: var(--warning);
}
</style>
