<script setup lang="ts">
import { Inbox } from '@lucide/vue';
import { computed, useId, useTemplateRef } from 'vue';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import PieceButton from './PieceButton.vue';
import VirtualList from './VirtualList.vue';
import { dropZoneAt } from './workbench/dragging.ts';
import { putDown } from './workbench/holding.ts';
import { positionOf, rowAfterKey } from './workbench/row-keys.ts';
import { useWorkbench } from './workbench/workbench.ts';

defineProps<{ planning: boolean }>();
const emit = defineEmits<{ plan: []; leaveLeft: [] }>();
const bench = useWorkbench();
const { t } = bench;
const { job, tray, held } = bench;
const headingId = useId();
const section = useTemplateRef('section');
const list = useTemplateRef('list');

const longestFirst = computed(() => tray.value.toSorted((a, b) => job.parts[b.part].length - job.parts[a.part].length));
const count = computed(() => piecesIn(tray.value));
const takesHeld = computed(() => held.value !== null && held.value.from !== 'tray');

async function enter(position = 0): Promise<void> {
  const holder = takesHeld.value ? section.value : await list.value?.reveal(position);
  holder?.querySelector<HTMLElement>('[data-put], [data-piece]')?.focus();
}

function onKey(event: KeyboardEvent): void {
  const row = rowAfterKey(event.key, positionOf(event) ?? 0);
  if (row !== null) void enter(row);
  else if (event.key === 'ArrowLeft') emit('leaveLeft');
  else return;
  event.preventDefault();
}

defineExpose({ enter });
</script>

<template>
  <section
    ref="section"
    class="tray stack"
    :class="{ 'takes-held': takesHeld }"
    :aria-labelledby="headingId"
    @click="takesHeld && putDown(bench, 'tray')"
    @keydown="onKey"
    v-on="dropZoneAt(bench, 'tray')"
  >
    <header>
      <Inbox v-if="!takesHeld" :size="16" />
      <h3 :id="headingId">{{ t('hand.tray') }}</h3>
      <AppButton v-if="takesHeld" class="push-right" variant="primary" small data-put>
        {{ t('hand.putHere') }}
      </AppButton>
    </header>
    <p v-if="count === 0" class="small muted">{{ t('hand.tray.empty') }}</p>
    <template v-else>
      <p class="small waiting">{{ t('hand.tray.count', { count }) }}</p>
      <VirtualList
        ref="list"
        class="pieces"
        :items="longestFirst"
        :key-of="({ part }) => part"
        :usual-height="29"
        :pinned="held?.from === 'tray' ? held.pieces[0].part : null"
      >
        <template #default="{ item }"><PieceButton class="in-tray" place="tray" :pieces="item" /></template>
      </VirtualList>
      <AppButton small :busy="planning" @click.stop="emit('plan')">{{ t('hand.tray.plan') }}</AppButton>
    </template>
  </section>
</template>

<style scoped>
.tray {
  flex: 1;
  gap: 6px;
  min-height: 9rem;
  padding: var(--space-2) var(--space-3) var(--space-3);
  border: 1px dashed var(--line-strong);
  border-radius: var(--radius-large);
  background: var(--surface-sunken);
}

.takes-held {
  border-color: var(--accent);
  cursor: pointer;
}

.takes-held[data-dragged-over] {
  background: var(--accent-soft);
}

header {
  display: flex;
  flex: none;
  align-items: center;
  gap: 6px;
  height: 26px;
}

.waiting {
  color: var(--warning);
  font-weight: 500;
}

.pieces {
  flex: 1;
}

.in-tray {
  width: 100%;
  margin-bottom: var(--space-1);
  outline-offset: -2px;
}
</style>
