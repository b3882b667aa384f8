<script setup lang="ts">
import { computed } from 'vue';
import { pricingOf } from '../../../shared/bars/cutting-rules.ts';
import type { Relaxation } from '../../../shared/bars/plan.ts';
import { costsPerUnit } from '../../../shared/panels/cutting-rules.ts';
import { lengthInUnit, UNIT_LENGTH } from '../../../shared/values/length.ts';
import { areaText, stockWordFor } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import type { JobPlan } from './plan-totals.ts';

const { material, relaxation, currency, seconds } = defineProps<{
  material: JobPlan;
  relaxation: Relaxation | null;
  currency: string | null;
  seconds?: number;
}>();

const stock = computed(() => stockWordFor([material]));
const isPriced = computed(() => pricingOf(material.job.stock) === 'priced');

/** Without prices, the cost is the length of new bars or the area of new sheets. */
function costText(cost: number): string {
  if (isPriced.value) return format.money(Math.round(cost), currency);
  if (material.kind === 'panels') {
    return areaText((cost / costsPerUnit(material.job)) * UNIT_LENGTH[material.job.unit] ** 2, material.job.unit);
  }
  return `${format.number(lengthInUnit(cost, material.job.unit), 2)}\u00a0${material.job.unit}`;
}

const lines = computed(() => {
  const [{ plan }, { bars, cost }] = [material, material.figures];
  return [
    { name: t('methodView.fractional'), bars: relaxation?.bars, cost: relaxation?.cost },
    { name: t('methodView.lowerBound'), cost: plan.optimal || plan.lowerBound > 0 ? plan.lowerBound : undefined },
    { name: t('methodView.thisPlan'), bars, cost },
  ];
});
</script>

<template>
  <p class="muted">{{ t('methodView.text', { stock }) }}</p>
  <table class="data-table">
    <thead>
      <tr>
        <td />
        <th class="num">{{ t('search.bars', { stock }) }}</th>
        <th class="num">{{ t(isPriced ? 'rounding.price' : 'methodView.newLength', { stock }) }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ name, bars, cost } in lines" :key="name">
        <th scope="row">{{ name }}</th>
        <td class="num">{{ bars === undefined ? '' : format.number(bars, 3) }}</td>
        <td class="num">{{ cost === undefined ? t('methodView.unknown') : costText(cost) }}</td>
      </tr>
    </tbody>
  </table>
  <p v-if="seconds !== undefined" class="small muted">
    {{ t('methodView.time', { seconds: format.number(seconds, 3) }) }}
  </p>
</template>

<style scoped>
p {
  max-width: 46rem;
}

table {
  max-width: 32rem;
}
</style>
