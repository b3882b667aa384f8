<script setup lang="ts">
import { Inbox, Plus, RotateCw, X } from '@lucide/vue';
import { computed } from 'vue';
import { isPanelJob } from '../../../shared/kinds/any-job.ts';
import { freeRoom } from '../../../shared/kinds/editor/layout-rules.ts';
import { objectionToPlacing } from '../../../shared/kinds/editor/move-pieces.ts';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import AppButton from '../../components/buttons/AppButton.vue';
import IconButton from '../../components/buttons/IconButton.vue';
import type { MenuItem } from '../../components/buttons/menu.ts';
import CountField from '../../components/fields/CountField.vue';
import PieceName from './PieceName.vue';
import { askForNewBar } from './workbench/bar-actions.ts';
import { dropZone, dropZoneAt } from './workbench/dragging.ts';
import { hold, letGo, putDown, turnHeld } from './workbench/holding.ts';
import { useWorkbench, type HeldSelection } from './workbench/workbench.ts';

const MAX_PLACES = 12;

const { held } = defineProps<{ held: HeldSelection }>();
const bench = useWorkbench();
const { t } = bench;
const { job, draft, words } = bench;

/** The tightest fit first: among hundreds of layouts, nobody should scroll to find room. */
const places = computed((): MenuItem[] => {
  const fitting = draft.value.layouts
    .filter((layout) => layout.id !== held.from && !objectionToPlacing(job, layout, held, bench.source.value))
    .map((layout) => ({ layout, room: freeRoom(job, layout) }))
    .sort((a, b) => a.room - b.room);
  if (fitting.length === 0) return [{ label: t('hand.fitsNowhere'), disabled: true, run: () => undefined }];
  return fitting.slice(0, MAX_PLACES).map(({ layout }) => ({
    label: `${t('hand.layout', { number: bench.numberOf(layout.id) })} · ${words.room(layout)}`,
    run: () => putDown(bench, layout.id),
  }));
});
</script>

<template>
  <div class="held">
    <strong class="source">
      {{
        held.from === 'tray'
          ? t('hand.held.fromTray')
          : t('hand.held.fromLayout', { number: bench.numberOf(held.from) })
      }}
    </strong>
    <div class="parts">
      <div v-for="{ part, quantity } in held.pieces" :key="part" class="part">
        <CountField
          :model-value="quantity"
          :label="t('hand.held.quantity', { part: words.part(part) })"
          hide-label
          allow-zero
          @update:model-value="hold(bench, held.from, part, $event ?? quantity)"
        />
        × <PieceName :part />
      </div>
    </div>
    <AppButton v-if="isPanelJob(job)" :icon="RotateCw" :aria-pressed="held.turned" small @click="turnHeld(bench)">
      {{ t('hand.turn') }}
    </AppButton>
    <ActionMenu :items="places" :text="t('hand.whereItFits')" small />
    <AppButton :icon="Plus" small @click="askForNewBar(bench)" v-on="dropZone(() => askForNewBar(bench))">
      {{ t('hand.toNewBar') }}
    </AppButton>
    <AppButton
      v-if="held.from !== 'tray'"
      :icon="Inbox"
      small
      @click="putDown(bench, 'tray')"
      v-on="dropZoneAt(bench, 'tray')"
    >
      {{ t('hand.toTray') }}
    </AppButton>
    <IconButton :icon="X" :label="t('hand.letGo')" small @click="letGo(bench)" />
  </div>
</template>

<style scoped>
.held {
  --control-height: 26px;
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-1) var(--space-2) var(--space-1) var(--space-3);
  border: 1px solid var(--accent);
  border-radius: var(--radius);
  background: var(--accent-soft);
}

.source {
  white-space: nowrap;
}

.parts {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: var(--space-1) var(--space-3);
  min-width: 0;
}

.part {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  min-width: 0;
}

.part :deep(input) {
  width: auto;
  min-width: 3.25rem;
  field-sizing: content;
  padding-block: 0;
}

[data-dragged-over],
[aria-pressed='true'] {
  outline: 2px solid var(--accent);
}

@media (max-width: 1000px) {
  .source {
    display: none;
  }
}
</style>
