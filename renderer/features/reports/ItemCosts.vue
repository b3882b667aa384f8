<!-- The bought-in items of an order or a period, and its cost with them. -->
<script setup lang="ts">
import type { CostCurrency, CostOfItems } from '../../../shared/api/reports.ts';
import { toCents, type Money } from '../../../shared/values/money.ts';
import { format, t } from '../../composables/text.ts';

const { cost } = defineProps<{ cost: CostCurrency & CostOfItems }>();
const money = (amount: Money | null): string => (amount === null ? '–' : format.money(amount, cost.currency));
</script>

<template>
  <div class="card flush">
    <table class="data-table" :aria-label="t('items.title')">
      <thead>
        <tr>
          <th scope="col">{{ t('items.title') }}</th>
          <th scope="col" class="num">{{ t('paper.column.count') }}</th>
          <th scope="col" class="num">{{ t('report.each') }}</th>
          <th scope="col" class="num">{{ t('report.value') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ materialId, material, count, price, total } in cost.items" :key="`${materialId} ${price}`">
          <th scope="row">{{ material }}</th>
          <td class="num">{{ format.number(count) }}</td>
          <td class="num">{{ money(price) }}</td>
          <td class="num">{{ money(total && toCents(total)) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
  <p v-if="cost.withItems !== null" class="num">
    <strong>{{ t('items.withItems', { amount: money(toCents(cost.withItems)) }) }}</strong>
  </p>
</template>
