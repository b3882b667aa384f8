<!-- A table with panels has no room for messages beside its rows, so the one that matters now stands below it. -->
<script setup lang="ts">
import { CircleAlert, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { cellName, toneOf } from '../../components/grid/grid.ts';
import { t } from '../../composables/text.ts';
import { isEdgeCell } from '../../stores/row-changes.ts';
import type { PartsGrid } from './use-parts-grid.ts';

const { grid } = defineProps<{ grid: PartsGrid }>();
const { content, selection, faults, columns } = grid;

/** That of the row being typed in, else of the row above it, else the first fault. */
const note = computed(() => {
  const { row: active } = selection.active.value;
  const rows = [active, active - 1, (faults.value.at(0)?.row ?? 0) - 1].filter((row) => row >= 0);
  for (const row of rows) {
    const cells = content.cellsOf(row);
    const cell = cells.find(({ fault }) => fault) ?? cells.find(({ warning }) => warning);
    if (cell) return { cell, place: cellName(content, { row, column: cells.indexOf(cell) }) };
  }
  return null;
});

const edgeHelp = computed(() => {
  const { row, column } = selection.active.value;
  if (!isEdgeCell(columns.cells.value[column])) return '';
  return [content.cellsOf(row)[column].text, t('parts.edgeKeys')].filter(Boolean).join(' · ');
});
</script>

<template>
  <p class="notes row small">
    <span v-if="note" class="note row" :class="toneOf(note.cell)">
      <component :is="note.cell.fault ? CircleAlert : TriangleAlert" :size="14" />
      {{ note.place }}: {{ note.cell.fault ?? note.cell.warning }}
    </span>
    <span class="muted push-right">{{ edgeHelp }}</span>
  </p>
</template>

<style scoped>
.notes {
  min-height: 1.25rem;
}

.note {
  flex-wrap: nowrap;
  gap: 6px;
  color: var(--tone);
}
</style>
