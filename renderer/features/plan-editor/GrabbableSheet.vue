<script setup lang="ts">
import { computed } from 'vue';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import type { DraftLayout } from '../../../shared/kinds/editor/draft.ts';
import { blankJobOf, movedTogether, panelsHeld } from '../../../shared/kinds/editor/layout-rules.ts';
import { objectionToPlacing } from '../../../shared/kinds/editor/move-pieces.ts';
import { isSamePath } from '../../../shared/panels/editor/move-panels.ts';
import { openSheet } from '../../../shared/panels/editor/open-sheet.ts';
import { sheetPlaces } from '../../../shared/panels/editor/sheet-places.ts';
import type { SheetRegion } from '../../../shared/panels/geometry.ts';
import type { SheetLayout } from '../../../shared/panels/plan.ts';
import type { LabelledPanelJob } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Length } from '../../../shared/values/length.ts';
import SheetDiagram from '../../components/diagram/SheetDiagram.vue';
import { sizeWithUnit } from '../../composables/stock-words.ts';
import { dropZone, startDrag } from './workbench/dragging.ts';
import { hold, letGo, putDown, quantityHeld, turnHeld } from './workbench/holding.ts';
import { useWorkbench } from './workbench/workbench.ts';

/** More panels than this are too small to aim at. The buttons beside the sheet still take them. */
const MAX_HANDLES = 300;

type Handle = ReturnType<typeof sheetPlaces>['panels'][number];

const { job, layout } = defineProps<{
  job: LabelledPanelJob;
  layout: DraftLayout & SheetLayout;
  scaleLength: Length;
}>();
const bench = useWorkbench();
const { t, unit, grain, words, held, source } = bench;
const blanks = blankJobOf(job);

const places = computed(() =>
  piecesIn(layout.cuts) > MAX_HANDLES ? { panels: [], remainders: [] } : sheetPlaces(blanks, openSheet(blanks, layout)),
);
const heldPaths = computed(() =>
  held.value?.from === layout.id ? panelsHeld(job, layout, held.value).flatMap(({ path }) => (path ? [path] : [])) : [],
);
const isHeld = ({ path }: Handle): boolean => heldPaths.value.some((each) => isSamePath(each, path));

/** What each remainder says to the held panels. */
const remainders = computed(() =>
  places.value.remainders.flatMap(({ path, region }) => {
    if (!held.value || layout.locked) return [];
    const objection = objectionToPlacing(job, layout, { ...held.value, remainder: path }, source.value);
    const verdict = objection ? words.warning(objection) : t('hand.putHere');
    return [{ path, region, fits: !objection, name: t('hand.place', { verdict, size: sizeWithUnit(region, unit) }) }];
  }),
);

function nameOf({ part }: Handle): string {
  const together = movedTogether(job, part);
  return piecesIn(together) > 1 ? words.pieces(together) : words.part(part);
}

function toggle(handle: Handle): void {
  const others = heldPaths.value.filter((path) => !isSamePath(path, handle.path));
  const [step, picked] = isHeld(handle) ? [-1, others] : [1, [handle.path, ...others]];
  hold(bench, layout.id, handle.part, quantityHeld(bench, layout.id, handle.part) + step, picked);
}

function click(handle: Handle): void {
  if (held.value && held.value.from !== layout.id) putDown(bench, layout.id);
  else toggle(handle);
}

/** Acts on all that is held if this panel is among it, and else on it alone. */
function withHeld(handle: Handle, act: () => void): void {
  if (!isHeld(handle)) {
    letGo(bench);
    toggle(handle);
  }
  act();
}

function onKey(event: KeyboardEvent, handle: Handle): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === 'Delete' || event.key === 'Backspace') withHeld(handle, () => putDown(bench, 'tray'));
  else if (event.key.toLowerCase() === 'r') withHeld(handle, () => turnHeld(bench));
}

function styleOf({ x, y, length, width }: SheetRegion): Record<string, string> {
  const share = (value: Length, side: 'length' | 'width'): string =>
    `${(100 * value) / job.stock[layout.stock][side]}%`;
  return {
    left: share(x, 'length'),
    top: share(y, 'width'),
    width: share(length, 'length'),
    height: share(width, 'width'),
  };
}
</script>

<template>
  <SheetDiagram class="grabbable" :job :layout :unit :grain :longest="scaleLength">
    <button
      v-for="handle in places.panels"
      :key="String(handle.path)"
      type="button"
      class="handle"
      :style="styleOf(handle.region)"
      :title="nameOf(handle)"
      :aria-pressed="isHeld(handle)"
      tabindex="-1"
      draggable="true"
      data-piece
      @click.stop="click(handle)"
      @keydown="onKey($event, handle)"
      @dragstart="withHeld(handle, () => startDrag(bench, $event, layout.id, handle.part))"
    />
    <button
      v-for="{ path, region, fits, name } in remainders"
      :key="`remainder ${path}`"
      type="button"
      class="remainder"
      :class="{ fits }"
      :style="styleOf(region)"
      :title="name"
      tabindex="-1"
      :data-place="fits || undefined"
      @click.stop="putDown(bench, layout.id, path)"
      v-on="dropZone(() => putDown(bench, layout.id, path))"
    />
  </SheetDiagram>
</template>

<style scoped>
.grabbable {
  user-select: none;
}

button {
  position: absolute;
  padding: 0;
  border: 0;
  background: none;
}

button:focus-visible {
  z-index: 1;
}

.handle {
  cursor: grab;
}

.handle:hover {
  box-shadow: inset 0 0 0 2px var(--text-muted);
}

.handle[aria-pressed='true'] {
  box-shadow:
    inset 0 0 0 3px var(--accent),
    0 0 0 1px var(--accent);
}

.fits {
  border: 2px dashed var(--accent);
  background: color-mix(in srgb, var(--accent) 15%, transparent);
  cursor: pointer;
}

.remainder[data-dragged-over] {
  background: color-mix(in srgb, var(--danger) 30%, transparent);
}

.fits:hover,
.fits[data-dragged-over] {
  background: color-mix(in srgb, var(--accent) 40%, transparent);
}
</style>
