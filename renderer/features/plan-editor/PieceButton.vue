<script setup lang="ts">
import { computed } from 'vue';
import type { Pieces } from '../../../shared/bars/plan.ts';
import type { Place } from '../../../shared/kinds/editor/move-pieces.ts';
import PieceName from './PieceName.vue';
import { startDrag } from './workbench/dragging.ts';
import { hold, putDown, quantityHeld } from './workbench/holding.ts';
import { useWorkbench } from './workbench/workbench.ts';

const { place, pieces } = defineProps<{ place: Place; pieces: Pieces }>();
const bench = useWorkbench();
const held = computed(() => quantityHeld(bench, place, pieces.part));
const holdJust = (quantity: number): void => hold(bench, place, pieces.part, quantity);

/** Each press takes one more, and the last lets them all go. */
function press(event: MouseEvent): void {
  if (bench.held.value && bench.held.value.from !== place) putDown(bench, place);
  else holdJust(event.shiftKey ? pieces.quantity : (held.value + 1) % (pieces.quantity + 1));
}

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey) return;
  if (event.key === '+') holdJust(held.value + 1);
  else if (event.key === '-') holdJust(held.value - 1);
  else if (event.key === 'Delete' || event.key === 'Backspace') {
    if (place === 'tray') return;
    if (held.value === 0) holdJust(1);
    if (held.value > 0) putDown(bench, 'tray');
  }
}
</script>

<template>
  <button
    type="button"
    class="piece"
    draggable="true"
    data-piece
    :aria-pressed="held > 0"
    @click.stop="press"
    @keydown="onKey"
    @dragstart="startDrag(bench, $event, place, pieces.part)"
  >
    <PieceName :part="pieces.part" :quantity="pieces.quantity" />
  </button>
</template>

<style scoped>
.piece {
  display: flex;
  max-width: 100%;
  padding: 2px 6px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  cursor: grab;
}

.piece:hover {
  border-color: var(--line-strong);
}

.piece[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
  box-shadow: inset 0 0 0 1px var(--accent);
}
</style>
