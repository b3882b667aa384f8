<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { MAX_VARIABLE_NAME, MAX_VARIABLES, type Sizing } from '../../../shared/api/parts.ts';
import type { Outcome } from '../../../shared/failure.ts';
import type { Variable } from '../../../shared/values/formula.ts';
import type { Unit } from '../../../shared/values/length.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import IconButton from '../../components/buttons/IconButton.vue';
import CountField from '../../components/fields/CountField.vue';
import LengthField from '../../components/fields/LengthField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import TextField from '../../components/fields/TextField.vue';
import FormDialog from '../../components/layout/FormDialog.vue';
import { t } from '../../composables/text.ts';

const { sizing, unit, save } = defineProps<{
  name: string;
  sizing?: Sizing;
  unit: Unit;
  save: (sizing: Sizing | null) => Promise<Outcome<unknown>>;
}>();

type TypedVariable = Omit<Variable, 'value'> & { key: symbol; value: number | null };

const newVariable = (): TypedVariable => ({ key: Symbol(), name: '', kind: 'length', value: null });
const variables = ref(
  sizing?.variables.map((variable): TypedVariable => ({ ...variable, key: Symbol() })) ?? [newVariable()],
);
const list = useTemplateRef('list');
const kinds = computed(() =>
  (['length', 'count'] as const).map((value) => ({ value, label: t(`sizes.kind.${value}`) })),
);

async function add(): Promise<void> {
  variables.value.push(newVariable());
  await nextTick();
  list.value?.querySelector<HTMLElement>('.variable:last-child input')?.focus();
}

/** A row that was left empty is no variable. */
function submit(): Promise<Outcome<unknown>> {
  const filled = variables.value
    .filter(({ name, value }) => name.trim() !== '' || value !== null)
    .map(({ name, kind, value }) => ({ name: name.trim(), kind, value: value ?? 0 }));
  return save(filled.length > 0 ? { unit, variables: filled } : null);
}
</script>

<template>
  <FormDialog :title="t('sizes.title', { name })" :submit-label="t('sizes.save')" :submit>
    <p class="small muted">{{ t('sizes.lead') }}</p>
    <div ref="list" class="stack">
      <div
        v-for="(variable, at) in variables"
        :key="variable.key"
        class="variable"
        role="group"
        :aria-label="t('sizes.name', { number: at + 1 })"
      >
        <TextField
          v-model="variable.name"
          :label="t('sizes.name', { number: at + 1 })"
          :maxlength="MAX_VARIABLE_NAME"
          :autofocus="at === 0"
        />
        <SelectField
          v-model="variable.kind"
          :label="t('sizes.kind')"
          :options="kinds"
          @update:model-value="variable.value = null"
        />
        <LengthField
          v-if="variable.kind === 'length'"
          v-model="variable.value"
          :label="t('sizes.value')"
          :unit
          allow-zero
          :optional="variable.name.trim() === ''"
        />
        <CountField
          v-else
          v-model="variable.value"
          :label="t('sizes.value')"
          allow-zero
          :optional="variable.name.trim() === ''"
        />
        <IconButton
          class="remove"
          :icon="Trash2"
          :label="t('sizes.remove', { number: at + 1 })"
          @click="variables.splice(at, 1)"
        />
      </div>
    </div>
    <div v-if="variables.length < MAX_VARIABLES">
      <AppButton small :icon="Plus" @click="add">{{ t('sizes.add') }}</AppButton>
    </div>
  </FormDialog>
</template>

<style scoped>
.variable {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) minmax(0, 1.3fr) auto;
  align-items: start;
  gap: var(--space-2);
}

.remove {
  margin-top: 1.4rem;
}
</style>
