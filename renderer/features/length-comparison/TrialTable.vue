<script setup lang="ts">
import { Check, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import type { LengthComparison, LengthTrial } from '../../../shared/api/reports.ts';
import StateBadge from '../../components/notices/StateBadge.vue';
import { sizeWithUnit } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { useSettings } from '../../stores/settings.ts';
import type { SizeOffer } from './typed-offer.ts';

const { offers, comparison } = defineProps<{
  offers: readonly SizeOffer[];
  comparison: LengthComparison;
  title: string;
}>();
const workshop = useSettings();
const stock = computed(() => (offers[0].width ? 'sheets' : 'bars'));

const isFinished = ({ ordersDone }: LengthTrial): boolean => ordersDone === comparison.orders;
/** A size that leaves pieces uncut only looks cheap. */
const isComparable = (trial: LengthTrial): boolean => isFinished(trial) && trial.uncutPieces === 0;

const leastPrice = computed(() => {
  const singles = comparison.trials.filter((trial) => trial.offers.length === 1 && isComparable(trial));
  return comparison.trials.every(isFinished) && singles.length > 0
    ? Math.min(...singles.map(({ price }) => price))
    : null;
});

const rows = computed(() => [...comparison.trials, ...(comparison.current ? [comparison.current] : [])]);
const isCheapest = (trial: LengthTrial): boolean =>
  trial !== comparison.current && trial.offers.length === 1 && trial.price === leastPrice.value;

function nameOf(trial: LengthTrial): string {
  if (trial === comparison.current) return t('supplier.current', { stock: stock.value });
  if (trial.offers.length > 1) return t('supplier.mixed', { stock: stock.value });
  const offer = offers[trial.offers[0]];
  return `${sizeWithUnit(offer, workshop.settings.unit)} · ${format.money(offer.price)}`;
}

function difference(trial: LengthTrial): string {
  if (leastPrice.value === null || !isComparable(trial) || trial.price === leastPrice.value) return '';
  return (trial.price > leastPrice.value ? '+' : '−') + format.total(Math.abs(trial.price - leastPrice.value));
}
</script>

<template>
  <div class="card flush">
    <table class="data-table" :aria-label="title">
      <thead>
        <tr>
          <th scope="col">{{ t('supplier.boughtAs', { stock }) }}</th>
          <th scope="col" class="num">{{ t('supplier.count', { stock }) }}</th>
          <th scope="col" class="num">{{ t('costs.yield') }}</th>
          <th scope="col" class="num">{{ t('rounding.price') }}</th>
          <th scope="col" class="num">{{ t('supplier.difference') }}</th>
          <th scope="col">{{ t('supplier.remark') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(trial, position) in rows" :key="position" :class="{ muted: !isComparable(trial) }">
          <th scope="row">{{ nameOf(trial) }}</th>
          <td class="num">{{ format.number(trial.bars) }}</td>
          <td class="num">{{ format.percent(trial.yield) }}</td>
          <td class="num">
            <strong>{{ format.total(trial.price) }}</strong>
          </td>
          <td class="num">{{ difference(trial) }}</td>
          <td>
            <div class="row">
              <template v-if="!isFinished(trial)">{{
                t('supplier.partial', { done: trial.ordersDone, count: comparison.orders })
              }}</template>
              <StateBadge v-else-if="trial.uncutPieces > 0" tone="warning" :icon="TriangleAlert">
                {{ t('supplier.uncut', { count: trial.uncutPieces, stock }) }}
              </StateBadge>
              <StateBadge v-else-if="isCheapest(trial)" tone="good" :icon="Check">
                {{ t('supplier.cheapest', { stock }) }}
              </StateBadge>
              <span v-if="isFinished(trial) && !trial.optimal" class="small muted">{{ t('supplier.notProved') }}</span>
            </div>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <p class="small muted">{{ t('supplier.likeWithLike', { stock }) }}</p>
</template>
