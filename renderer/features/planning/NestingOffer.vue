<!-- For a material with angled parts and no depth: asks the depth, shows what nesting saves, and then sets it. -->
<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { NestingTrial, PlanningResult } from '../../../shared/api/planning.ts';
import { TURNINGS, type Turning } from '../../../shared/bars/job.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import LengthField from '../../components/fields/LengthField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { format, say, t } from '../../composables/text.ts';
import { useMaterials } from '../../stores/materials.ts';
import { send } from '../../stores/queries.ts';

const { runId, result, position } = defineProps<{ runId: string; result: PlanningResult; position: number }>();
const emit = defineEmits<{ taken: [] }>();
const materials = useMaterials();
const { materialId: id, name } = result.materials[position];

const isOpen = shallowRef(false);
const depth = shallowRef<number | null>(null);
const turning = shallowRef<Turning>(materials.byId.get(id)?.turning ?? 'any');
const trial = shallowRef<NestingTrial | null>(null);
const failure = shallowRef<Message | null>(null);
const busy = shallowRef(false);
// A saving holds only for the settings that it was planned with.
watch([depth, turning], () => (trial.value = failure.value = null), { flush: 'sync' });

const rows = computed(() => {
  if (!trial.value) return [];
  const sides = [trial.value.apart, trial.value.nested];
  const counted = (figure: 'bars' | 'mitreCuts' | 'uncut'): string[] =>
    sides.map((side) => format.number(side[figure]));
  return [
    { title: t('nesting.bars'), cells: counted('bars') },
    {
      title: t('rounding.price'),
      cells: sides.flatMap(({ price }) => (price === null ? [] : format.total(price, result.currency))),
    },
    { title: t('nesting.mitreCuts'), cells: counted('mitreCuts') },
    { title: t('nesting.uncut'), cells: sides.some(({ uncut }) => uncut > 0) ? counted('uncut') : [] },
  ].filter(({ cells }) => cells.length > 0);
});

const saving = computed(() => {
  if (!trial.value) return '';
  const { apart, nested } = trial.value;
  const [bars, cuts] = [apart.bars - nested.bars, apart.mitreCuts - nested.mitreCuts];
  const money = (apart.price ?? 0) - (nested.price ?? 0);
  // A plan that cuts more pieces may well take more of everything.
  if (nested.uncut !== apart.uncut)
    return nested.uncut < apart.uncut ? t('nesting.cutsMore', { count: apart.uncut - nested.uncut }) : '';
  const saved = [
    bars > 0 && t('planView.bars', { count: bars }),
    money > 0 && format.total(money, result.currency),
    cuts > 0 && t('nesting.cuts', { count: cuts }),
  ].filter(Boolean);
  return saved.length > 0 ? t('nesting.saves', { saved: saved.join(' · ') }) : '';
});

async function submit(): Promise<void> {
  if (depth.value === null || busy.value) return;
  const settings = { depth: depth.value, turning: turning.value };
  const isTaken = trial.value !== null;
  busy.value = true;
  const outcome = isTaken
    ? await send('material/save', { id, revision: materials.byId.get(id)?.revision ?? 0, changes: settings })
    : await send('planning/tryNesting', { runId, material: position, ...settings });
  busy.value = false;
  if (!outcome.ok) failure.value = outcome.failure;
  else if (!('nested' in outcome.value)) emit('taken');
  else if (settings.depth === depth.value && settings.turning === turning.value) trial.value = outcome.value;
}
</script>

<template>
  <p class="row small muted">
    {{ t('nesting.offer') }}
    <AppButton small @click="isOpen = true">{{ t('nesting.open') }}</AppButton>
  </p>
  <AppDialog v-if="isOpen" :title="t('nesting.title', { material: name })" @submit="submit" @close="isOpen = false">
    <LengthField
      v-model="depth"
      :label="t('rack.depth')"
      :hint="t('nesting.depthHint')"
      :unit="result.unit"
      side="down"
      autofocus
    />
    <SelectField
      v-model="turning"
      :label="t('rack.turning')"
      :options="TURNINGS.map((value) => ({ value, label: t('rack.choice', { choice: `turning_${value}` }) }))"
    />
    <template v-if="trial">
      <NoticeBanner :tone="saving ? 'good' : 'neutral'">{{ saving || t('nesting.savesNothing') }}</NoticeBanner>
      <table class="data-table">
        <thead>
          <tr>
            <td />
            <th class="num">{{ t('nesting.apart') }}</th>
            <th class="num">{{ t('nesting.nested') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ title, cells } in rows" :key="title">
            <th scope="row">{{ title }}</th>
            <td v-for="(cell, side) in cells" :key="side" class="num">{{ cell }}</td>
          </tr>
        </tbody>
      </table>
      <p class="small muted">{{ t('nesting.becomesSetting') }}</p>
    </template>
    <NoticeBanner v-if="failure" tone="danger">{{ say(failure) }}</NoticeBanner>
    <template #actions>
      <AppButton @click="isOpen = false">{{ t('ui.cancel') }}</AppButton>
      <AppButton type="submit" variant="primary" :busy>{{ t(trial ? 'nesting.take' : 'nesting.try') }}</AppButton>
    </template>
  </AppDialog>
</template>
