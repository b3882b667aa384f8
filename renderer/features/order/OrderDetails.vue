<script setup lang="ts">
import { toRefs, useTemplateRef } from 'vue';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import { UNITS } from '../../../shared/values/length.ts';
import DateField from '../../components/fields/DateField.vue';
import { holdScreenWhile } from '../../composables/pending-saves.ts';
import SelectField from '../../components/fields/SelectField.vue';
import TextField from '../../components/fields/TextField.vue';
import { t } from '../../composables/text.ts';
import { useOpenOrder } from '../../stores/open-order.ts';

const open = useOpenOrder();
const emit = defineEmits<{ done: [] }>();
const { number, name, customer, dueDate, unit, note } = toRefs(open.fields);
const details = useTemplateRef('details');

function pressEnter(event: KeyboardEvent): void {
  if (event.target instanceof HTMLInputElement && event.target.validity.valid) emit('done');
}

holdScreenWhile(() => Boolean(details.value?.querySelector(':invalid')));
</script>

<template>
  <div ref="details" class="details" @change="open.autosave.save" @keydown.enter.exact="pressEnter">
    <TextField
      v-model="number"
      :label="t('editor.number')"
      :hint="open.order?.numberShared ? t('editor.numberShared') : undefined"
      class="number"
      :maxlength="TEXT_LIMITS.name"
    />
    <TextField v-model="name" :label="t('editor.name')" :maxlength="TEXT_LIMITS.name" data-first-field />
    <TextField v-model="customer" :label="t('editor.customer')" :maxlength="TEXT_LIMITS.name" />
    <DateField v-model="dueDate" :label="t('editor.dueDate')" optional @update:model-value="open.autosave.save" />
    <TextField v-model="note" class="note" multiline :label="t('editor.note')" :maxlength="TEXT_LIMITS.note" />
    <SelectField v-model="unit" :label="t('editor.unit')" :options="UNITS.map((value) => ({ value, label: value }))" />
  </div>
</template>

<style scoped>
.details {
  display: grid;
  grid-template-columns: 6.5rem 1fr 1fr 9rem 1.2fr 4.5rem;
  align-items: start;
  gap: var(--space-2);
}

.details :deep(label) {
  white-space: nowrap;
}

/* A note on a narrow field runs on under its neighbours. */
.details :deep(p) {
  width: min(30rem, 42vw);
}

.number :deep(p) {
  color: var(--warning);
}

/* One line until it is entered; it then opens over what lies below, so that nothing moves. */
.note :deep(textarea) {
  height: var(--control-height);
  padding-block: 5px;
  overflow: hidden;
  resize: none;
  white-space: nowrap;
}

.note :deep(textarea:focus) {
  z-index: 4;
  height: 7rem;
  margin-bottom: calc(var(--control-height) - 7rem);
  overflow: auto;
  box-shadow: var(--shadow-floating);
  white-space: pre-wrap;
}
</style>
