<script setup lang="ts">
import { Copy, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import type { Product, ProductHead } from '../../../shared/api/products.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import PartsTable from '../parts/PartsTable.vue';
import { useSettings } from '../../stores/settings.ts';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import type { MenuItem } from '../../components/buttons/menu.ts';
import NameField from '../../components/fields/NameField.vue';
import { flushPendingSaves } from '../../composables/pending-saves.ts';
import SavedValue from '../../components/fields/SavedValue.vue';
import TextField from '../../components/fields/TextField.vue';
import { t } from '../../composables/text.ts';
import { performStep } from '../../stores/undo.ts';
import { useQuery, send, latestRevision } from '../../stores/queries.ts';

const { productId } = defineProps<{
  /** It is read only once, so give it to the component as its key too. */
  productId: number;
}>();
const emit = defineEmits<{ copy: [product: Product] }>();
const workshop = useSettings();
const id = productId;
const { data: product, failure } = useQuery('product/get', () => ({ id }));

const menu = computed<MenuItem[]>(() => [
  { label: t('products.copy'), icon: Copy, run: () => product.value && emit('copy', product.value) },
  { label: t('history.remove'), icon: Trash2, danger: true, separated: true, run: remove },
]);

async function save(changes: Partial<Pick<ProductHead, 'name' | 'note'>>, replay: boolean): Promise<Outcome<unknown>> {
  const revision = replay ? await latestRevision('product/get', id) : (product.value?.revision ?? 0);
  return send('product/save', { id, revision, changes });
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
      <ActionMenu :items="menu" :label="t('history.actionsFor', { order: product.name })" />
    </div>
    <p class="small muted">{{ t('products.lead') }}</p>
    <PartsTable :key="product.parts.id" :list="product.parts" :unit="workshop.settings.unit" :name="product.name" />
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
