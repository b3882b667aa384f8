<script setup lang="ts">
import { Copy, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import type { Product, ProductHead } from '../../../shared/api/products.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import { api } from '../../transport/api.ts';
import PartsTable from '../parts/PartsTable.vue';
import { useEditHistory } from '../../composables/undo-history.ts';
import { useSettings } from '../../stores/settings.ts';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import type { MenuItem } from '../../components/buttons/menu.ts';
import NameField from '../../components/fields/NameField.vue';
import { succeeded } from '../../composables/outcome.ts';
import { flushPendingSaves } from '../../composables/pending-saves.ts';
import SavedValue from '../../components/fields/SavedValue.vue';
import TextField from '../../components/fields/TextField.vue';
import { notify } from '../../composables/toasts.ts';
import { useLoaded } from '../../composables/use-loaded.ts';
import { useText } from '../../composables/use-text.ts';

const { productId, changed } = defineProps<{
  /** Read once: give it as the key too. */
  productId: number;
  /** Not an event, since an undo comes after this component has gone. */
  changed: () => unknown;
}>();
const emit = defineEmits<{ copy: [product: Product] }>();
const { t } = useText();
const workshop = useSettings();
const id = productId;
const { value: product, failure, reload } = useLoaded(() => api['product/get']({ id }));
const { apply } = useEditHistory(() => Promise.all([reload(), changed()]));

const menu = computed<MenuItem[]>(() => [
  { label: t('products.copy'), icon: Copy, run: () => product.value && emit('copy', product.value) },
  { label: t('history.remove'), icon: Trash2, danger: true, separated: true, run: remove },
]);

function save(changes: Partial<Pick<ProductHead, 'name' | 'note'>>): Promise<Outcome<unknown>> {
  return apply(() => api['product/save']({ id, revision: product.value?.revision ?? 0, changes }));
}

async function remove(): Promise<void> {
  await flushPendingSaves();
  if (!succeeded(await api['product/remove']({ id }))) return;
  notify(t('products.removed', { name: product.value?.name ?? '' }), {
    undo: async () => succeeded(await api['product/restore']({ id })) && changed(),
  });
  changed();
}
</script>

<template>
  <LoadFailure :failure @retry="reload" />
  <template v-if="product">
    <div class="row">
      <NameField :name="product.name" :label="t('products.name')" :save="(name) => save({ name })" />
      <SavedValue v-slot="{ field, error }" class="note" :value="product.note" :save="(note) => save({ note })" lazy>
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
    <PartsTable
      :key="product.parts.id"
      :list="product.parts"
      :unit="workshop.settings.unit"
      :name="product.name"
      @saved="changed"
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
