<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { computed } from 'vue';
import { totalsByPart } from '../../../shared/bars/plan-figures.ts';
import type { Layout } from '../../../shared/bars/plan.ts';
import type { Setup } from '../../../shared/bars/setups.ts';
import { finishedSize } from '../../../shared/snapshot/finished-size.ts';
import type { LabelledJob } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Length, Unit } from '../../../shared/values/length.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import { format, t } from '../../composables/text.ts';
import BarDiagram from '../diagram/BarDiagram.vue';
import { anglesText, remainderOnScreen } from '../diagram/part-text.ts';
import { barOfLayout } from './bar-of-layout.ts';

const { job, layout, setup, unit } = defineProps<{
  job: LabelledJob;
  layout: Layout;
  /** Layouts that differ only in their labels share it, and its number. */
  setup: Setup;
  /** The fractional usage that the count was rounded from. */
  usage?: number;
  unit: Unit;
  scaleLength: Length;
}>();

const stock = computed(() => job.stock[layout.stock]);
const balance = computed(() => setup.balance);
const bar = computed(() => barOfLayout(job, setup, layout));

const source = computed(() => {
  const { offcut, offcutNumber: number } = stock.value;
  const length = format.lengthWithUnit(stock.value.length, unit);
  if (!offcut) return t('planView.bar', { length });
  return number === null ? t('planView.offcut', { length }) : t('planView.numberedOffcut', { length, number });
});

const cuts = computed(() =>
  totalsByPart(layout.cuts).map(({ part, quantity }) => {
    const { mark, length, label, allowance } = job.parts[part];
    const finished = t('allowance.finished', { size: format.length(finishedSize(job.parts[part]).length, unit) });
    const angles = anglesText(job.parts[part]);
    const size = `${format.number(quantity)} × ${format.length(length, unit)}${angles && ` (${angles})`}`;
    return { size, letter: partLetter(mark), label: allowance ? `${label} (${finished})` : label };
  }),
);
</script>

<template>
  <li class="layout">
    <span class="number small muted"
      ><span class="visually-hidden">{{ t('planView.layout') }} </span>{{ setup.number }}</span
    >
    <span class="count num">
      <span v-if="usage !== undefined" class="small muted"
        >{{ format.number(usage, 2) }} <ArrowRight class="rounded-to" :size="11"
      /></span>
      <strong>{{ format.number(layout.count) }}</strong> ×
    </span>
    <BarDiagram :job :bar :unit :scale-length />
    <span class="share num muted">{{ format.percent(Math.min(1, balance.parts / stock.length)) }}</span>
    <p class="caption small muted">
      <span :class="{ kept: stock.offcut }">{{ source }}</span>
      <span v-for="(cut, position) in cuts" :key="position"
        >{{ cut.size }} <strong>{{ cut.letter }}</strong> {{ cut.label }}</span
      >
      <span v-if="balance.remainder > 0" class="push-right" :class="{ kept: balance.offcut }">
        {{
          t(balance.offcut ? 'diagram.offcut' : 'diagram.scrap', {
            length: format.length(remainderOnScreen(job, balance.remainder, unit), unit),
          })
        }}
      </span>
    </p>
  </li>
</template>

<style scoped>
.layout {
  position: relative;
  display: grid;
  grid-template-columns: 1.75rem var(--count-width) minmax(0, 1fr) 4rem;
  align-items: center;
  gap: 1px var(--space-2);
  padding: 5px 0;
  /* What is out of view is neither laid out nor drawn. */
  content-visibility: auto;
  contain-intrinsic-size: auto 47px;
}

.number {
  font-variant-numeric: tabular-nums;
}

.rounded-to {
  margin-right: 3px;
  vertical-align: -1px;
}

.caption {
  display: flex;
  flex-wrap: wrap;
  grid-column: 3;
  gap: 0 var(--space-4);
  overflow-wrap: anywhere;
}

.caption strong {
  color: var(--text);
}

.kept {
  color: var(--good);
}
</style>
