<!-- The day's work: what is planned and not yet cut, across orders. -->
<script setup lang="ts">
import { Scissors } from '@lucide/vue';
import { computed, shallowReactive, shallowRef, useTemplateRef } from 'vue';
import type { PlanAtSaw } from '../../../shared/api/cutting.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import UndoButtons from '../../components/buttons/UndoButtons.vue';
import SegmentedField from '../../components/fields/SegmentedField.vue';
import TextField from '../../components/fields/TextField.vue';
import EmptyState from '../../components/layout/EmptyState.vue';
import PageFrame from '../../components/layout/PageFrame.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import { t } from '../../composables/text.ts';
import { useMenuCommand } from '../../composables/use-menu-command.ts';
import { useQuery } from '../../stores/queries.ts';
import { openScanned } from '../../stores/scan.ts';
import { useUndo } from '../../stores/undo.ts';
import PlansExport from '../printing/PlansExport.vue';
import { dayAfter, dueHeading, SPANS, type Span } from './due-dates.ts';
import OpenPlan from './OpenPlan.vue';
import SawPlan from './SawPlan.vue';

const PAGE = 50;

const { planId } = defineProps<{ planId?: number; scanned?: { material: number; layout: number } }>();
const undo = useUndo();
const span = shallowRef<Span>('all');
const limit = shallowRef(PAGE);
const scan = shallowRef('');
const paper = useTemplateRef('paper');

const { data, failure } = useQuery('saw/list', () => {
  const days = SPANS[span.value];
  return { limit: limit.value, dueBy: days === null ? undefined : dayAfter(days) };
});
const plans = computed(() => data.value?.plans ?? []);
const groups = computed(() => [...Map.groupBy(plans.value, ({ dueDate }) => dueHeading(dueDate))]);

/** What the user has ticked or unticked. Any other plan is printed if it can go to the saw: edging is needed only afterwards. */
const ticks = shallowReactive(new Map<number, boolean>());
const isTicked = ({ id, lacking, outOfDate }: PlanAtSaw): boolean =>
  ticks.get(id) ?? (outOfDate.length === 0 && lacking.every(({ materialKind }) => materialKind === 'edging'));
const toPrint = computed(() => plans.value.filter(isTicked).map(({ id }) => id));

function open(): void {
  const text = scan.value.trim();
  scan.value = '';
  if (text) void openScanned(text);
}

useMenuCommand(
  ['print', 'save-pdf'],
  (command) => void (command === 'print' ? paper.value?.print() : paper.value?.savePdf()),
);
</script>

<template>
  <PageFrame :title="t('frame.saw')">
    <template v-if="plans.length > 0" #actions>
      <span class="muted" role="status">{{ t('saw.ticked', { count: toPrint.length }) }}</span>
      <PlansExport ref="paper" :plan-ids="toPrint" />
    </template>
    <div class="row">
      <TextField
        v-model="scan"
        class="scan"
        :label="t('saw.scan')"
        :placeholder="t('saw.scan')"
        hide-label
        autofocus
        @keydown.enter.prevent="open"
      />
      <SegmentedField
        v-model="span"
        :label="t('saw.due')"
        hide-label
        :options="(['today', 'week', 'all'] as const).map((value) => ({ value, label: t(`saw.span.${value}`) }))"
      />
      <UndoButtons class="push-right" :history="undo.history" />
    </div>
    <LoadFailure :failure />
    <!-- A plan that was scanned, or has just been finished, may not be in the list. -->
    <OpenPlan v-if="data && planId && !plans.some(({ id }) => id === planId)" class="card" :plan-id :scanned named />
    <section v-for="[heading, due] in groups" :key="heading" class="stack" :aria-label="heading">
      <h2>{{ heading }}</h2>
      <SawPlan
        v-for="plan in due"
        :key="plan.id"
        :plan
        :is-open="plan.id === planId"
        :ticked="isTicked(plan)"
        @update:ticked="ticks.set(plan.id, $event)"
      >
        <OpenPlan :plan-id="plan.id" :scanned />
      </SawPlan>
    </section>
    <div v-if="data?.more">
      <AppButton small @click="limit += PAGE">{{ t('saw.more') }}</AppButton>
    </div>
    <EmptyState
      v-if="data && plans.length === 0 && !planId"
      :icon="Scissors"
      :title="t(`saw.nothing.${span === 'all' ? 'all' : 'due'}`)"
    >
      <template v-if="span === 'all'" #default>{{ t('saw.nothingHint') }}</template>
    </EmptyState>
  </PageFrame>
</template>

<style scoped>
.scan {
  flex: 1 1 12rem;
  max-width: 22rem;
}

section {
  gap: var(--space-2);
}
</style>
