<!-- A dialog whose form makes one call. It closes once that succeeds, and else shows why it did not. -->
<script setup lang="ts">
import { shallowRef } from 'vue';
import type { Outcome } from '../../../shared/failure.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { say, t } from '../../composables/text.ts';
import AppButton from '../buttons/AppButton.vue';
import NoticeBanner from '../notices/NoticeBanner.vue';
import { useAction } from '../../composables/use-action.ts';
import AppDialog from './AppDialog.vue';

const { submit, explain = say } = defineProps<{
  title: string;
  /** Without it, there is nothing to submit. */
  submitLabel?: string;
  submit: (actionId: string) => Promise<Outcome<unknown>>;
  explain?: (failure: Message) => string;
}>();
const emit = defineEmits<{ close: [] }>();

const { busy, run } = useAction();
const failure = shallowRef<Message | null>(null);

async function onSubmit(): Promise<void> {
  const outcome = await run(submit);
  if (outcome?.ok) emit('close');
  else if (outcome) failure.value = outcome.failure;
}
</script>

<template>
  <AppDialog :title @submit="onSubmit" @close="emit('close')">
    <slot />
    <NoticeBanner v-if="failure" tone="danger">{{ explain(failure) }}</NoticeBanner>
    <template #actions>
      <AppButton @click="emit('close')">{{ t('ui.cancel') }}</AppButton>
      <AppButton v-if="submitLabel" type="submit" variant="primary" :busy>{{ submitLabel }}</AppButton>
    </template>
  </AppDialog>
</template>
