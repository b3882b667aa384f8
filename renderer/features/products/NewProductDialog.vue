<script setup lang="ts">
import { ref, shallowRef } from 'vue';
import type { Product } from '../../../shared/api/products.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import { flushPendingSaves } from '../../composables/pending-saves.ts';
import TextField from '../../components/fields/TextField.vue';
import { useAction } from '../../composables/use-action.ts';
import { useText } from '../../composables/use-text.ts';
import { send } from '../../stores/queries.ts';

const { suggestedName = '', copyOf } = defineProps<{
  suggestedName?: string;
  /** The id of a part list to start from. */
  copyOf?: number;
}>();
const emit = defineEmits<{ created: [product: Product]; close: [] }>();
const { t, say } = useText();
const { busy, run } = useAction();
const name = ref(suggestedName.slice(0, TEXT_LIMITS.name));
const failure = shallowRef<Message | null>(null);

async function create(): Promise<void> {
  const outcome = await run(async (actionId) => {
    await flushPendingSaves();
    return send('product/create', { actionId, name: name.value.trim(), copyOf });
  });
  if (outcome?.ok) emit('created', outcome.value);
  else if (outcome) failure.value = outcome.failure;
}
</script>

<template>
  <AppDialog :title="t('products.new')" @submit="create" @close="emit('close')">
    <TextField
      v-model="name"
      :label="t('products.name')"
      :hint="t('products.nameHint')"
      :error="failure && say(failure)"
      :maxlength="TEXT_LIMITS.name"
      autofocus
    />
    <template #actions>
      <AppButton @click="emit('close')">{{ t('ui.cancel') }}</AppButton>
      <AppButton type="submit" variant="primary" :busy>{{ t('products.create') }}</AppButton>
    </template>
  </AppDialog>
</template>
