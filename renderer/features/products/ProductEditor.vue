<script setup lang="ts">
import { Copy, Ruler, Trash2 } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import type { CallInput } from '../../../shared/api/contract.ts';
import type { Sizing } from '../../../shared/api/parts.ts';
import type { Product } from '../../../shared/api/products.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import AppButton from '../../components/buttons/AppButton.vue';
import type { MenuItem } from '../../components/buttons/menu.ts';
import NameField from '../../components/fields/NameField.vue';
import SavedValue from '../../components/fields/SavedValue.vue';
import TextField from '../../components/fields/TextField.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import { flushPendingSaves } from '../../composables/pending-saves.ts';
import { format, t } from '../../composables/text.ts';
import { latestRevision, send, useQuery } from '../../stores/queries.ts';
import { useSettings } from '../../stores/settings.ts';
import { performStep, useUndo } from '../../stores/undo.ts';
import EstimateButton from '../estimate/EstimateButton.vue';
import PartsTable from '../parts/PartsTable.vue';
import VariablesDialog from './VariablesDialog.vue';

const { productId } = defineProps<{
  /** It is read only once, so give it to the component as its key too. */
  productId: number;
}>();
const emit = defineEmits<{ copy: [product: Product] }>();
const workshop = useSettings();
const id = productId;
const { data: product, failure } = useQuery('product/get', () => ({ id }));

const editsVariables = shallowRef(false);

/** Formulas keep the unit that they were written in. */
const unit = computed(() => product.value?.parts.sizing?.unit ?? workshop.settings.unit);
const usualValues = computed(() =>
  product.value?.parts.sizing?.variables
    .map(({ name, kind, value }) => `${name} = ${kind === 'length' ? format.lengthWithUnit(value, unit.value) : value}`)
    .join(', '),
);

const menu = computed<MenuItem[]>(() => [
  { label: t('products.copy'), icon: Copy, run: () => product.value && emit('copy', product.value) },
  { label: t('history.remove'), icon: Trash2, danger: true, separated: true, run: remove },
]);

async function save(changes: CallInput<'product/save'>['changes'], replay: boolean): Promise<Outcome<unknown>> {
  const revision = replay ? await latestRevision('product/get', id) : (product.value?.revision ?? 0);
  return send('product/save', { id, revision, changes });
}

function saveSizing(sizing: Sizing | null): Promise<Outcome<unknown>> {
  const before = product.value?.parts.sizing ?? null;
  return useUndo().history.perform(
    () => save({ sizing }, false),
    () => ({ undo: () => save({ sizing: before }, true), redo: () => save({ sizing }, true) }),
  );
}

async function remove(): Promise<void> {
  await flushPendingSaves();
  await performStep({
    redo: () => send('product/remove', { id }),
    undo: () => send('product/restore', { id }),
    doneText: t('products.removed', { name: product.value?.name ?? '' }),
  });
}
</script>

<template>
  <LoadFailure :failure />
  <template v-if="product">
    <div class="row">
      <NameField :name="product.name" :label="t('products.name')" :save="(name, replay) => save({ name }, replay)" />
      <SavedValue
        v-slot="{ field, error }"
        class="note"
        :value="product.note"
        :save="(note, replay) => save({ note }, replay)"
        lazy
      >
        <TextField
          v-bind="field"
          :error
          :label="t('rack.note')"
          :placeholder="t('rack.note')"
          :maxlength="TEXT_LIMITS.note"
          hide-label
        />
      </SavedValue>
      <EstimateButton :of="{ product }" />
      <ActionMenu :items="menu" :label="t('history.actionsFor', { order: product.name })" />
    </div>
    <p class="small muted">{{ t('products.lead') }} {{ usualValues && t('sizes.usual', { values: usualValues }) }}</p>
    <PartsTable :key="product.parts.id" :list="product.parts" :unit :name="product.name">
      <template #tools>
        <AppButton variant="quiet" small :icon="Ruler" @click="editsVariables = true">{{
          t('sizes.variables')
        }}</AppButton>
      </template>
    </PartsTable>
    <VariablesDialog
      v-if="editsVariables"
      :name="product.name"
      :sizing="product.parts.sizing"
      :unit
      :save="saveSizing"
      @close="editsVariables = false"
    />
  </template>
</template>

<style scoped>
.row {
  align-items: start;
}

.note {
  flex: 1;
}
</style>
