<script setup lang="ts">
import { ArrowDownToLine, ArrowLeftRight, Lock, LockOpen, Minus, Plus, Replace, Trash2 } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { isNested } from '../../../shared/bars/mitres/poses.ts';
import { totalsByPart } from '../../../shared/bars/plan-figures.ts';
import { isPanelJob, isSheetLayout } from '../../../shared/kinds/any-job.ts';
import type { DraftLayout } from '../../../shared/kinds/editor/draft.ts';
import { objectionToPlacing } from '../../../shared/kinds/editor/move-pieces.ts';
import type { Length } from '../../../shared/values/length.ts';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import AppButton from '../../components/buttons/AppButton.vue';
import IconButton from '../../components/buttons/IconButton.vue';
import CountField from '../../components/fields/CountField.vue';
import { format } from '../../composables/text.ts';
import ArrangeBar from './ArrangeBar.vue';
import GrabbableBar from './GrabbableBar.vue';
import GrabbableSheet from './GrabbableSheet.vue';
import PieceButton from './PieceButton.vue';
import { changeCount, lock } from './workbench/bar-actions.ts';
import { dropZoneAt } from './workbench/dragging.ts';
import { putDown } from './workbench/holding.ts';
import { useWorkbench } from './workbench/workbench.ts';

const { layout } = defineProps<{ layout: DraftLayout; scaleLength: Length }>();
const bench = useWorkbench();
const { t } = bench;
const { job, words, held, report } = bench;

const number = computed(() => bench.numberOf(layout.id));

/** What this layout says to the pieces that are held elsewhere. */
const answer = computed(() => {
  if (!held.value || held.value.from === layout.id) return null;
  const objection = objectionToPlacing(job, layout, held.value, bench.source.value);
  return { fits: !objection, text: objection ? words.warning(objection) : t('hand.putHere') };
});

const isArranging = shallowRef(false);
const mayArrange = computed(() => !isPanelJob(job) && isNested(job, layout.cuts));

const menu = computed(() => [
  ...(mayArrange.value
    ? [
        {
          label: t('arrange.open'),
          icon: ArrowLeftRight,
          disabled: layout.locked,
          run: () => (isArranging.value = true),
        },
      ]
    : []),
  {
    label: t('hand.otherStock'),
    icon: Replace,
    disabled: layout.locked || job.stock.length < 2,
    run: () => (bench.stockQuestion.value = { layout }),
  },
  { label: t('hand.dropAll'), icon: Trash2, disabled: layout.locked, run: () => changeCount(bench, layout, 0) },
]);
</script>

<template>
  <div
    class="layout"
    :class="{
      sheet: isPanelJob(job),
      locked: layout.locked,
      fits: answer?.fits,
      touched: report?.touched.includes(layout.id),
    }"
    role="group"
    tabindex="-1"
    :aria-label="t('hand.layout', { number })"
    v-on="dropZoneAt(bench, layout.id)"
  >
    <div class="heading">
      <strong>{{ t('hand.layout', { number }) }}</strong>
      <span class="small muted">{{ format.number(layout.count) }} × {{ words.stock(layout.stock) }}</span>
    </div>
    <fieldset class="count" role="none" :disabled="layout.locked">
      <IconButton
        :icon="Minus"
        :label="t('hand.fewer', { number })"
        small
        @click="changeCount(bench, layout, layout.count - 1)"
      />
      <CountField
        :model-value="layout.count"
        :label="t('hand.count', { number })"
        hide-label
        allow-zero
        @update:model-value="changeCount(bench, layout, $event ?? layout.count)"
      />
      <IconButton
        :icon="Plus"
        :label="t('hand.more', { number })"
        small
        @click="changeCount(bench, layout, layout.count + 1)"
      />
    </fieldset>

    <div class="bar" @click="putDown(bench, layout.id)">
      <GrabbableBar v-if="!isPanelJob(job)" :job :layout :scale-length />
      <GrabbableSheet v-else-if="isSheetLayout(layout)" :job :layout :scale-length />
      <div class="pieces">
        <PieceButton v-for="pieces in totalsByPart(layout.cuts)" :key="pieces.part" :place="layout.id" :pieces />
        <span v-if="layout.cuts.length === 0" class="small muted">{{ t('hand.emptyBar') }}</span>
      </div>
    </div>

    <div class="side stack">
      <AppButton
        v-if="answer"
        :variant="answer.fits ? 'primary' : 'plain'"
        :icon="answer.fits ? ArrowDownToLine : undefined"
        :class="{ muted: !answer.fits }"
        :aria-label="t('hand.putHere.name', { verdict: answer.text, number })"
        small
        data-put
        @click="putDown(bench, layout.id)"
      >
        {{ answer.text }}
      </AppButton>
      <span v-else class="room small muted num">{{ words.room(layout) }}</span>
      <div class="tools">
        <IconButton
          :icon="layout.locked ? Lock : LockOpen"
          :label="t('hand.lock', { number })"
          :aria-pressed="layout.locked"
          small
          @click="lock(bench, [layout], !layout.locked)"
        />
        <ActionMenu :items="menu" :label="t('hand.actions', { number })" small />
      </div>
    </div>
    <ArrangeBar v-if="isArranging && !isPanelJob(job)" :job :layout @close="isArranging = false" />
  </div>
</template>

<style scoped>
.layout {
  --control-height: 26px;
  display: grid;
  grid-template: 'heading bar side' auto 'count bar side' 1fr / 11rem minmax(0, 1fr) 10rem;
  gap: 2px var(--space-3);
  padding: 6px var(--space-3);
  border-bottom: 1px solid var(--line);
  outline-offset: -2px;
}

.locked {
  background: var(--surface-sunken);
}

.touched {
  box-shadow: inset 3px 0 0 var(--accent);
}

.layout[data-dragged-over] {
  background: var(--danger-soft);
}

.layout.fits[data-dragged-over] {
  background: var(--accent-soft);
}

.heading {
  display: grid;
  grid-area: heading;
  line-height: 1.2;
}

.count {
  display: grid;
  grid-area: count;
  grid-template-columns: auto minmax(0, 1fr) auto;
  align-items: start;
  gap: 2px;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

.count :deep(input) {
  padding-block: 0;
}

.bar {
  display: grid;
  grid-area: bar;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 5px;
}

.pieces {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1);
}

.side {
  grid-area: side;
  align-items: end;
  gap: 6px;
  padding-top: 1px;
}

.room {
  line-height: var(--control-height);
}

.tools {
  display: flex;
}

@media (max-width: 1000px) {
  .layout {
    grid-template-columns: 10rem minmax(0, 1fr) 9rem;
    column-gap: var(--space-2);
  }
}

/* A sheet is tall, so its parts stand beside it. */
.layout.sheet {
  grid-template: 'heading bar side' auto 'count bar pieces' 1fr / 11rem minmax(0, 24rem) minmax(11rem, 1fr);
}

.sheet .bar {
  display: contents;
}

.sheet .grabbable {
  grid-area: bar;
}

.sheet .pieces {
  grid-area: pieces;
  align-content: start;
}

.sheet .side {
  flex-flow: row wrap;
  align-items: center;
  justify-content: space-between;
  padding-bottom: 2px;
}
</style>
