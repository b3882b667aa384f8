<script setup lang="ts">
import { Archive, Clock, PackageX, ShoppingCart } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import type { OrderSummary } from '../../../shared/api/orders.ts';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import type { MenuItem } from '../../components/buttons/menu.ts';
import StateBadge from '../../components/notices/StateBadge.vue';
import { orderRoute } from '../../components/orders/order-route.ts';
import { orderTitle } from '../../components/orders/order-title.ts';
import OrderStateBadge from '../../components/orders/OrderStateBadge.vue';
import { stockWordOf } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { OPEN_STATES } from './order-query.ts';
import SortHeader from './SortHeader.vue';

const { orders, selected } = defineProps<{
  orders: readonly OrderSummary[];
  selected: readonly OrderSummary[];
  menuOf: (order: OrderSummary) => MenuItem[];
}>();
const emit = defineEmits<{ select: [orders: readonly OrderSummary[], chosen: boolean] }>();
const router = useRouter();
const body = useTemplateRef('body');

const allSelected = computed(() => orders.length === selected.length);
const hasCosts = computed(() => orders.some(({ cost }) => cost));

function isOverdue({ dueDate, state }: OrderSummary): boolean {
  return dueDate !== null && new Date(`${dueDate}T23:59:59`) < new Date() && OPEN_STATES.includes(state);
}

function openRow(event: MouseEvent, order: OrderSummary): void {
  const onControl = (event.target as Element).closest('a, .control-cell');
  if (!onControl && !getSelection()?.toString()) void router.push(orderRoute(order.id));
}

function focusRow(position: number, control = 'a'): void {
  body.value?.rows[position]?.querySelector<HTMLElement>(control)?.focus();
}

/** Up and down keep to the column. On a menu's button they belong to the menu. */
function step(event: KeyboardEvent, to: number): void {
  const { localName } = event.target as Element;
  if (localName === 'button') return;
  event.preventDefault();
  focusRow(to, localName);
}

defineExpose({ focus: () => focusRow(0) });

function toBuyText({ barsToBuy: bars, sheetsToBuy: sheets }: OrderSummary): string {
  if (bars + sheets === 0) return t('history.edgingToBuy');
  return t('history.barsToBuy', { count: bars + sheets, stock: stockWordOf({ bars, sheets }) });
}
</script>

<template>
  <table class="data-table" :class="{ 'with-costs': hasCosts }" :aria-label="t('frame.orders')">
    <thead>
      <tr>
        <th scope="col" class="control-cell">
          <input
            type="checkbox"
            :aria-label="t('history.selectPage')"
            :checked="allSelected"
            @change="emit('select', orders, !allSelected)"
          />
        </th>
        <SortHeader sort="number" />
        <SortHeader sort="name" class="name" />
        <SortHeader sort="customer" class="customer" />
        <th scope="col" class="materials minor">{{ t('history.materials') }}</th>
        <th scope="col" class="num minor">{{ t('history.pieces') }}</th>
        <th v-if="hasCosts" scope="col" class="num minor">{{ t('history.cost') }}</th>
        <SortHeader sort="created" class="minor" />
        <SortHeader sort="dueDate" />
        <SortHeader sort="state" />
        <th scope="col" class="control-cell">
          <span class="visually-hidden">{{ t('history.actions') }}</span>
        </th>
      </tr>
    </thead>
    <tbody ref="body">
      <tr
        v-for="(order, position) in orders"
        :key="order.id"
        :class="{ selected: selected.includes(order) }"
        @click="openRow($event, order)"
        @keydown.down="step($event, position + 1)"
        @keydown.up="step($event, position - 1)"
      >
        <td class="control-cell">
          <input
            type="checkbox"
            :aria-label="t('history.select', { order: orderTitle(order) })"
            :checked="selected.includes(order)"
            @change="emit('select', [order], !selected.includes(order))"
          />
        </td>
        <th scope="row">
          <RouterLink :to="orderRoute(order.id)" :aria-label="orderTitle(order)">{{ order.number || '–' }}</RouterLink>
        </th>
        <td class="wrapped">{{ order.name }}</td>
        <td class="wrapped">{{ order.customer }}</td>
        <td class="materials clipped muted minor" :title="order.materials.join(', ')">
          {{ order.materials.join(', ') }}
        </td>
        <td class="num minor">{{ format.number(order.pieces) }}</td>
        <td v-if="hasCosts" class="num minor" :title="order.cost?.partial ? t('history.partlyPriced') : undefined">
          <template v-if="order.cost">
            {{ order.cost.partial ? '≥' : '' }} {{ format.money(order.cost.amount, order.cost.currency) }}
          </template>
        </td>
        <td class="muted minor">{{ format.date(order.createdAt) }}</td>
        <td :class="{ error: isOverdue(order) }">
          {{ order.dueDate && format.date(order.dueDate) }}
          <Clock v-if="isOverdue(order)" :size="13" role="img" :aria-label="t('history.overdue')" />
        </td>
        <td>
          <div class="badges stack">
            <OrderStateBadge :state="order.state" :out-of-date="order.outOfDate" />
            <span v-if="order.state === 'partly-cut'" class="small muted">
              {{ t('history.piecesCut', { cut: order.piecesCut, pieces: order.pieces }) }}
            </span>
            <StateBadge v-if="order.barsToBuy + order.sheetsToBuy + order.edgingToBuy > 0" :icon="ShoppingCart">
              {{ toBuyText(order) }}
            </StateBadge>
            <StateBadge v-if="order.hasUncut" tone="warning" :icon="PackageX">{{ t('history.hasUncut') }}</StateBadge>
            <StateBadge v-if="order.archived" :icon="Archive">{{ t('history.inArchive') }}</StateBadge>
          </div>
        </td>
        <td class="control-cell">
          <ActionMenu :items="menuOf(order)" :label="t('history.actionsFor', { order: orderTitle(order) })" small />
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.data-table :deep(:is(th, td)) {
  padding-inline: var(--space-2);
}

tbody tr {
  cursor: pointer;
}

tbody tr.selected {
  background: var(--accent-soft);
}

tbody a {
  display: block;
  max-width: 10rem;
  overflow: hidden;
  font-weight: 500;
  text-decoration: none;
  text-overflow: ellipsis;
}

tbody :is(a, input) {
  scroll-margin-top: var(--space-6);
}

input {
  display: block;
  margin: 0 0 0 var(--space-1);
}

.control-cell {
  width: 1%;
  cursor: default;
}

.name {
  width: 30%;
}

.customer,
.materials {
  width: 22%;
}

.clipped {
  max-width: 0;
  overflow: hidden;
  text-overflow: ellipsis;
}

.wrapped {
  min-width: 7rem;
  overflow-wrap: anywhere;
  white-space: normal;
}

.error svg {
  vertical-align: -1px;
}

.badges {
  align-items: start;
  gap: 2px;
}

@media (max-width: 1400px) {
  .with-costs .materials {
    display: none;
  }
}

@media (max-width: 1000px) {
  .minor {
    display: none;
  }
}
</style>
