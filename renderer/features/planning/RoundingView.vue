<!-- From the start of a search to a stored plan: for one order, for several together, or for a recut. -->
<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { onScopeDispose, shallowRef, watch } from 'vue';
import type { Choice, PlanningResult, PlanningStart } from '../../../shared/api/planning.ts';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import type { Outcome } from '../../../shared/failure.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { say, t } from '../../composables/text.ts';
import { usePlanningRun } from '../../stores/planning-run.ts';
import { send } from '../../stores/queries.ts';
import NothingToCut from './NothingToCut.vue';
import OrderFaults from './OrderFaults.vue';
import RoundingChoice from './RoundingChoice.vue';
import SearchProgress from './SearchProgress.vue';

const { start } = defineProps<{ start: () => Promise<Outcome<PlanningStart>> }>();
const emit = defineEmits<{ chosen: [plan: StoredPlan]; cancel: [] }>();
defineSlots<{ above(props: { result: PlanningResult }): unknown }>();
const run = usePlanningRun();
const { state } = storeToRefs(run);
const { stop, searchLonger } = run;
const refusal = shallowRef<Message | null>(null);
const busy = shallowRef(false);

async function use(runId: string, choices: Choice[]): Promise<void> {
  if (busy.value) return;
  busy.value = true;
  const outcome = await send('planning/choose', { runId, choices });
  if (outcome.ok) return emit('chosen', outcome.value);
  busy.value = false;
  refusal.value = outcome.failure;
}

function useBest(runId: string, { materials }: PlanningResult): Promise<void> {
  const choices = materials.map((): Choice => ({ rounding: 'best' }));
  return use(runId, choices);
}

async function stopAndUse(): Promise<void> {
  await stop();
  if (state.value.stage !== 'ready') return;
  const { runId, result } = state.value;
  // A plan that leaves parts uncut is shown first.
  if (result.materials.every(({ solution }) => solution.plans.best.uncut.length === 0)) await useBest(runId, result);
}

function cutsNothing({ materials }: PlanningResult): boolean {
  return materials.every(({ solution, fromShelf }) => solution.plans.best.layouts.length + fromShelf.length === 0);
}

void run.start(start);
onScopeDispose(run.cancel);

let results = 0;
watch(state, ({ stage }) => {
  refusal.value = null;
  if (stage === 'ready') results++;
});
</script>

<template>
  <div class="rounding-view" :aria-busy="state.stage === 'starting'">
    <NoticeBanner v-if="refusal || state.stage === 'failed'" class="refusal" tone="danger">
      {{ state.stage === 'failed' ? say(state.failure) : refusal && say(refusal) }}
      <template #actions>
        <AppButton small @click="run.start(start)">{{ t('editor.planAgain') }}</AppButton>
        <AppButton small variant="quiet" @click="emit('cancel')">{{ t('rounding.back') }}</AppButton>
      </template>
    </NoticeBanner>
    <OrderFaults v-if="state.stage === 'refused'" :faults="state.faults">
      <AppButton variant="primary" @click="emit('cancel')">{{ t('rounding.back') }}</AppButton>
    </OrderFaults>
    <SearchProgress
      v-else-if="state.stage === 'searching'"
      :materials="state.progress.materials"
      :busy
      @use="stopAndUse"
      @compare="stop"
      @cancel="emit('cancel')"
    />
    <NothingToCut
      v-else-if="state.stage === 'ready' && cutsNothing(state.result)"
      :result="state.result"
      :busy
      @buy="useBest(state.runId, state.result)"
      @cancel="emit('cancel')"
    />
    <RoundingChoice
      v-else-if="state.stage === 'ready'"
      :key="results"
      :run-id="state.runId"
      :result="state.result"
      :busy
      @use="use(state.runId, $event)"
      @longer="searchLonger"
      @replan="run.start(start)"
      @cancel="emit('cancel')"
    >
      <slot name="above" :result="state.result" />
    </RoundingChoice>
    <p v-else-if="state.stage === 'starting'" class="starting muted">{{ t('search.price') }}</p>
  </div>
</template>

<style scoped>
.rounding-view {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.refusal {
  margin-bottom: var(--space-3);
}

/* Most plans are there before this could be read, so it waits a moment. */
.starting {
  margin: auto;
  animation: appear 0.2s 0.3s backwards;
}

@keyframes appear {
  from {
    opacity: 0;
  }
}
</style>
