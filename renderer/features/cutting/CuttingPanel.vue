<!-- An order once its plan is chosen: what is cut, what that left, what to buy, and what it costs. -->
<script setup lang="ts">
import { CalendarDays, Check, RefreshCcw, Scissors } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { CutSelection } from '../../../shared/api/cutting.ts';
import type { Order } from '../../../shared/api/orders.ts';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import IconButton from '../../components/buttons/IconButton.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import StateBadge from '../../components/notices/StateBadge.vue';
import { succeeded } from '../../composables/outcome.ts';
import { stockWordFor } from '../../composables/stock-words.ts';
import { t } from '../../composables/text.ts';
import { ignoreSecondClick, useAction } from '../../composables/use-action.ts';
import { markCut, undoCut } from '../../stores/cuts.ts';
import { useQuery } from '../../stores/queries.ts';
import PurchaseListExport from '../printing/PurchaseListExport.vue';
import type { UsageLine } from '../reports/usage-text.ts';
import UsageTable from '../reports/UsageTable.vue';
import PurchaseTable from '../stock/PurchaseTable.vue';
import StockTable from '../stock/StockTable.vue';
import BookCutDialog from './BookCutDialog.vue';
import CutList from './CutList.vue';
import MaterialProgress from './MaterialProgress.vue';
import RecutDialog from './RecutDialog.vue';
import { namedOrders } from '../../composables/named-orders.ts';

const { order, plan } = defineProps<{ order: Order; plan: StoredPlan }>();
const emit = defineEmits<{ recut: [plan: StoredPlan]; planAgain: [] }>();
const dialog = ref<'recut' | 'day' | null>(null);

const { data: cost, ...costs } = useQuery('order/cost', () => ({ id: order.id }));
const { data: purchase, ...purchases } = useQuery('purchase/list', () => ({ orderId: order.id }));
const stock = useQuery('stock/list', () => ({ withArchived: true }));
const { busy, run } = useAction();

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
const markLabel = computed(() => t(plan.cuts.length > 0 ? 'cutting.markRest' : 'cutting.markAll'));

async function mark(only?: CutSelection): Promise<void> {
  const outcome = await run(() => markCut({ id: plan.id, only }, plan.sheet.unit));
  if (outcome) succeeded(outcome);
}

function showRecut(recut: StoredPlan): void {
  dialog.value = null;
  emit('recut', recut);
}
</script>

<template>
  <div class="cutting-panel">
    <NoticeBanner v-if="plan.hasUncut" tone="warning">
      {{ t('cutting.hasUncut', { stock: stockWord }) }}
      <template #actions>
        <AppButton small @click="emit('planAgain')">{{ t('editor.planAgain') }}</AppButton>
      </template>
    </NoticeBanner>
    <section
      v-if="plan.open || plan.bars + plan.sheets > 0 || plan.cuts.length > 0"
      class="card stack"
      :aria-label="t('cutting.title')"
      @click.capture="ignoreSecondClick"
    >
      <div class="row">
        <div class="words">
          <h2>
            {{
              t('cutting.progress', {
                cut: plan.barsCut + plan.sheetsCut,
                bars: plan.bars + plan.sheets,
                stock: stockWord,
              })
            }}
          </h2>
          <p v-if="plan.open" class="small muted">{{ t('cutting.lead', { stock: stockWord }) }}</p>
        </div>
        <AppButton v-if="plan.cuts.length > 0" :icon="RefreshCcw" @click="dialog = 'recut'">{{
          t('recut.open')
        }}</AppButton>
        <IconButton v-if="plan.open" :icon="CalendarDays" :label="t('cutting.otherDay')" @click="dialog = 'day'" />
        <AppButton v-if="plan.open" variant="primary" :icon="Scissors" :busy @click="mark()">
          {{ markLabel }}
        </AppButton>
        <StateBadge v-else-if="plan.materials.every(({ done }) => done)" tone="good" :icon="Check">{{
          t('cutting.done')
        }}</StateBadge>
      </div>
      <MaterialProgress
        v-for="(_, material) in plan.materials"
        :key="`${plan.id} ${material}`"
        :plan
        :position="material"
        @mark="mark({ material, layouts: $event })"
      />
      <CutList v-if="plan.cuts.length > 0" :plan @undo="undoCut" />
    </section>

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
      </div>
      <UsageTable
        :label="t('costs.title')"
        :heading="t('rack.material')"
        :lines="costLines"
        :currency="cost.currency"
        :other-currencies="cost.otherCurrencies"
      />
    </section>

    <RecutDialog v-if="dialog === 'recut'" :plan @chosen="showRecut" @close="dialog = null" />
    <BookCutDialog v-else-if="dialog === 'day'" :plan :title="markLabel" @close="dialog = null" />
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

.words {
  flex: 1 1 16rem;
}

@media (max-width: 1000px) {
  .words {
    flex-basis: 100%;
  }
}
</style>
