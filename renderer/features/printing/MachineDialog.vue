<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import {
  isMeantFor,
  machineRefusal,
  materialRefusal,
  type MachineFormat,
} from '../../../shared/printing/machine-formats.ts';
import type { MachineProfile } from '../../../shared/printing/machine-profile.ts';
import CheckField from '../../components/fields/CheckField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { language, say, t } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';
import OutputButtons from './OutputButtons.vue';

/** Each of the `formats` is meant for some material of the plan. */
const { plan, formats, profile } = defineProps<{
  plan: StoredPlan;
  formats: MachineFormat[];
  profile: MachineProfile;
}>();
const emit = defineEmits<{ close: [] }>();

const format = shallowRef(formats[0]);
const unticked = shallowRef<number[]>([]);
const choice = computed(() => ({ format: format.value, profile }));
const formatChoices = computed(() => formats.map((value) => ({ value, label: t(`machine.format.${value}`) })));
const materials = computed(() =>
  plan.sheet.materials.flatMap((material, position) => {
    if (!isMeantFor(format.value, material)) return [];
    // The reason stands under the material's name, and need not repeat it.
    const refusal = materialRefusal(choice.value, { ...material, name: '' }, plan.sheet.unit);
    return [{ material, position, refusal, ticked: !refusal && !unticked.value.includes(position) }];
  }),
);
const ticked = computed(() => materials.value.filter((each) => each.ticked));
const obstacle = computed(() => {
  const together = ticked.value.map(({ material }) => material);
  return together.length > 0 ? machineRefusal(choice.value, together, plan.sheet.unit) : null;
});
const request = computed(() => ({
  planId: plan.id,
  screenLanguage: language.value,
  format: format.value,
  materials: ticked.value.map(({ position }) => position),
}));

function tick(position: number, on: boolean): void {
  unticked.value = on ? unticked.value.filter((each) => each !== position) : [...unticked.value, position];
}
</script>

<template>
  <AppDialog :title="t('machine.files')" @close="emit('close')">
    <div class="stack">
      <SelectField v-model="format" :label="t('machine.format')" :options="formatChoices" />
      <div class="stack" role="group" :aria-label="t('machine.materials')">
        <CheckField
          v-for="each in materials"
          :key="each.position"
          :model-value="each.ticked"
          :label="each.material.name"
          :hint="each.refusal ? say(each.refusal) : undefined"
          :disabled="each.refusal !== null"
          @update:model-value="(on) => tick(each.position, on)"
        />
      </div>
      <NoticeBanner v-if="obstacle" tone="warning">{{ say(obstacle) }}</NoticeBanner>
      <p class="small muted">{{ t('machine.zipHint') }} {{ t('machine.untried') }}</p>
    </div>
    <template #actions>
      <OutputButtons
        :outputs="['machine']"
        :send="(_, evenIfOutOfDate) => send('machine/export', { ...request, evenIfOutOfDate })"
        :disabled="ticked.length === 0 || obstacle !== null"
        @done="emit('close')"
      />
    </template>
  </AppDialog>
</template>
