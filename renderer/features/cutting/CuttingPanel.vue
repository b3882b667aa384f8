<!-- An order once its plan is chosen: what is cut, what that left, what to buy, and what it costs. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Order } from '../../../shared/api/orders.ts';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import ExportMenu from '../../components/buttons/ExportMenu.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { namedOrders } from '../../composables/named-orders.ts';
import { stockWordFor } from '../../composables/stock-words.ts';
import { t } from '../../composables/text.ts';
import { reportMaker } from '../../stores/export-report.ts';
import { useQuery } from '../../stores/queries.ts';
import PurchaseListExport from '../printing/PurchaseListExport.vue';
import ItemCosts from '../reports/ItemCosts.vue';
import type { UsageLine } from '../reports/usage-text.ts';
import UsageTable from '../reports/UsageTable.vue';
import PurchaseTable from '../stock/buying/PurchaseTable.vue';
import StockTable from '../stock/StockTable.vue';
import PlanProgress from './PlanProgress.vue';

const { order, plan } = defineProps<{ order: Order; plan: StoredPlan }>();
const emit = defineEmits<{ recut: [plan: StoredPlan]; planAgain: [] }>();

const { data: cost, ...costs } = useQuery('order/cost', () => ({ id: order.id }));
const { data: purchase, ...purchases } = useQuery('purchase/list', () => ({ orderId: order.id }));
const stock = useQuery('stock/list', () => ({ withArchived: true }));

const left = computed(() => {
  const ids = new Set(plan.cuts.flatMap(({ stockIds }) => stockIds));
  const rows = stock.data.value?.filter(({ id, archived }) => ids.has(id) && !archived) ?? [];
  return (['offcut', 'surplus'] as const)
    .map((kind) => ({ kind, rows: rows.filter((row) => row.kind === kind) }))
    .filter((group) => group.rows.length > 0);
});

const costLines = computed<UsageLine[]>(() => {
  if (!cost.value) return [];
  const lines = cost.value.materials.map((usage) => ({ name: usage.material, usage }));
  return lines.length > 1 ? [...lines, { name: t('toBuy.total'), usage: cost.value.total, rank: 'total' }] : lines;
});

const stockWord = computed(() => stockWordFor(plan.sheet.materials));
</script>

<template>
  <div class="cutting-panel">
    <NoticeBanner v-if="plan.hasUncut" tone="warning">
      {{ t('cutting.hasUncut', { stock: stockWord }) }}
      <template #actions>
        <AppButton small @click="emit('planAgain')">{{ t('editor.planAgain') }}</AppButton>
      </template>
    </NoticeBanner>
    <PlanProgress
      v-if="plan.open || plan.bars + plan.sheets > 0 || plan.cuts.length > 0"
      class="card"
      :plan
      @recut="emit('recut', $event)"
    />

    <LoadFailure :failure="costs.failure.value ?? purchases.failure.value ?? stock.failure.value" />
    <StockTable
      v-for="{ kind, rows } in left"
      :key="`${kind} ${rows.some(({ width }) => width)}`"
      :kind
      :title="t(`cutting.left.${kind}`)"
      :hint="t('cutting.leftHint')"
      :rows
    />

    <section v-if="purchase && (plan.open || plan.hasUncut || purchase.lines.length > 0)" class="stack">
      <div class="row">
        <h3>{{ t('toBuy.title') }}</h3>
        <div v-if="purchase.lines.length + purchase.longerBars.length > 0" class="push-right">
          <PurchaseListExport :order-id="order.id" />
        </div>
        <p v-else class="muted">{{ t('toBuy.nothingForOrder') }}</p>
      </div>
      <PurchaseTable :list="purchase" :unit="plan.sheet.unit" />
    </section>

    <section v-if="cost && costLines.length > 0" class="stack">
      <div class="row">
        <h3>{{ t(cost.sharedWith.length > 0 ? 'costs.share' : 'costs.title') }}</h3>
        <p class="small muted">
          {{ t('costs.lead') }}
          <template v-if="cost.sharedWith.length > 0">{{
            t('costs.sharedWith', { ...namedOrders(cost.sharedWith), stock: stockWord })
          }}</template>
        </p>
        <div class="push-right"><ExportMenu :make="reportMaker({ kind: 'orderCost', id: order.id })" small /></div>
      </div>
      <UsageTable
        :label="t('costs.title')"
        :heading="t('rack.material')"
        :lines="costLines"
        :currency="cost.currency"
        :other-currencies="cost.otherCurrencies"
      />
      <ItemCosts v-if="cost.items.length > 0" :cost />
    </section>
  </div>
</template>

<style scoped>
.cutting-panel {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: var(--space-4);
}

section:not(.card) {
  gap: var(--space-2);
}

section:not(.card) > .row {
  column-gap: var(--space-3);
}
</style>
