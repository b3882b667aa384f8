<script setup lang="ts">
import { ChevronDown, CircleAlert, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import PartChip from '../diagram/PartChip.vue';
import { cellName, toggleCheckbox, toneOf, type GridContent } from './grid.ts';

const { content, row } = defineProps<{
  content: GridContent;
  row: number;
  /** The selected columns; -1 where the row is not selected. */
  left: number;
  right: number;
  numbered: boolean;
}>();
const cells = computed(() => content.cellsOf(row));
const mark = computed(() => content.markOf?.(row) ?? null);
const noted = computed(() => cells.value.find((cell) => cell.fault) ?? cells.value.find((cell) => cell.warning));
const note = computed(() => noted.value?.fault ?? noted.value?.warning);
</script>

<template>
  <div role="row" class="grid-row" :aria-rowindex="row + 2" :data-row="row">
    <div role="rowheader" class="head small" :class="{ current: left >= 0 }">
      <span :class="{ 'visually-hidden': !numbered }">{{ row + 1 }}</span> <PartChip v-if="mark !== null" :mark />
    </div>
    <div
      v-for="(cell, column) in cells"
      :key="column"
      role="gridcell"
      class="cell ellipsis"
      :class="{
        num: content.columns[column].numeric,
        ghost: !cell.text,
        'read-only': content.columns[column].kind === 'readOnly',
        marked: cell.fault ?? cell.warning,
        [toneOf(cell)]: true,
      }"
      :aria-selected="column >= left && column <= right"
      :aria-invalid="cell.fault ? true : undefined"
      :title="cell.fault ?? cell.warning ?? (content.columns[column].suggest && cell.text)"
      :data-column="column"
      :data-placeholder="cell.text ? undefined : cell.placeholder"
    >
      <input
        v-if="content.columns[column].kind === 'checkbox'"
        type="checkbox"
        tabindex="-1"
        :checked="cell.text === '1'"
        :aria-label="cellName(content, { row, column })"
        @change="toggleCheckbox(content, { row, column })"
      />
      <span v-else-if="cell.detail || cell.links?.length" class="value">{{ cell.text }}</span>
      <template v-else
        ><strong v-if="cell.lead" class="lead">{{ cell.lead }}</strong
        >{{ cell.text }}</template
      >
      <span v-if="cell.detail" class="small muted">{{ ` ${cell.detail}` }}</span>
      <template v-for="({ text, title, to }, position) in cell.links" :key="position">
        {{ position > 0 ? ', ' : ' ' }}<RouterLink class="small" :to :title>{{ text }}</RouterLink>
      </template>
      <ChevronDown v-if="content.columns[column].suggest" class="opener" :size="22" data-opens />
    </div>
    <div v-if="$slots.default" role="gridcell" class="actions"><slot /></div>
    <div v-else role="gridcell" class="cell ellipsis note small" :class="noted && toneOf(noted)" :title="note">
      <template v-if="note">
        <component :is="noted?.fault ? CircleAlert : TriangleAlert" :size="14" />
        <span>{{ note }}</span>
      </template>
    </div>
  </div>
</template>

<style scoped>
.grid-row > * {
  border-right: 1px solid var(--line);
  border-bottom: 1px solid var(--line);
  line-height: calc(var(--row-height) - 1px);
}

.head {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 0 6px;
  background: var(--page);
  color: var(--text-muted);
  font-variant-numeric: tabular-nums;
  cursor: default;
}

.head.current {
  background: var(--accent-soft);
  color: var(--accent);
}

.cell {
  position: relative;
  padding: 0 var(--space-2);
  cursor: cell;
}

.ghost::before {
  content: attr(data-placeholder);
  color: var(--text-muted);
  opacity: 0.75;
}

.read-only {
  background: color-mix(in srgb, var(--page) 55%, transparent);
  cursor: default;
}

/* A number keeps its place in the column, and what goes with it stands before it. */
.num .value {
  float: right;
  margin-left: 6px;
}

.cell input {
  vertical-align: middle;
}

.lead {
  margin-right: 4px;
}

/* A row's buttons stay in reach where the table scrolls sideways. */
.grid-row > .actions {
  position: sticky;
  right: 0;
  background: var(--surface);
  display: flex;
  align-items: center;
  justify-content: flex-end;
  gap: var(--space-1);
  padding: 0 2px;
  border-right: 0;
  line-height: normal;
}

.marked {
  background: var(--tone-soft);
  box-shadow: inset 0 -2px var(--tone);
}

.opener {
  position: absolute;
  top: 4px;
  right: 3px;
  display: none;
  padding: 3px;
  border-radius: 4px;
  background: var(--surface-sunken);
  cursor: pointer;
}

.cell:hover .opener {
  display: block;
}

.grid-row > .note {
  display: flex;
  align-items: center;
  gap: 6px;
  border-right: 0;
  color: var(--tone);
  cursor: default;
}

.note span {
  display: -webkit-box;
  overflow: hidden;
  line-height: 14px;
  white-space: normal;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
