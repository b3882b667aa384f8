<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { Order } from '../../../shared/api/orders.ts';
import type { PlanSummary, StoredPlan } from '../../../shared/api/plans.ts';
import SelectField from '../../components/fields/SelectField.vue';
import StateBadge from '../../components/notices/StateBadge.vue';
import { orderRoute } from '../../components/orders/order-route.ts';
import { orderTitle } from '../../components/orders/order-title.ts';
import { proofTextOf } from '../../components/plan/proof-text.ts';
import ProofLine from '../../components/plan/ProofLine.vue';
import TotalsLine from '../../components/plan/TotalsLine.vue';
import { format, t } from '../../composables/text.ts';

const { order, plan } = defineProps<{ order: Order; plan: StoredPlan }>();
const emit = defineEmits<{ show: [planId: number] }>();

const sheet = computed(() => plan.sheet);
const proof = computed(() => proofTextOf(sheet.value.materials, sheet.value.currency));
const otherOrders = computed(() => plan.orders.filter(({ id }) => id !== order.id));
const isEdited = computed(() => sheet.value.materials.some((material) => material.plan.edited));
const hasUncut = computed(() => sheet.value.materials.some((material) => material.plan.uncut.length > 0));

function planName({ number, recut, madeAt }: PlanSummary): string {
  return t(recut ? 'chosen.recut' : 'chosen.plan', { number, date: format.date(madeAt) });
}
</script>

<template>
  <div class="summary row">
    <SelectField
      v-if="order.plans.length > 1"
      :model-value="plan.id"
      :label="t('chosen.which')"
      hide-label
      :options="order.plans.map((each) => ({ value: each.id, label: planName(each) }))"
      @update:model-value="emit('show', $event)"
    />
    <strong v-else>{{ planName(plan) }}</strong>
    <TotalsLine v-if="plan.bars + plan.sheets > 0" :plans="sheet.materials" :currency="sheet.currency" />
    <ProofLine v-if="plan.bars + plan.sheets > 0 && proof" :proof />
    <StateBadge v-if="isEdited" tone="warning">{{ t('hand.edited') }}</StateBadge>
    <StateBadge v-if="hasUncut" tone="warning">{{ t('chosen.hasUncut') }}</StateBadge>
    <span v-if="otherOrders.length > 0" class="row muted">
      {{ t('chosen.together') }}
      <RouterLink v-for="other in otherOrders" :key="other.id" :to="orderRoute(other.id)">
        {{ orderTitle(other) }}
      </RouterLink>
    </span>
  </div>
</template>

<style scoped>
.summary {
  gap: var(--space-1) var(--space-3);
}
</style>
