<script setup lang="ts">
import { computed } from 'vue';
import { pricingOf } from '../../shared/cutting-rules.ts';
import type { Job } from '../../shared/job.ts';
import { lengthInUnit } from '../../shared/length.ts';
import type { Plan, Relaxation } from '../../shared/plan.ts';
import { useText } from '../ui/use-text.ts';
import { figuresOf } from './plan-totals.ts';

const { job, plan, relaxation, currency, seconds } = defineProps<{
  job: Job;
  plan: Plan;
  relaxation: Relaxation | null;
  currency: string | null;
  seconds?: number;
}>();
const { t, format } = useText();

/** Without prices, the cost is the length of new bars. */
function costText(cost: number): string {
  if (pricingOf(job.stock) === 'priced') return format.money(Math.round(cost), currency);
  return `${format.number(lengthInUnit(cost, job.unit), 2)}\u00a0${job.unit}`;
}

const lines = computed(() => {
  const { bars, cost } = figuresOf({ job, plan });
  const withBars = (count: number, amount: number): string =>
    `${t('methodView.bars', { bars: format.number(count, 3) })} · ${costText(amount)}`;
  return [
    [t('methodView.fractional'), relaxation ? withBars(relaxation.bars, relaxation.cost) : t('methodView.notReached')],
    [t('methodView.lowerBound'), plan.lowerBound > 0 ? costText(plan.lowerBound) : ''],
    [t('methodView.thisPlan'), withBars(bars, cost)],
    [t('methodView.time'), seconds === undefined ? '' : `${format.number(seconds, 3)}\u00a0s`],
  ].filter(([, value]) => value);
});
</script>

<template>
  <p class="muted">{{ t('methodView.text') }}</p>
  <dl>
    <template v-for="[name, value] in lines" :key="name">
      <dt class="muted">{{ name }}</dt>
      <dd class="num">{{ value }}</dd>
    </template>
  </dl>
</template>

<style scoped>
p {
  max-width: 46rem;
}

dl {
  display: grid;
  grid-template-columns: auto auto;
  justify-content: start;
  gap: 2px var(--space-5);
}
</style>
