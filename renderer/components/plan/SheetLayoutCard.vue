<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { computed } from 'vue';
import { measureOf } from '../../../shared/kinds/shape.ts';
import type { SheetLayout } from '../../../shared/panels/plan.ts';
import type { SheetSetup } from '../../../shared/panels/setups.ts';
import type { LabelledPanelJob } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Length, Unit } from '../../../shared/values/length.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import { bareSize, sizeWithUnit } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import SheetDiagram from '../diagram/SheetDiagram.vue';
import { sum } from './plan-totals.ts';

const { job, layout, unit } = defineProps<{
  job: LabelledPanelJob;
  grain: boolean;
  layout: SheetLayout;
  /** Layouts that differ only in their labels share it, and its number. */
  setup: SheetSetup;
  /** The fractional usage that the count was rounded from. */
  usage?: number;
  unit: Unit;
  scaleLength: Length;
}>();

const sheet = computed(() => job.stock[layout.stock]);
const source = computed(() => {
  const [{ offcut, offcutNumber: number }, length] = [sheet.value, sizeWithUnit(sheet.value, unit)];
  if (!offcut) return t('planView.sheet', { length });
  return number === null ? t('planView.offcut', { length }) : t('planView.numberedOffcut', { length, number });
});
const cuts = computed(() =>
  layout.cuts.map(({ part, quantity }) => ({ ...job.parts[part], quantity })).sort((a, b) => a.mark - b.mark),
);
const share = computed(
  () => sum(cuts.value, ({ cut, quantity }) => quantity * measureOf(cut)) / measureOf(sheet.value),
);
</script>

<template>
  <li class="layout">
    <p class="row">
      <span class="small muted"
        ><span class="visually-hidden">{{ t('planView.layout') }} </span>{{ setup.number }}</span
      >
      <span class="num">
        <span v-if="usage !== undefined" class="small muted"
          >{{ format.number(usage, 2) }} <ArrowRight :size="11"
        /></span>
        <strong>{{ format.number(layout.count) }}</strong> ×
      </span>
      <span :class="{ kept: sheet.offcut }">{{ source }}</span>
      <span class="num muted push-right">{{ format.percent(share) }}</span>
    </p>
    <SheetDiagram :job :layout :unit :grain :longest="scaleLength" />
    <p class="caption small muted">
      <span v-for="{ mark, quantity, cut, label } in cuts" :key="mark"
        >{{ format.number(quantity) }} × <strong>{{ partLetter(mark) }}</strong> {{ label }}
        {{ bareSize(cut, unit) }}</span
      >
      <span v-for="(offcut, position) in setup.offcuts" :key="position" class="kept">
        {{ offcut.quantity > 1 ? `${format.number(offcut.quantity)} × ` : ''
        }}{{ t('diagram.offcut', { length: bareSize(offcut, unit) }) }}
      </span>
    </p>
  </li>
</template>

<style scoped>
.layout {
  display: grid;
  align-content: start;
  gap: var(--space-1);
  min-width: 0;
}

.caption {
  display: flex;
  flex-wrap: wrap;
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
