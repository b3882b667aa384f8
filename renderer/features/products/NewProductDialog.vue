<script setup lang="ts">
import { ref } from 'vue';
import type { Product } from '../../../shared/api/products.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { flushPendingSaves } from '../../composables/pending-saves.ts';
import TextField from '../../components/fields/TextField.vue';
import { t } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';
import FormDialog from '../../components/layout/FormDialog.vue';

const { suggestedName = '', copyOf } = defineProps<{
  suggestedName?: string;
  /** The id of a part list to start from. */
  copyOf?: number;
}>();
const emit = defineEmits<{ created: [product: Product] }>();
const name = ref(suggestedName.slice(0, TEXT_LIMITS.name));

async function submit(actionId: string): Promise<Outcome<Product>> {
  await flushPendingSaves();
  const outcome = await send('product/create', { actionId, name: name.value.trim(), copyOf });
  if (outcome.ok) emit('created', outcome.value);
  return outcome;
}
</script>

<template>
  <FormDialog :title="t('products.new')" :submit-label="t('products.create')" :submit>
    <TextField
      v-model="name"
      :label="t('products.name')"
      :hint="t('products.nameHint')"
      :maxlength="TEXT_LIMITS.name"
      autofocus
    />
  </FormDialog>
</template>
