<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick, onMounted, useTemplateRef, watch } from 'vue';
import { isPanelJob } from '../../../shared/kinds/any-job.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import DraftLayoutRow from './DraftLayoutRow.vue';
import VirtualList from './VirtualList.vue';
import { askForNewBar } from './workbench/bar-actions.ts';
import { dropZone } from './workbench/dragging.ts';
import { positionOf, rowAfterKey } from './workbench/row-keys.ts';
import { useWorkbench } from './workbench/workbench.ts';

const emit = defineEmits<{ leaveRight: [] }>();
const bench = useWorkbench();
const { t } = bench;
const { job, draft, held } = bench;
const list = useTemplateRef('list');

const layouts = computed(() => draft.value.layouts);
const firstLeftover = computed(() => layouts.value.findIndex(({ leftover }) => leftover));
const scaleLength = computed(() =>
  layouts.value.reduce((most, { stock }) => Math.max(most, job.stock[stock].length), 0),
);
let current = 0;

/** With pieces in hand the keyboard goes to "Put here"; else to a piece. */
async function enter(position = current, piece = 0, align?: 'start'): Promise<void> {
  const row = await list.value?.reveal(position, align);
  const pieces = [...(row?.querySelectorAll<HTMLElement>('[data-piece]') ?? [])];
  const put = row?.querySelector<HTMLElement>('[data-put]');
  const target = put ?? pieces[piece] ?? pieces.at(-1) ?? row?.querySelector<HTMLElement>('[role=group]');
  target?.focus({ preventScroll: true });
}

function onKey(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  if (target.matches('input, [aria-haspopup]') || !target.closest('[data-index]')) return;
  // With panels in hand, the arrows go to the places that a sheet has for them.
  const stops = (selector: string): HTMLElement[] => [
    ...(target.closest('[role=group]')?.querySelectorAll<HTMLElement>(selector) ?? []),
  ];
  const places = stops('[data-place]');
  const pieces = places.length > 0 ? places : stops('[data-piece]');
  const piece = pieces.indexOf(target);
  const row = rowAfterKey(event.key, current);
  if (row !== null) void enter(row, Math.max(0, piece));
  else if (event.key === 'ArrowLeft') pieces.at(piece < 0 ? -1 : Math.max(0, piece - 1))?.focus();
  else if (event.key !== 'ArrowRight') return;
  else if ((piece >= 0 || places.length > 0) && piece < pieces.length - 1) pieces[piece + 1].focus();
  else emit('leaveRight');
  event.preventDefault();
}

watch(bench.focus, async (focus) => {
  await nextTick();
  await enter(layouts.value.findIndex(({ id }) => id === focus?.layout));
});

// An edit can remove the very button that had the keyboard.
watch(
  [draft, held],
  () => {
    const { activeElement } = document;
    if (activeElement === document.body || activeElement?.matches(':disabled, [data-holds-focus]')) void enter();
  },
  { flush: 'post' },
);

onMounted(async () => {
  // The dialog opens after its content is mounted, and only then has the list a height to scroll in.
  await new Promise(requestAnimationFrame);
  await enter(firstLeftover.value, 0, 'start');
});

defineExpose({ enter });
</script>

<template>
  <VirtualList
    ref="list"
    class="layouts"
    role="region"
    :aria-label="t('hand.layouts')"
    :items="layouts"
    :key-of="({ id }) => id"
    :usual-height="isPanelJob(job) ? 290 : 74"
    :pinned="typeof held?.from === 'number' ? held.from : null"
    @keydown="onKey"
    @focusin="current = positionOf($event) ?? current"
  >
    <template #default="{ item, position }">
      <h3 v-if="position === firstLeftover">{{ t('hand.leftover') }}</h3>
      <DraftLayoutRow :layout="item" :scale-length />
    </template>
    <template #after>
      <div class="new-bar" v-on="dropZone(() => askForNewBar(bench))">
        <p v-if="layouts.length === 0" class="muted">{{ t('hand.noLayouts') }}</p>
        <AppButton :icon="Plus" variant="quiet" @click="askForNewBar(bench)">
          {{ t(held ? 'hand.toNewBar' : 'hand.addBar') }}
        </AppButton>
      </div>
    </template>
  </VirtualList>
</template>

<style scoped>
.layouts {
  border: 1px solid var(--line);
  border-radius: var(--radius-large);
}

h3 {
  padding: var(--space-1) var(--space-3);
  border-bottom: 1px solid var(--line);
  background: var(--accent-soft);
  color: var(--accent);
}

.new-bar {
  display: grid;
  justify-items: center;
  gap: var(--space-2);
  margin: var(--space-2) var(--space-3);
  padding: var(--space-1);
  border: 1px dashed var(--line-strong);
  border-radius: var(--radius);
}

.new-bar[data-dragged-over] {
  background: var(--accent-soft);
}

.new-bar p {
  padding-top: var(--space-4);
}
</style>
