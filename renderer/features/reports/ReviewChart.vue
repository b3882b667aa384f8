<script setup lang="ts">
import { computed } from 'vue';
import type { Review } from '../../../shared/api/reports.ts';
import { moneyAsNumber } from '../../../shared/values/money.ts';
import { format, language, t } from '../../composables/text.ts';
import { chartOf, type Measure } from './chart-columns.ts';
import { monthName } from './months.ts';
import { stockWordOfUsage } from './usage-text.ts';

const ROOM_FOR_LABELS = 14;
/** Lightness and hue both differ between neighbours, so that the series part without colour vision too. */
const SHADES = ['0.55 0.09 195', '0.8 0.12 80', '0.5 0.11 270', '0.74 0.11 150', '0.58 0.14 30', '0.78 0.02 240'];

const { review, months, measure } = defineProps<{ review: Review; months: readonly string[]; measure: Measure }>();

const chart = computed(() => chartOf(review, months, measure));
const top = computed(() => chart.value.ticks.at(-1) ?? 1);
const roomy = computed(() => months.length <= ROOM_FOR_LABELS);

const shade = (series: number): string => `oklch(${SHADES[series]})`;
const share = (value: number): string => `${(100 * value) / top.value}%`;
const nameOf = (series: number): string => chart.value.series[series] ?? t('review.others');

function figure(value: number): string {
  if (measure === 'yield') return format.percent(Math.round(value * 1000) / 1000);
  if (measure === 'bars') return format.number(value, 1);
  const amount = moneyAsNumber(value);
  return format.number(amount, amount < 10 ? 2 : 0);
}

const startsYear = (month: string, position: number): boolean =>
  month.endsWith('-01') || (position === 0 && roomy.value);
</script>

<template>
  <div
    class="chart"
    role="img"
    :aria-label="`${t(`review.chart.${measure}`, { stock: stockWordOfUsage(review.materials) })}. ${t('review.chartHint')}`"
  >
    <div class="plot">
      <div v-for="tick in chart.ticks" :key="tick" class="tick" :style="{ bottom: share(tick) }">
        <span class="num">{{ figure(tick) }}</span>
      </div>
      <div v-for="({ month, value, parts }, position) in chart.columns" :key="month" class="column">
        <div
          class="pile"
          :style="{ height: share(value) }"
          :title="`${monthName(month, language, 'long')}: ${figure(value)}`"
        >
          <span v-if="value > 0 && roomy" class="value">{{ figure(value) }}</span>
          <div v-if="parts.length === 0" :style="{ flex: 1, background: shade(0) }" />
          <div
            v-for="(part, series) in parts"
            :key="series"
            :style="{ height: `${value && (100 * part) / value}%`, background: shade(series) }"
            :title="`${monthName(month, language, 'long')} · ${nameOf(series)}: ${figure(part)}`"
          />
        </div>
        <span class="month">
          <template v-if="roomy">{{ monthName(month, language, 'short') }}<br /></template>
          <template v-if="startsYear(month, position)">{{ month.slice(0, 4) }}</template>
        </span>
      </div>
    </div>
    <div class="legend row">
      <span v-for="(_, series) in chart.series" :key="series"
        ><i :style="{ background: shade(series) }" />{{ nameOf(series) }}</span
      >
    </div>
  </div>
</template>

<style scoped>
.chart {
  color: var(--text-muted);
  font-size: var(--text-small);
  font-variant-numeric: tabular-nums;
}

.plot {
  position: relative;
  display: flex;
  height: 11rem;
  margin: var(--space-4) 0 var(--space-6) 4rem;
}

.tick {
  position: absolute;
  inset-inline: 0;
  border-bottom: 1px solid var(--line);
}

.tick span {
  position: absolute;
  right: calc(100% + var(--space-2));
  translate: 0 -50%;
}

.column {
  position: relative;
  display: flex;
  flex: 1;
  align-items: end;
  justify-content: center;
}

.pile {
  position: relative;
  display: flex;
  flex-direction: column-reverse;
  width: min(64%, 3.5rem);
}

.value,
.month {
  position: absolute;
  left: 50%;
  text-align: center;
  translate: -50%;
  white-space: nowrap;
}

.value {
  bottom: calc(100% + 1px);
  padding-inline: 2px;
  background: var(--surface);
  color: var(--text);
}

.month {
  top: calc(100% + var(--space-1));
}

.legend {
  gap: var(--space-1) var(--space-4);
  min-height: 1lh;
  margin-left: 4rem;
}

i {
  display: inline-block;
  width: 10px;
  height: 10px;
  margin-right: 6px;
  border-radius: 2px;
}
</style>
