<script setup lang="ts">
import { PackageCheck, PackageX, Truck } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import type { PurchaseLine, PurchaseList } from '../../../../shared/api/ledger.ts';
import type { ExportResult, Output } from '../../../../shared/api/printing.ts';
import type { StockRow } from '../../../../shared/api/stock.ts';
import { piecesIn } from '../../../../shared/bars/plan-figures.ts';
import type { Outcome } from '../../../../shared/failure.ts';
import { countWithUnit, stockSizeText } from '../../../../shared/kinds/size-text.ts';
import { bySupplier, pricedAmountText, stillToOrder } from '../../../../shared/orders/purchase-lines.ts';
import { formatPrice, quotedPriceOf } from '../../../../shared/prices/parse-price.ts';
import { roundUpLength, type Unit } from '../../../../shared/values/length.ts';
import type { Money } from '../../../../shared/values/money.ts';
import AppButton from '../../../components/buttons/AppButton.vue';
import ExportMenu from '../../../components/buttons/ExportMenu.vue';
import IconButton from '../../../components/buttons/IconButton.vue';
import NoticeBanner from '../../../components/notices/NoticeBanner.vue';
import StateBadge from '../../../components/notices/StateBadge.vue';
import OrderLinks from '../../../components/orders/OrderLinks.vue';
import { namedOrders } from '../../../composables/named-orders.ts';
import { sizeWithUnit } from '../../../composables/stock-words.ts';
import { format, language, t } from '../../../composables/text.ts';
import { send, useQuery } from '../../../stores/queries.ts';
import { useRack } from '../../../stores/rack.ts';
import { performStep } from '../../../stores/undo.ts';
import { massText, omissionsText } from '../../reports/usage-text.ts';
import BookingDialog from '../BookingDialog.vue';
import RowButton from '../RowButton.vue';
import MarkOrderedDialog from './MarkOrderedDialog.vue';

const { list, unit } = defineProps<{ list: PurchaseList; unit: Unit }>();
const { data: stock } = useQuery('stock/list', () => (list.lines.length > 0 ? { withArchived: true } : null));
const delivery = shallowRef<{ row: StockRow; count: number } | null>(null);

const marking = shallowRef<{ supplier: string; lines: PurchaseLine[] } | null>(null);

const groups = computed(() => bySupplier(list.lines));
const hasSuppliers = computed(() => groups.value.some(({ supplier }) => supplier));
const onlyBars = computed(() => list.lines.every(({ materialKind }) => materialKind === 'bars'));
const priced = computed(() => list.lines.some(({ total }) => total !== null));
const byRate = computed(() => list.lines.some(({ rate }) => rate));
/** A weight that is the priced quantity stands in that column alone. */
const weighed = computed(() => !byRate.value && list.lines.some(({ kg }) => kg !== null));
const anyOrdered = computed(() => list.lines.some(({ ordered }) => ordered > 0));
const omissions = computed(() => {
  const unpriced = priced.value && list.lines.some(({ total }) => total === null);
  const unweighed = weighed.value && list.lines.some(({ kg }) => kg === null);
  return omissionsText({ unpriced, unweighed });
});
const columnCount = computed(
  () =>
    4 + [anyOrdered.value, byRate.value, priced.value, priced.value, weighed.value, !list.order].filter(Boolean).length,
);
const sumOf = (field: 'count' | 'kg'): number => list.lines.reduce((sum, line) => sum + (line[field] ?? 0), 0);
const money = (amount: Money | null): string => (amount === null ? '–' : format.total(amount, list.currency));
const mass = (kg: number | null): string => (kg === null ? '–' : massText(kg));
const rowOf = (stockId: number | null): StockRow | undefined => stock.value?.find(({ id }) => id === stockId);
const toOrder = (lines: readonly PurchaseLine[]): PurchaseLine[] =>
  lines.filter((line) => line.stockId !== null && stillToOrder(line) > 0);

function priceText(line: PurchaseLine): string {
  const price = quotedPriceOf(line);
  return price ? formatPrice(price, list.currency, language.value) : '–';
}

function sheetFor(supplier: string): (as: Output) => Promise<Outcome<ExportResult>> {
  return (as) => send('purchases/export', { orderId: list.order?.id, screenLanguage: language.value, as, supplier });
}

function cancel({ purchases, material }: PurchaseLine): Promise<boolean> {
  const ids = purchases.map(({ id }) => id);
  return performStep({
    redo: () => send('purchase/cancel', { ids }),
    undo: () => send('purchase/cancel', { ids, cancelled: false }),
    doneText: t('buying.cancelled', { material }),
  });
}

/** Bars that are on the rack, but reserved for other orders. */
const offers = computed(() =>
  list.lines.flatMap(({ material, stockId, heldByOthers, ...size }) => {
    const orderId = list.order?.id;
    if (!orderId || stockId === null || heldByOthers.length === 0) return [];
    const values = { material, length: sizeWithUnit(size, unit), count: piecesIn(heldByOthers) };
    const result = heldByOthers.map(({ orders, quantity: count }) =>
      t('toBuy.mustThenBuy', { count, ...namedOrders(orders) }),
    );
    const take = (): unknown => useRack().takeReserved(orderId, stockId, t('toBuy.taken'));
    return [{ stockId, text: [t('toBuy.heldByOthers', values), ...result].join(' '), take }];
  }),
);

function deliver({ stockId, count, ordered }: PurchaseLine): void {
  const row = rowOf(stockId);
  if (row) delivery.value = { row, count: ordered || count };
}
</script>

<template>
  <NoticeBanner v-if="!list.order && list.outOfDate.length > 0" tone="warning">
    {{ t('toBuy.outOfDate') }} <OrderLinks :orders="list.outOfDate" />
  </NoticeBanner>
  <NoticeBanner
    v-for="({ material, length, width, orders }, position) in list.longerBars"
    :key="position"
    tone="warning"
  >
    {{
      t(width ? 'buying.largerSheet' : 'toBuy.longerBar', {
        material,
        length: sizeWithUnit({ length: roundUpLength(length, unit), width: width && roundUpLength(width, unit) }, unit),
      })
    }}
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
          <th scope="col" class="num">{{ t(onlyBars ? 'rack.length' : 'report.size') }}</th>
          <th scope="col" class="num">{{ t(onlyBars && !anyOrdered ? 'toBuy.bars' : 'buying.needed') }}</th>
          <th v-if="anyOrdered" scope="col" class="num">{{ t('buying.ordered') }}</th>
          <th v-if="byRate" scope="col" class="num">{{ t('buying.amount') }}</th>
          <th v-if="priced" scope="col" class="num">
            {{ onlyBars && !byRate ? t('rack.barPrice', { kind: 'bars' }) : t('rack.price') }}
          </th>
          <th v-if="priced" scope="col" class="num">{{ t('toBuy.sum') }}</th>
          <th v-if="weighed" scope="col" class="num">{{ t('rack.kgPerMetre') }}</th>
          <th v-if="!list.order" scope="col">{{ t('toBuy.orders') }}</th>
          <th scope="col">
            <span class="visually-hidden">{{ t('history.actions') }}</span>
          </th>
        </tr>
      </thead>
      <tbody v-for="group in groups" :key="group.supplier">
        <tr v-if="hasSuppliers" class="supplier">
          <th scope="rowgroup" :colspan="columnCount">
            <div class="row">
              <strong>{{ group.supplier || t('buying.noSupplier') }}</strong>
              <span class="push-right" />
              <ExportMenu :text="t('buying.purchaseOrder')" :make="sheetFor(group.supplier)" small />
              <AppButton v-if="toOrder(group.lines).length > 0" small :icon="PackageCheck" @click="marking = group">{{
                t('buying.mark')
              }}</AppButton>
            </div>
          </th>
        </tr>
        <tr v-for="(line, position) in group.lines" :key="position">
          <th scope="row">
            {{ line.material }}<span v-if="line.article" class="small muted">{{ ` ${line.article}` }}</span>
          </th>
          <td class="num">{{ stockSizeText(line.materialKind, line, unit, language) }}</td>
          <td class="num">
            <strong>{{ countWithUnit(line.materialKind, line.count, language) }}</strong>
            <p v-if="line.forUncut > 0" class="for-uncut small muted">
              {{ t('toBuy.forUncut', { count: line.forUncut }) }}
            </p>
            <p v-if="line.forMinStock > 0" class="for-uncut small muted">
              {{ t('buying.forMinStock', { count: line.forMinStock }) }}
            </p>
          </td>
          <td v-if="anyOrdered" class="num">
            <span v-if="line.ordered > 0" class="ordered">
              <StateBadge
                :tone="stillToOrder(line) > 0 ? 'warning' : 'good'"
                :title="line.purchases.map(({ at }) => format.date(at)).join(', ')"
                >{{ countWithUnit(line.materialKind, line.ordered, language) }}</StateBadge
              >
              <IconButton v-if="!list.order" :icon="PackageX" :label="t('buying.cancel')" small @click="cancel(line)" />
            </span>
          </td>
          <td v-if="byRate" class="num">{{ pricedAmountText(line, line.count, language) }}</td>
          <td v-if="priced" class="num">{{ priceText(line) }}</td>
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
          <td class="num">{{ onlyBars ? format.number(sumOf('count')) : '' }}</td>
          <td v-if="anyOrdered" />
          <td v-if="byRate" />
          <td v-if="priced" colspan="2" class="num">{{ money(list.total) }}</td>
          <td v-if="weighed" class="num">{{ mass(sumOf('kg')) }}</td>
          <td :colspan="list.order ? 1 : 2" />
        </tr>
      </tfoot>
    </table>
  </div>
  <div v-if="!hasSuppliers && toOrder(list.lines).length > 0">
    <AppButton small :icon="PackageCheck" @click="marking = groups[0]">{{ t('buying.mark') }}</AppButton>
  </div>
  <MarkOrderedDialog
    v-if="marking"
    :supplier="marking.supplier"
    :lines="toOrder(marking.lines)"
    :order-id="list.order?.id"
    :unit
    @close="marking = null"
  />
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

.supplier th {
  background: var(--hover);
}

.ordered {
  display: inline-flex;
  align-items: center;
  gap: var(--space-1);
}
</style>
