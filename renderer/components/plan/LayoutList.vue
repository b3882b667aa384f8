<script setup lang="ts">
import { computed } from 'vue';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { format, t } from '../../composables/text.ts';
import { useShownCount } from '../../composables/use-shown-count.ts';
import AppButton from '../buttons/AppButton.vue';
import LayoutRow from './LayoutRow.vue';
import type { JobPlan } from './plan-totals.ts';
import SheetLayoutCard from './SheetLayoutCard.vue';

const LAYOUTS_AT_FIRST = 30;

const { material } = defineProps<{ material: JobPlan; unit: Unit }>();

const rows = computed(() =>
  material.setups.flatMap((setup, position) =>
    setup.layouts.map((index) => {
      const layout = material.plan.layouts[index];
      const wasRounded =
        setup.layouts.length === 1 &&
        !layout.leftover &&
        Math.abs((layout.usage ?? layout.count) - layout.count) >= 0.005;
      return { layout, index, setup: position, usage: wasRounded ? layout.usage : undefined };
    }),
  ),
);
const main = computed(() => rows.value.filter(({ layout }) => !layout.leftover));
const leftover = computed(() => rows.value.filter(({ layout }) => layout.leftover));
const mainCount = useShownCount(() => main.value.length, LAYOUTS_AT_FIRST);
const leftoverCount = useShownCount(() => leftover.value.length, LAYOUTS_AT_FIRST);
const groups = computed(() =>
  [
    { isLeftover: false, all: main.value, ...mainCount },
    { isLeftover: true, all: leftover.value, ...leftoverCount },
  ].filter(({ all }) => all.length > 0),
);

const scaleLength = computed(() =>
  material.figures.barsUsed.reduce(
    (longest, used, row) => Math.max(longest, used && material.job.stock[row].length),
    0,
  ),
);
const missing = computed(() => piecesIn(material.figures.missing) - piecesIn(material.plan.uncut));
const countWidth = computed(() => {
  const letters = ({ layout, usage }: (typeof rows.value)[number]): number =>
    format.number(layout.count).length + 2 + (usage === undefined ? 0 : format.number(usage, 2).length + 1);
  return `${rows.value.reduce((most, row) => Math.max(most, letters(row)), 0)}ch`;
});
</script>

<template>
  <div :style="{ '--count-width': countWidth }">
    <template v-for="{ isLeftover, all, shown, showAll } in groups" :key="String(isLeftover)">
      <div v-if="isLeftover" class="leftover row">
        <h3>{{ t('planView.leftover', { count: missing }) }}</h3>
        <slot name="leftover" />
      </div>
      <ol v-if="material.kind === 'panels'" class="sheet-layouts">
        <SheetLayoutCard
          v-for="{ index, setup, usage } in all.slice(0, shown.value)"
          :key="index"
          :job="material.job"
          :grain="material.grain"
          :layout="material.plan.layouts[index]"
          :setup="material.setups[setup]"
          :usage
          :unit
          :scale-length
        />
      </ol>
      <ol v-else>
        <LayoutRow
          v-for="{ layout, index, setup, usage } in all.slice(0, shown.value)"
          :key="index"
          :job="material.job"
          :layout
          :setup="material.setups[setup]"
          :usage
          :unit
          :scale-length
        />
      </ol>
      <AppButton v-if="shown.value < all.length" class="more" small @click="showAll">
        {{ t('planView.showRest', { count: all.length - shown.value }) }}
      </AppButton>
    </template>
  </div>
</template>

<style scoped>
.leftover {
  justify-content: space-between;
  margin: var(--space-2) 0 var(--space-1);
  padding-top: var(--space-3);
  border-top: 1px dashed var(--line-strong);
}

.more {
  margin-block: var(--space-2);
}
</style>
