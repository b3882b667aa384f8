<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';
import { computed, shallowRef, useTemplateRef } from 'vue';
import type { CallInput } from '../../../shared/api/contract.ts';
import type { Plan } from '../../../shared/bars/plan.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { checkedEdit } from '../../../shared/kinds/edited-plan.ts';
import { quantityOf } from '../../../shared/kinds/editor/move-pieces.ts';
import type { Unit } from '../../../shared/values/length.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { flushTyping, holdScreenWhile } from '../../composables/pending-saves.ts';
import { format, say } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';
import DraftLayoutList from './DraftLayoutList.vue';
import EditorToolbar from './EditorToolbar.vue';
import HeldPieces from './HeldPieces.vue';
import LiveFigures from './LiveFigures.vue';
import PieceTray from './PieceTray.vue';
import StockChoice from './StockChoice.vue';
import { planAgain, type PlanAround } from './workbench/bar-actions.ts';
import { useEditorKeys } from './workbench/editor-keys.ts';
import { useSetAside } from './workbench/set-aside.ts';
import { provideWorkbench, type EditedPlanInput } from './workbench/workbench.ts';

const props = defineProps<{
  name: string;
  job: EditedPlanInput['job'];
  grain: boolean;
  plan: Plan;
  /** The plan whose proof an edit may keep or lose. */
  original: Plan;
  unit: Unit;
  currency: string | null;
  source: Pick<CallInput<'planning/around'>, 'of' | 'material'>;
  /** Tells this plan from others, also after a restart. */
  subject: object;
  /** On a failure the editor stays open, with all its changes. */
  keep: (plan: Plan) => Outcome<unknown> | Promise<Outcome<unknown>>;
}>();
const emit = defineEmits<{ close: [] }>();
const bench = provideWorkbench(props);
const { t } = bench;
const { held, report, changed, stockQuestion } = bench;
const isStored = 'planId' in props.source.of;
const setAside = useSetAside(bench, props.subject, !isStored && props.plan.edited);
const { offer, takeOffer, declineOffer } = setAside;
const root = useTemplateRef('root');
const layoutList = useTemplateRef('layoutList');
const pieceTray = useTemplateRef('pieceTray');

const working = shallowRef<'unlocked' | 'tray' | 'keeping' | null>(null);
const question = shallowRef<'discard' | 'leaveOut' | null>(null);
/** What no plan could cut is not the user's doing, and is not asked about. */
const leftOut = computed(() =>
  bench.tray.value.reduce(
    (sum, { part, quantity }) => sum + Math.max(0, quantity - quantityOf(props.original.uncut, part)),
    0,
  ),
);

async function planAgainFor(what: 'unlocked' | 'tray'): Promise<void> {
  if (working.value) return;
  question.value = null;
  working.value = what;
  const around: PlanAround = (locked) => send('planning/around', { ...props.source, locked });
  await planAgain(bench, around, what);
  working.value = null;
}

function finish(): void {
  if (working.value) return;
  flushTyping();
  if (!changed.value) emit('close');
  else if (leftOut.value > 0) question.value = 'leaveOut';
  else void keepChanges();
}

async function keepChanges(): Promise<void> {
  if (working.value) return;
  question.value = null;
  working.value = 'keeping';
  const edit = checkedEdit(props.job, props.original, bench.layouts.value);
  const outcome = edit.ok ? await props.keep(edit.value) : edit;
  working.value = null;
  if (!outcome.ok) return bench.refuse(say(outcome.failure));
  // The plan of a run is stored only when it is used, so its changes can still be lost.
  if (isStored) setAside.forget();
  emit('close');
}

function discard(): void {
  setAside.discard();
  emit('close');
}

/** Closing is the one step that undo cannot take back, so it asks. */
function leave(): void {
  if (changed.value) question.value = 'discard';
  else emit('close');
}

useEditorKeys(bench, () => root.value, finish);
holdScreenWhile(() => changed.value && working.value !== 'keeping', 'set-aside');
</script>

<template>
  <AppDialog :title="t('hand.title', { material: name })" size="full" @close="leave">
    <NoticeBanner v-if="offer">
      {{ t('hand.setAside', { moment: format.dateAndTime(offer.savedAt) }) }}
      <template #actions>
        <AppButton small variant="primary" @click="takeOffer">{{ t('hand.setAside.take') }}</AppButton>
        <AppButton small @click="declineOffer">{{ t('hand.discard') }}</AppButton>
      </template>
    </NoticeBanner>
    <div ref="root" class="editor">
      <EditorToolbar class="across" :planning="working === 'unlocked'" @plan="planAgainFor('unlocked')" />
      <DraftLayoutList ref="layoutList" @leave-right="pieceTray?.enter()" />
      <div class="side stack">
        <LiveFigures :original />
        <PieceTray
          ref="pieceTray"
          :planning="working === 'tray'"
          @plan="planAgainFor('tray')"
          @leave-left="layoutList?.enter()"
        />
      </div>
      <HeldPieces v-if="held" class="across foot" :held />
      <div v-else class="across foot hints small muted">
        <p class="ellipsis">{{ t('hand.hint') }}</p>
        <p class="ellipsis">{{ t('hand.keys') }}</p>
      </div>
    </div>

    <template #actions>
      <p class="report" :class="{ refused: report?.refused }" role="status">
        <CircleAlert v-if="report?.refused" :size="18" />
        {{ report?.text }}
      </p>
      <AppButton @click="leave">{{ t('hand.cancel') }}</AppButton>
      <AppButton variant="primary" :busy="working !== null" @click="finish">{{ t('hand.keep') }}</AppButton>
    </template>
  </AppDialog>

  <StockChoice v-if="stockQuestion" :layout="stockQuestion.layout" />

  <AppDialog v-if="question === 'discard'" :title="t('hand.discard.title')" @close="question = null">
    <p>{{ t('hand.discard.text') }}</p>
    <template #actions>
      <AppButton variant="danger" @click="discard">{{ t('hand.discard') }}</AppButton>
      <AppButton variant="primary" autofocus @click="question = null">{{ t('hand.goOn') }}</AppButton>
    </template>
  </AppDialog>

  <AppDialog v-if="question === 'leaveOut'" :title="t('hand.leaveOut.title')" @close="question = null">
    <p>{{ t('hand.leaveOut.text', { count: leftOut }) }}</p>
    <template #actions>
      <AppButton variant="danger" @click="keepChanges">{{ t('hand.leaveOut') }}</AppButton>
      <AppButton variant="primary" autofocus @click="planAgainFor('tray')">{{ t('hand.tray.plan') }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.editor {
  display: grid;
  flex: 1;
  grid-template: auto minmax(8rem, 1fr) auto / minmax(0, 1fr) clamp(12rem, 20vw, 18rem);
  gap: var(--space-2) var(--space-3);
  min-height: 0;
  margin-bottom: calc(-1 * var(--space-2));
}

.across {
  grid-column: 1 / -1;
}

.side {
  gap: var(--space-1);
  min-height: 0;
  overflow: auto;
}

/* The hints and the held pieces are equally tall, since the browser cancels a drag if the list moves at its start. */
.foot {
  min-height: 36px;
}

.report {
  display: flex;
  flex: 1;
  align-items: center;
  gap: var(--space-2);
  min-width: 0;
  min-height: var(--control-height);
  line-height: 16px;
}

.refused {
  padding: 0 var(--space-2);
  border-radius: var(--radius);
  background: var(--danger-soft);
  color: var(--danger);
  font-weight: 600;
}
</style>
