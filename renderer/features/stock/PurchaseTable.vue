<script setup lang="ts">
import { Truck } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import type { PurchaseLine, PurchaseList } from '../../../shared/api/ledger.ts';
import type { Unit } from '../../../shared/values/length.ts';
import type { Money } from '../../../shared/values/money.ts';
import type { StockRow } from '../../../shared/api/stock.ts';
import OrderLinks from '../../components/orders/OrderLinks.vue';
import { massText, omissionsText } from '../reports/usage-text.ts';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { format, t } from '../../composables/text.ts';
import { useQuery } from '../../stores/queries.ts';
import BookingDialog from './BookingDialog.vue';
import RowButton from './RowButton.vue';

const { list } = defineProps<{ list: PurchaseList; unit: Unit }>();
const { data: stock } = useQuery('stock/list', () => (list.lines.length > 0 ? { withArchived: true } : null));
const delivery = shallowRef<{ row: StockRow; count: number } | null>(null);

const priced = computed(() => list.lines.some(({ total }) => total !== null));
const weighed = computed(() => list.lines.some(({ kg }) => kg !== null));
const omissions = computed(() => {
  const unpriced = priced.value && list.lines.some(({ total }) => total === null);
  const unweighed = weighed.value && list.lines.some(({ kg }) => kg === null);
  return omissionsText({ unpriced, unweighed });
});
const sumOf = (field: 'count' | 'kg'): number => list.lines.reduce((sum, line) => sum + (line[field] ?? 0), 0);
const money = (amount: Money | null): string => (amount === null ? '–' : format.money(amount, list.currency));
const mass = (kg: number | null): string => (kg === null ? '–' : massText(kg));
const rowOf = (stockId: number | null): StockRow | undefined => stock.value?.find(({ id }) => id === stockId);

function deliver({ stockId, count }: PurchaseLine): void {
  const row = rowOf(stockId);
  if (row) delivery.value = { row, count };
}
</script>

<template>
  <NoticeBanner v-if="!list.order && list.outOfDate.length > 0" tone="warning">
    {{ t('toBuy.outOfDate') }} <OrderLinks :orders="list.outOfDate" />
  </NoticeBanner>
  <NoticeBanner v-for="({ material, length, orders }, position) in list.longerBars" :key="position" tone="warning">
    {{ t('toBuy.longerBar', { material, length: format.lengthWithUnit(length, unit) }) }}
    <OrderLinks v-if="!list.order" :orders />
  </NoticeBanner>
  <div v-if="list.lines.length > 0" class="card flush">
    <table class="data-table" :aria-label="t('toBuy.title')">
      <thead>
        <tr>
          <th scope="col">{{ t('rack.material') }}</th>
          <th scope="col" class="num">{{ t('rack.length') }}</th>
          <th scope="col" class="num">{{ t('toBuy.bars') }}</th>
          <th v-if="priced" scope="col" class="num">{{ t('rack.barPrice') }}</th>
          <th v-if="priced" scope="col" class="num">{{ t('toBuy.sum') }}</th>
          <th v-if="weighed" scope="col" class="num">{{ t('rack.kgPerMetre') }}</th>
          <th v-if="!list.order" scope="col">{{ t('toBuy.orders') }}</th>
          <th scope="col">
            <span class="visually-hidden">{{ t('history.actions') }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(line, position) in list.lines" :key="position">
          <th scope="row">{{ line.material }}</th>
          <td class="num">{{ format.lengthWithUnit(line.length, unit) }}</td>
          <td class="num">
            <strong>{{ format.number(line.count) }}</strong>
            <p v-if="line.forUncut > 0" class="for-uncut small muted">
              {{ t('toBuy.forUncut', { count: line.forUncut }) }}
            </p>
          </td>
          <td v-if="priced" class="num">{{ money(line.price) }}</td>
          <td v-if="priced" class="num">{{ money(line.total) }}</td>
          <td v-if="weighed" class="num">{{ mass(line.kg) }}</td>
          <td v-if="!list.order"><OrderLinks :orders="line.orders" /></td>
          <td class="num">
            <RowButton v-if="rowOf(line.stockId)" :icon="Truck" :label="t('rack.delivery')" @click="deliver(line)" />
          </td>
        </tr>
      </tbody>
      <tfoot v-if="list.lines.length > 1">
        <tr>
          <th scope="row" colspan="2">{{ t('toBuy.total') }}</th>
          <td class="num">{{ format.number(sumOf('count')) }}</td>
          <td v-if="priced" colspan="2" class="num">{{ money(list.total) }}</td>
          <td v-if="weighed" class="num">{{ mass(sumOf('kg')) }}</td>
          <td :colspan="list.order ? 1 : 2" />
        </tr>
      </tfoot>
    </table>
  </div>
  <p v-if="omissions" class="small muted">{{ omissions }}</p>
  <BookingDialog
    v-if="delivery"
    kind="delivery"
    :row="rowOf(delivery.row.id) ?? delivery.row"
    :expected="delivery.count"
    @close="delivery = null"
  />
</template>

<style scoped>
.for-uncut {
  white-space: normal;
}
</style>
