<script setup lang="ts">
import { ArrowUp, Plus, Trash2 } from '@lucide/vue';
import { computed, useId, type WritableComputedRef } from 'vue';
import { MACHINE_FIELDS, PROFILE_LIMITS, type MachineProfile } from '../../../shared/printing/machine-profile.ts';
import { UNITS } from '../../../shared/values/length.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import IconButton from '../../components/buttons/IconButton.vue';
import CheckField from '../../components/fields/CheckField.vue';
import SegmentedField from '../../components/fields/SegmentedField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import TextField from '../../components/fields/TextField.vue';
import { t } from '../../composables/text.ts';
import { csvStyleChoices } from './choices.ts';

type Column = MachineProfile['columns'][number];

const { profile } = defineProps<{ profile: MachineProfile }>();
const emit = defineEmits<{ change: [changes: Partial<MachineProfile>] }>();
const id = useId();

function setting<Name extends keyof MachineProfile>(name: Name): WritableComputedRef<MachineProfile[Name]> {
  return computed({ get: () => profile[name], set: (value) => emit('change', { [name]: value }) });
}
const columns = setting('columns');
const titles = setting('titles');
const unit = setting('unit');
const squareAngle = setting('squareAngle');
const rows = setting('rows');
const filePerMaterial = setting('filePerMaterial');
const style = computed({
  get: () => ({ separator: profile.separator, decimal: profile.decimal }),
  set: (value) => emit('change', value),
});

const fields = computed(() => MACHINE_FIELDS.map((value) => ({ value, label: t(`machine.field.${value}`) })));
const units = computed(() => [
  { value: null, label: t('machine.unit.order') },
  ...UNITS.map((value) => ({ value, label: value })),
]);
const angles = ([0, 90] as const).map((value) => ({ value, label: `${value}°` }));
const rowKinds = computed(() =>
  (['piece', 'length'] as const).map((value) => ({ value, label: t(`machine.rows.${value}`) })),
);

function edit(at: number, changes: Partial<Column>): void {
  const { field, title } = { ...columns.value[at], ...changes };
  columns.value = columns.value.with(at, { field, title: title.slice(0, PROFILE_LIMITS.title) });
}

function addColumn(): void {
  const unused = MACHINE_FIELDS.find((field) => columns.value.every((column) => column.field !== field));
  columns.value = [...columns.value, { field: unused ?? 'empty', title: '' }];
}
</script>

<template>
  <section class="stack" :aria-labelledby="id">
    <h3 :id>{{ t('machine.profile') }}</h3>
    <ol class="columns">
      <li v-for="({ field, title }, at) in columns" :key="at">
        <span class="muted">{{ at + 1 }}</span>
        <SelectField
          hide-label
          :model-value="field"
          :label="t('machine.column', { number: at + 1 })"
          :options="fields"
          @update:model-value="(field) => edit(at, { field })"
        />
        <TextField
          v-if="titles"
          hide-label
          :model-value="title"
          :label="t('machine.columnTitle', { number: at + 1 })"
          :placeholder="field === 'empty' ? '' : t(`machine.field.${field}`)"
          @update:model-value="(title) => edit(at, { title })"
        />
        <span v-else />
        <IconButton
          small
          :icon="ArrowUp"
          :label="t('machine.moveColumn', { number: at + 1 })"
          :disabled="at === 0"
          @click="columns = columns.toSpliced(at - 1, 2, columns[at], columns[at - 1])"
        />
        <IconButton
          small
          :icon="Trash2"
          :label="t('machine.removeColumn', { number: at + 1 })"
          :disabled="columns.length === 1"
          @click="columns = columns.toSpliced(at, 1)"
        />
      </li>
    </ol>
    <div class="row">
      <AppButton :icon="Plus" :disabled="columns.length === PROFILE_LIMITS.columns" @click="addColumn">
        {{ t('machine.addColumn') }}
      </AppButton>
      <CheckField v-model="titles" :label="t('machine.titles')" />
      <CheckField v-model="filePerMaterial" :label="t('machine.filePerMaterial')" />
    </div>
    <SelectField v-model="style" :label="t('machine.style')" :options="csvStyleChoices()" />
    <div class="fields">
      <SelectField v-model="unit" :label="t('machine.unit')" :options="units" />
      <SegmentedField v-model="squareAngle" :label="t('machine.squareAngle')" :options="angles" />
      <SegmentedField v-model="rows" :label="t('machine.rows')" :options="rowKinds" />
    </div>
  </section>
</template>

<style scoped>
.columns {
  display: grid;
  gap: var(--space-1);
  margin: 0;
  padding: 0;
}

li {
  display: grid;
  grid-template-columns: 1.25rem minmax(0, 1fr) minmax(0, 1fr) auto auto;
  gap: var(--space-2);
  align-items: center;
}
</style>
