<!-- A table whose cells are fields. Up, down and Enter keep to the column; left and right leave a field at its edge. -->
<script setup lang="ts">
import { useCellRange } from './use-cell-range.ts';

/** `at` counts the body's rows and their cells from 0. */
const emit = defineEmits<{ pasteBlock: [text: string, at: { row: number; column: number }] }>();
const range = useCellRange();

const fieldIn = (cell: Element | null | undefined): HTMLInputElement | null => cell?.querySelector('input') ?? null;

function nearest(
  from: Element,
  side: 'nextElementSibling' | 'previousElementSibling',
  pick: typeof fieldIn,
): HTMLInputElement | null {
  const neighbour = from[side];
  return neighbour && (pick(neighbour) ?? nearest(neighbour, side, pick));
}

function target(input: HTMLInputElement, key: string): HTMLInputElement | null {
  const cell = input.closest('td');
  if (!cell?.parentElement) return null;
  const sameColumn: typeof fieldIn = (row) => fieldIn(row?.children[cell.cellIndex]);
  if (key === 'ArrowUp') return nearest(cell.parentElement, 'previousElementSibling', sameColumn);
  if (key === 'ArrowDown' || key === 'Enter') return nearest(cell.parentElement, 'nextElementSibling', sameColumn);
  const end = input.value.length;
  if (key === 'ArrowLeft' && !input.selectionStart) return nearest(cell, 'previousElementSibling', fieldIn);
  if (key === 'ArrowRight' && (input.selectionEnd ?? end) === end) return nearest(cell, 'nextElementSibling', fieldIn);
  return null;
}

function move(event: KeyboardEvent): void {
  const input = event.target;
  if (!(input instanceof HTMLInputElement) || (event.key === 'Enter' && !input.validity.valid)) return;
  const next = target(input, event.key);
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select();
}

function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const cell = (event.target as Element).closest('td');
  if (!cell || !/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  emit('pasteBlock', text, {
    row: (cell.parentElement as HTMLTableRowElement).sectionRowIndex,
    column: cell.cellIndex,
  });
}
</script>

<template>
  <table
    class="data-table field-table"
    @keydown.exact="move"
    @keydown="range.press($event) && $event.preventDefault()"
    @mousedown="range.point"
    @mouseover="range.point"
    @focusout="range.clear"
    @copy="range.copy"
    @paste="paste"
  >
    <slot />
  </table>
</template>

<style>
.data-table.field-table :is(th, td) {
  padding-inline: var(--space-2);
}

.data-table.field-table thead th {
  position: static;
}

.data-table.field-table td:has(.control) {
  padding: 2px;
  white-space: normal;
}

.field-table [data-in-range],
.field-table [data-in-range] .control {
  background: var(--accent-soft);
}

.field-table .control {
  min-height: 30px;
  padding-left: 5px;
}

.field-table .control:not(:hover, :focus, [aria-invalid='true']) {
  border-color: var(--line);
}
</style>
