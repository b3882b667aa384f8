<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { pricingOf } from '../../../shared/bars/cutting-rules.ts';
import { emptyLayout, layoutWith, objectionToLayout } from '../../../shared/kinds/editor/layout-rules.ts';
import { barsFree, type Objection } from '../../../shared/kinds/editor/objections.ts';
import type { Scope } from '../../../shared/kinds/editor/rework.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import SegmentedField from '../../components/fields/SegmentedField.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import { format } from '../../composables/text.ts';
import { changeStock, takeNewBar } from './workbench/bar-actions.ts';
import { useWorkbench, type StockQuestion } from './workbench/workbench.ts';

const { layout } = defineProps<StockQuestion>();
const bench = useWorkbench();
const { t } = bench;
const { job, currency, draft, held, words } = bench;
const scope = shallowRef<Scope>('all');
const priced = pricingOf(job.stock) === 'priced';

const scopes = computed(() => [
  { value: 'all' as const, label: t('hand.stock.allBars', { bars: layout?.count ?? 0 }) },
  { value: 'one' as const, label: t('hand.scope.one') },
]);

function objectionTo(stock: number): Objection | null {
  if (layout) return objectionToLayout(job, { ...layout, stock });
  const filled =
    held.value && layoutWith(job, emptyLayout(job, { stock, leftover: false }), held.value, bench.source.value);
  return filled && 'kind' in filled ? filled : null;
}

/** Those that can be taken come first, and among them the shortest. */
const rows = computed(() => {
  const needed = layout && scope.value === 'all' ? layout.count : 1;
  const free = barsFree(job, draft.value.layouts);
  return job.stock
    .map((row, stock) => {
      const shortage: Objection | null =
        free[stock] < needed ? { kind: 'no-stock', stock, missing: needed - free[stock] } : null;
      return { ...row, stock, free: free[stock], objection: objectionTo(stock) ?? shortage };
    })
    .filter(({ stock }) => stock !== layout?.stock)
    .sort((a, b) => Number(a.objection !== null) - Number(b.objection !== null) || a.length - b.length);
});

function close(): void {
  bench.stockQuestion.value = null;
}

function take(stock: number): void {
  if (layout) changeStock(bench, layout, stock, scope.value);
  else takeNewBar(bench, stock);
  close();
}
</script>

<template>
  <AppDialog :title="t('hand.chooseStock')" size="medium" @close="close">
    <SegmentedField
      v-if="layout && layout.count > 1"
      v-model="scope"
      :label="t('hand.stock.scope')"
      :options="scopes"
    />
    <table class="data-table">
      <thead>
        <tr>
          <th scope="col">{{ t('hand.stock.column') }}</th>
          <th v-if="priced" scope="col" class="num">{{ t('hand.price') }}</th>
          <th scope="col" class="num">{{ t('hand.stock.left') }}</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ stock, location, price, free, objection } in rows" :key="stock">
          <th scope="row">
            {{ words.stock(stock) }} <span class="small muted">{{ location }}</span>
          </th>
          <td v-if="priced" class="num">{{ price === null ? '' : format.money(price, currency) }}</td>
          <td class="num">{{ free === Infinity ? t('hand.stock.canBuy') : format.number(free) }}</td>
          <td class="num">
            <span v-if="objection" class="muted">{{ words.warning(objection) }}</span>
            <AppButton v-else small :aria-label="`${t('hand.stock.take')}: ${words.stock(stock)}`" @click="take(stock)">
              {{ t('hand.stock.take') }}
            </AppButton>
          </td>
        </tr>
      </tbody>
    </table>
  </AppDialog>
</template>
