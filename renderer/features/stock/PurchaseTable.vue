<script setup lang="ts">
import { Truck } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import type { PurchaseLine, PurchaseList } from '../../../shared/api/ledger.ts';
import type { StockRow } from '../../../shared/api/stock.ts';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import { roundUpLength, type Unit } from '../../../shared/values/length.ts';
import type { Money } from '../../../shared/values/money.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import OrderLinks from '../../components/orders/OrderLinks.vue';
import { namedOrders } from '../../composables/named-orders.ts';
import { format, t } from '../../composables/text.ts';
import { useQuery } from '../../stores/queries.ts';
import { useRack } from '../../stores/rack.ts';
import { massText, omissionsText } from '../reports/usage-text.ts';
import BookingDialog from './BookingDialog.vue';
import RowButton from './RowButton.vue';

const { list, unit } = defineProps<{ list: PurchaseList; unit: Unit }>();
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

/** Bars that are on the rack, but reserved for other orders. */
const offers = computed(() =>
  list.lines.flatMap(({ material, length, stockId, heldByOthers }) => {
    const orderId = list.order?.id;
    if (!orderId || stockId === null || heldByOthers.length === 0) return [];
    const values = { material, length: format.lengthWithUnit(length, unit), count: piecesIn(heldByOthers) };
    const result = heldByOthers.map(({ orders, quantity: count }) =>
      t('toBuy.mustThenBuy', { count, ...namedOrders(orders) }),
    );
    const take = (): unknown => useRack().takeReserved(orderId, stockId, t('toBuy.taken'));
    return [{ stockId, text: [t('toBuy.heldByOthers', values), ...result].join(' '), take }];
  }),
);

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
    {{ t('toBuy.longerBar', { material, length: format.lengthWithUnit(roundUpLength(length, unit), unit) }) }}
    <OrderLinks v-if="!list.order" :orders />
  </NoticeBanner>
  <NoticeBanner v-if="list.sharedWith.length > 0 && list.lines.length > 0" tone="neutral">
    {{ t('toBuy.sharedWith', namedOrders(list.sharedWith)) }}
  </NoticeBanner>
  <NoticeBanner v-for="{ stockId, text, take } in offers" :key="stockId" tone="neutral">
    {{ text }}
    <template #actions>
      <AppButton small @click="take">{{ t('toBuy.take') }}</AppButton>
    </template>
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
    :order-id="list.order?.id"
    @close="delivery = null"
  />
</template>

<style scoped>
.for-uncut {
  white-space: normal;
}
</style>
