<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { barSegments, measureBar, type PiecesSegment } from '../../../shared/bars/bar-geometry.ts';
import type { DraftLayout } from '../../../shared/kinds/editor/draft.ts';
import type { LabelledJob } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Length } from '../../../shared/values/length.ts';
import BarDiagram from '../../components/diagram/BarDiagram.vue';
import { startDrag } from './workbench/dragging.ts';
import { hold, putDown, quantityHeld } from './workbench/holding.ts';
import { useWorkbench } from './workbench/workbench.ts';

/** Finer pieces than this many to a bar are too small to aim at, and are grabbed as one run. */
const MAX_HANDLES = 100;

const { job, layout, scaleLength } = defineProps<{ job: LabelledJob; layout: DraftLayout; scaleLength: Length }>();
const bench = useWorkbench();
const { unit, words } = bench;

const bar = computed(() => measureBar(job, layout));
const pieces = computed(() => barSegments(job, bar.value, MAX_HANDLES).filter((segment) => segment.kind === 'pieces'));

/** Only a quantity is held. Which of the equal pieces show it follows the clicks, the latest first. */
const clicked = shallowRef<PiecesSegment[]>([]);
const shownAsHeld = computed(() => {
  if (bench.held.value?.from !== layout.id) return [];
  const byPreference = [...new Set([...clicked.value, ...pieces.value])].filter((piece) =>
    pieces.value.includes(piece),
  );
  return bench.held.value.pieces.flatMap(({ part, quantity }) =>
    byPreference.filter((piece) => piece.part === part).slice(0, quantity),
  );
});

function click(piece: PiecesSegment): void {
  if (bench.held.value && bench.held.value.from !== layout.id) return putDown(bench, layout.id);
  const putsBack = piece.quantity === 1 && shownAsHeld.value.includes(piece);
  const others = shownAsHeld.value.filter((other) => other !== piece);
  clicked.value = putsBack ? others : [piece, ...others];
  hold(bench, layout.id, piece.part, quantityHeld(bench, layout.id, piece.part) + (putsBack ? -1 : 1));
}

function drag(event: DragEvent, piece: PiecesSegment): void {
  if (!shownAsHeld.value.includes(piece)) {
    bench.held.value = null;
    clicked.value = [piece];
  }
  startDrag(bench, event, layout.id, piece.part);
}

const share = (length: Length): string => `${(100 * length) / scaleLength}%`;
</script>

<template>
  <!-- For the mouse alone: the buttons under the bar name the same pieces, and take the keyboard. -->
  <div class="grabbable" aria-hidden="true">
    <BarDiagram :job :bar :unit :scale-length />
    <div
      v-for="piece in pieces"
      :key="piece.start"
      class="handle"
      :class="{ held: shownAsHeld.includes(piece) }"
      :style="{ left: share(piece.start), width: share(piece.length) }"
      :title="words.part(piece.part)"
      draggable="true"
      @click.stop="click(piece)"
      @dragstart="drag($event, piece)"
    />
  </div>
</template>

<style scoped>
.grabbable {
  position: relative;
  user-select: none;
}

.handle {
  position: absolute;
  top: 0;
  height: 100%;
  min-width: 4px;
  border-radius: 2px;
  cursor: grab;
}

.handle:hover {
  box-shadow: inset 0 0 0 2px var(--text-muted);
}

.handle.held {
  box-shadow:
    inset 0 0 0 2px var(--accent),
    0 0 0 1px var(--accent);
}
</style>
