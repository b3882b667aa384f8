<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { Estimate } from '../../../shared/api/office/estimate.ts';
import type { Order } from '../../../shared/api/orders.ts';
import type { Sizes } from '../../../shared/api/parts.ts';
import type { Product } from '../../../shared/api/products.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { countWithUnit, stockKindText, stockSizeText } from '../../../shared/kinds/size-text.ts';
import { estimateTotals, estimateWarnings } from '../../../shared/orders/estimate-text.ts';
import { toCents, type Money } from '../../../shared/values/money.ts';
import CountField from '../../components/fields/CountField.vue';
import SizeFields from '../../components/fields/SizeFields.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { orderTitle } from '../../components/orders/order-title.ts';
import { flushPendingSaves } from '../../composables/pending-saves.ts';
import { format, language, say, t } from '../../composables/text.ts';
import { reportMaker } from '../../stores/export-report.ts';
import { send } from '../../stores/queries.ts';
import OutputButtons from '../printing/OutputButtons.vue';

const { of } = defineProps<{ of: { order: Order } | { product: Product } }>();
const emit = defineEmits<{ close: [] }>();

const count = shallowRef<number | null>(1);
const sizes = shallowRef<Sizes>([]);
/** Null while it is being planned. */
const outcome = shallowRef<Outcome<Estimate> | null>(null);
const estimate = computed(() => (outcome.value?.ok ? outcome.value.value : null));
let asked = 0;

async function workOut(): Promise<void> {
  const mine = ++asked;
  outcome.value = null;
  await flushPendingSaves();
  const answer = await ('order' in of
    ? send('estimate/order', { id: of.order.id })
    : send('estimate/product', { id: of.product.id, count: count.value ?? 1, sizes: sizes.value }));
  if (mine === asked) outcome.value = answer;
}

function money(amount: Money | null): string {
  return amount === null ? '–' : format.money(amount, estimate.value?.currency);
}

watch([count, sizes], workOut, { immediate: true });
</script>

<template>
  <AppDialog
    :title="`${t('costs.title')}: ${'order' in of ? orderTitle(of.order) : of.product.name}`"
    size="large"
    @close="emit('close')"
  >
    <div v-if="'product' in of" class="fields asked">
      <CountField v-model="count" :label="t('products.count')" autofocus />
      <SizeFields v-if="of.product.parts.sizing" v-model="sizes" :sizing="of.product.parts.sizing" />
    </div>
    <p v-if="!outcome" class="muted" role="status">{{ t('estimate.working') }}</p>
    <NoticeBanner v-else-if="!outcome.ok" tone="danger">{{ say(outcome.failure) }}</NoticeBanner>
    <template v-if="estimate">
      <NoticeBanner v-for="warning in estimateWarnings(estimate, t)" :key="warning" tone="warning">{{
        warning
      }}</NoticeBanner>
      <div class="card flush" tabindex="0" role="group" :aria-label="t('costs.title')">
        <table class="data-table">
          <thead>
            <tr>
              <th scope="col">{{ t('rack.material') }}</th>
              <th scope="col">{{ t('report.kind') }}</th>
              <th scope="col" class="num">{{ t('report.size') }}</th>
              <th scope="col" class="num">{{ t('paper.column.count') }}</th>
              <th scope="col" class="num">{{ t('report.each') }}</th>
              <th scope="col" class="num">{{ t('report.value') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="(line, position) in estimate.lines" :key="position">
              <th scope="row">{{ line.material }}</th>
              <td>{{ stockKindText(t, line) }}</td>
              <td class="num">
                {{ line.size && stockSizeText(line.materialKind, line.size, estimate.unit, language) }}
              </td>
              <td class="num">{{ countWithUnit(line.materialKind, line.count, language) }}</td>
              <td class="num">{{ line.size && money(line.valueEach) }}</td>
              <td class="num">{{ money(line.total && toCents(line.total)) }}</td>
            </tr>
          </tbody>
        </table>
      </div>
      <div class="summary">
        <p class="small muted">{{ t('estimate.lead') }}</p>
        <div class="totals" role="status">
          <dl>
            <div v-for="{ label, amount } in estimateTotals(estimate, t)" :key="label">
              <dt>{{ label }}</dt>
              <dd class="num">{{ money(toCents(amount)) }}</dd>
            </div>
          </dl>
        </div>
      </div>
    </template>
    <template #actions>
      <OutputButtons
        :outputs="['print', 'pdf', 'csv', 'xlsx']"
        :disabled="!estimate"
        :send="reportMaker({ kind: 'estimate', runId: estimate?.runId ?? '' })"
      />
    </template>
  </AppDialog>
</template>

<style scoped>
.asked {
  grid-template-columns: repeat(auto-fill, 8rem);
}

.summary {
  display: flex;
  align-items: end;
  gap: var(--space-4);
}

.totals {
  flex: none;
}

dl {
  margin: 0;
}

dl div {
  display: flex;
  justify-content: space-between;
  gap: var(--space-4);
}

dl div:last-child {
  font-size: 1.25em;
  font-weight: 600;
}

dd {
  margin: 0;
}
</style>
