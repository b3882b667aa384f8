<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { computed, useId, useTemplateRef, watch } from 'vue';
import { t } from '../../composables/text.ts';
import CellEditor from './CellEditor.vue';
import { pressKey } from './grid-keys.ts';
import { cellName, ROW_HEIGHT, type CellRange, type GridContent } from './grid.ts';
import GridRow from './GridRow.vue';
import { clear, copy, paste } from './range-actions.ts';
import { useGridMouse } from './use-grid-mouse.ts';
import type { GridSelection } from './use-selection.ts';

const {
  content,
  selection,
  compact,
  endWidth = 'minmax(1rem, 1fr)',
} = defineProps<{
  content: GridContent;
  selection: GridSelection;
  label: string;
  /** For one of several things on a screen: as tall as its rows, up to a limit, and without row numbers. */
  compact?: boolean;
  /** A CSS grid track for what ends each row: its `actions`, or else its fault. */
  endWidth?: string;
}>();
defineSlots<{ actions?(props: { row: number }): unknown }>();
const scroller = useTemplateRef('scroller');
const editor = useTemplateRef('editor');
const cornerMark = useTemplateRef('cornerMark');
const helpId = useId();
const { active, corner, range } = selection;

const virtualizer = useVirtualizer(
  computed(() => ({
    count: content.rowCount,
    getScrollElement: () => scroller.value,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  })),
);
const rowsInPage = computed(() => virtualizer.value.getVirtualItems().map((item) => item.index));
const tracks = computed(() =>
  [
    compact ? (content.markOf ? '2.5rem' : '1rem') : '4.5rem',
    ...content.columns.map((column) => column.width),
    endWidth,
  ].join(' '),
);
const pressMouse = useGridMouse(selection, () => editor.value);

/** Escape, then Tab, leaves the grid from any cell. */
let tabLeaves = false;

function press(event: KeyboardEvent): void {
  if (event.key === 'Shift' || (tabLeaves && event.key === 'Tab')) return;
  tabLeaves = event.key === 'Escape';
  const rowsInView = Math.floor((scroller.value?.clientHeight ?? 0) / ROW_HEIGHT) - 1;
  if (pressKey(event, content, selection, rowsInView)) event.preventDefault();
}

function goToNewRow(): void {
  editor.value?.commit();
  selection.select({ row: Infinity, column: 0 });
  editor.value?.focus();
}

function useClipboard(event: ClipboardEvent): void {
  if (!event.clipboardData) return;
  event.preventDefault();
  (event.type === 'paste' ? paste : copy)(content, selection, event.clipboardData);
  if (event.type === 'cut') clear(content, selection);
}

/** Lays an element over a range of cells. */
function over({ top, bottom, left, right }: CellRange): Record<string, string> {
  return {
    gridColumn: `${left + 2} / ${right + 3}`,
    marginTop: `${top * ROW_HEIGHT}px`,
    height: `${(bottom - top + 1) * ROW_HEIGHT - 1}px`,
  };
}

function overCell({ row, column }: typeof active.value): Record<string, string> {
  return over({ top: row, bottom: row, left: column, right: column });
}

watch(corner, () => cornerMark.value?.scrollIntoView({ block: 'nearest', inline: 'nearest' }), { flush: 'post' });

defineExpose({ focus: () => editor.value?.focus() });
</script>

<template>
  <div
    ref="scroller"
    class="scroller"
    :class="{ compact }"
    :style="{ '--tracks': tracks, '--row-height': `${ROW_HEIGHT}px` }"
    @focusout="tabLeaves = false"
  >
    <div class="cells" @mousedown.self.prevent="goToNewRow">
      <div
        role="grid"
        :aria-label="label"
        :aria-rowcount="content.rowCount + 1"
        aria-multiselectable="true"
        @mousedown="pressMouse"
      >
        <div role="row" class="grid-row header small" aria-rowindex="1">
          <div role="columnheader" class="ellipsis">
            <span class="visually-hidden">{{ t('grid.row') }}</span>
          </div>
          <div
            v-for="(column, position) in content.columns"
            :key="position"
            role="columnheader"
            class="ellipsis"
            :class="{ num: column.numeric }"
            :data-column="position"
            :title="column.hint ? `${column.label}: ${column.hint}` : column.label"
          >
            {{ column.label }}
          </div>
          <div role="columnheader" class="ellipsis">
            <span class="visually-hidden">{{ t($slots.actions ? 'history.actions' : 'grid.faults') }}</span>
          </div>
        </div>
        <div
          role="rowgroup"
          class="body"
          :style="{
            height: `${content.rowCount * ROW_HEIGHT}px`,
            paddingTop: `${(rowsInPage[0] ?? 0) * ROW_HEIGHT}px`,
          }"
        >
          <GridRow
            v-for="row in rowsInPage"
            :key="row"
            :content
            :row
            :left="row >= range.top && row <= range.bottom ? range.left : -1"
            :right="row >= range.top && row <= range.bottom ? range.right : -1"
            :numbered="!compact"
          >
            <template v-if="$slots.actions" #default><slot name="actions" :row /></template>
          </GridRow>
        </div>
      </div>
      <div class="overlay">
        <div v-if="range.top < range.bottom || range.left < range.right" class="range" :style="over(range)" />
        <div ref="cornerMark" :style="overCell(corner)" />
        <CellEditor
          ref="editor"
          :style="overCell(active)"
          :cell="content.cellsOf(active.row)[active.column]"
          :column="content.columns[active.column]"
          :label="cellName(content, active)"
          :help-id
          @commit="content.write({ ...active, texts: [[$event]] })"
          @key="press"
          @clipboard="useClipboard"
        />
      </div>
    </div>
    <p :id="helpId" hidden>{{ t('grid.help') }}</p>
  </div>
</template>

<style scoped>
.scroller {
  overflow: auto;
  overflow-anchor: none;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--surface);
  scroll-padding: var(--row-height) 0 2px;
}

.compact {
  max-height: calc(12.5 * var(--row-height));
}

.compact:not(:focus-within) .range {
  display: none;
}

.compact:not(:focus-within) :deep(.current) {
  background: var(--page);
}

.cells {
  position: relative;
  min-width: min-content;
  min-height: 100%;
}

.grid-row,
.overlay {
  display: grid;
  grid-template-columns: var(--tracks);
}

.grid-row {
  height: var(--row-height);
  user-select: none;
}

.header {
  position: sticky;
  top: 0;
  z-index: 2;
  border-bottom: 1px solid var(--line-strong);
  background: var(--page);
  color: var(--text-muted);
  font-weight: 600;
  line-height: calc(var(--row-height) - 1px);
}

.header > * {
  padding: 0 var(--space-2);
}

.header > :not(:last-child) {
  border-right: 1px solid var(--line);
}

.overlay {
  position: absolute;
  inset: var(--row-height) 0 auto;
  pointer-events: none;
}

.overlay > * {
  grid-row: 1;
  margin-right: 1px;
}

.range {
  outline: 1px solid var(--accent);
  background: color-mix(in srgb, var(--accent) 10%, transparent);
}
</style>
