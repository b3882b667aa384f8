<!-- The order and the poses of the pieces on a bar with nested mitres. On the way they need not fit. -->
<script setup lang="ts">
import { ArrowDown, ArrowUp, RotateCw } from '@lucide/vue';
import { computed, nextTick, shallowRef } from 'vue';
import { measureBar } from '../../../shared/bars/bar-geometry.ts';
import { objectionToBar, singly, turnedPiece } from '../../../shared/bars/editor/edit-bar.ts';
import { inCuttingOrder } from '../../../shared/bars/mitres/cutting-order.ts';
import { anglesOf, inRuns } from '../../../shared/bars/mitres/poses.ts';
import { mitreCutsOf } from '../../../shared/bars/mitres/saw-cuts.ts';
import type { PosedPieces } from '../../../shared/bars/plan.ts';
import type { DraftLayout } from '../../../shared/kinds/editor/draft.ts';
import { rework, type Scope } from '../../../shared/kinds/editor/rework.ts';
import type { LabelledJob } from '../../../shared/snapshot/plan-snapshot.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import IconButton from '../../components/buttons/IconButton.vue';
import BarDiagram from '../../components/diagram/BarDiagram.vue';
import { anglesText } from '../../components/diagram/part-text.ts';
import PartChip from '../../components/diagram/PartChip.vue';
import SegmentedField from '../../components/fields/SegmentedField.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { format, t } from '../../composables/text.ts';
import { focusNear } from './workbench/holding.ts';
import { useWorkbench } from './workbench/workbench.ts';

const { job, layout } = defineProps<{ job: LabelledJob; layout: DraftLayout }>();
const emit = defineEmits<{ close: [] }>();
const bench = useWorkbench();
const { unit, words } = bench;

const listed = (cuts: readonly PosedPieces[]): { key: number; piece: PosedPieces }[] =>
  singly(cuts).map((piece, key) => ({ key, piece }));
const rows = shallowRef(listed(layout.cuts));
const scope = shallowRef<Scope>('all');
const arranged = computed(() => ({ ...layout, count: 1, cuts: inRuns(rows.value.map(({ piece }) => piece)) }));
const objection = computed(() => objectionToBar(job, arranged.value));

async function move(from: number, to: number, { currentTarget }: Event): Promise<void> {
  if (!rows.value[to]) return;
  rows.value = rows.value.with(from, rows.value[to]).with(to, rows.value[from]);
  // A row that is moved in the page loses the keyboard.
  await nextTick();
  if (currentTarget instanceof HTMLElement) currentTarget.focus();
}

function turn(position: number): void {
  const { key, piece } = rows.value[position];
  rows.value = rows.value.with(position, { key, piece: turnedPiece(job, piece) ?? piece });
}

async function apply(): Promise<void> {
  if (objection.value) return;
  const count = scope.value === 'one' ? 1 : layout.count;
  const attempt = rework(job, bench.draft.value, [{ from: layout, taken: count, to: { ...arranged.value, count } }]);
  emit('close');
  await nextTick();
  const isDone = bench.apply(attempt, ({ touched }) => t('arrange.did', { number: bench.numberOf(touched[0]) }));
  if (isDone) focusNear(bench, attempt.touched[0], 0);
}
</script>

<template>
  <AppDialog
    :title="t('arrange.title', { number: bench.numberOf(layout.id) })"
    size="large"
    @submit="apply"
    @close="emit('close')"
  >
    <BarDiagram :job :bar="measureBar(job, arranged)" :unit />
    <NoticeBanner :tone="objection ? 'danger' : 'neutral'">
      <template v-if="objection">{{ words.objection(objection) }}</template>
      <template v-else
        >{{ t('nesting.cuts', { count: mitreCutsOf(job, [arranged]) }) }} · {{ words.room(arranged) }}</template
      >
    </NoticeBanner>
    <ol>
      <li v-for="({ key, piece }, position) in rows" :key class="row">
        <span class="place num muted">{{ position + 1 }}</span>
        <IconButton
          :icon="ArrowUp"
          :label="t('arrange.earlier', { place: position + 1 })"
          small
          @click="move(position, position - 1, $event)"
        />
        <IconButton
          :icon="ArrowDown"
          :label="t('arrange.later', { place: position + 1 })"
          small
          @click="move(position, position + 1, $event)"
        />
        <IconButton
          :icon="RotateCw"
          :label="t('arrange.turn', { place: position + 1 })"
          :disabled="!turnedPiece(job, piece)"
          small
          @click="turn(position)"
        />
        <PartChip :mark="job.parts[piece.part].mark" />
        <strong>{{ format.length(job.parts[piece.part].length, unit) }}</strong>
        <span>{{ anglesText(anglesOf(job.parts[piece.part], piece.pose)) }}</span>
        <span class="ellipsis muted">{{ job.parts[piece.part].label }}</span>
      </li>
    </ol>
    <SegmentedField
      v-if="layout.count > 1"
      v-model="scope"
      :label="t('arrange.scope')"
      :options="[
        { value: 'all', label: t('arrange.allBars', { count: layout.count }) },
        { value: 'one', label: t('arrange.oneBar') },
      ]"
    />
    <template #actions>
      <AppButton variant="quiet" @click="rows = listed(inCuttingOrder(job, job.stock[layout.stock], layout.cuts))">{{
        t('arrange.best')
      }}</AppButton>
      <AppButton @click="emit('close')">{{ t('ui.cancel') }}</AppButton>
      <AppButton type="submit" variant="primary" :disabled="Boolean(objection)">{{ t('arrange.apply') }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
ol {
  max-height: 40vh;
  overflow-y: auto;
}

li {
  flex-wrap: nowrap;
}

.place {
  min-width: 1.5rem;
}
</style>
