<script setup lang="ts" generic="Row extends { id: number }">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, useTemplateRef } from 'vue';
import { t } from '../../composables/text.ts';

const ROW_HEIGHT = 34;

const { rows } = defineProps<{ rows: readonly Row[]; label: string }>();
const scroller = useTemplateRef('scroller');
const virtualizer = useVirtualizer(
  computed(() => ({
    count: rows.length,
    getScrollElement: () => scroller.value,
    getItemKey: (index: number) => rows[index].id,
    estimateSize: () => ROW_HEIGHT,
    overscan: 10,
  })),
);
const items = computed(() => virtualizer.value.getVirtualItems().filter(({ index }) => index < rows.length));
const above = computed(() => items.value[0]?.start ?? 0);
const below = computed(() => virtualizer.value.getTotalSize() - (items.value.at(-1)?.end ?? 0));

function measure(element: unknown): void {
  if (element instanceof Element) virtualizer.value.measureElement(element);
}
</script>

<template>
  <div ref="scroller" class="scroller" role="region" :aria-label="label" tabindex="0">
    <table class="data-table">
      <thead>
        <tr>
          <slot name="head" />
        </tr>
      </thead>
      <tbody aria-hidden="true">
        <tr :style="{ height: `${above}px` }" />
      </tbody>
      <tbody v-for="{ index } in items" :key="rows[index].id" :ref="measure" :data-index="index">
        <slot :row="rows[index]" />
      </tbody>
      <tbody aria-hidden="true">
        <tr :style="{ height: `${below}px` }" />
      </tbody>
    </table>
    <p v-if="rows.length === 0" class="muted">{{ t('import.noneHere') }}</p>
  </div>
</template>

<style scoped>
.scroller {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: auto;
  overflow-anchor: none;
}

table {
  min-width: 46rem;
  table-layout: fixed;
}

p {
  padding: var(--space-3);
}
</style>
