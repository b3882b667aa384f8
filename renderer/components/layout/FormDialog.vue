<!-- A dialog whose form makes one call. It closes once that succeeds, and else shows why it did not. -->
<script setup lang="ts">
import { shallowRef } from 'vue';
import type { Outcome } from '../../../shared/failure.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { trackSave } from '../../composables/pending-saves.ts';
import { say, t } from '../../composables/text.ts';
import AppButton from '../buttons/AppButton.vue';
import NoticeBanner from '../notices/NoticeBanner.vue';
import { useAction } from '../../composables/use-action.ts';
import AppDialog from './AppDialog.vue';

const {
  submit,
  explain = say,
  closesAtOnce,
} = defineProps<{
  title: string;
  /** Without it, there is nothing to submit. */
  submitLabel?: string;
  submit: (actionId: string) => Promise<Outcome<unknown>>;
  explain?: (failure: Message) => string;
  /** Gives the keyboard back without waiting for the answer, and opens again if that is a failure. */
  closesAtOnce?: boolean;
}>();
const emit = defineEmits<{ close: [] }>();

const { busy, run } = useAction();
const failure = shallowRef<Message | null>(null);
/** Not `busy`, which ends a moment before the dialog is removed: it would open again, and take the keys being typed. */
const isSent = shallowRef(false);

async function onSubmit(): Promise<void> {
  isSent.value = true;
  const outcome = await (closesAtOnce ? trackSave(run(submit)) : run(submit));
  if (outcome?.ok) emit('close');
  else if (outcome) [failure.value, isSent.value] = [outcome.failure, false];
}
</script>

<template>
  <AppDialog v-if="!(isSent && closesAtOnce)" :title @submit="onSubmit" @close="emit('close')">
    <slot />
    <NoticeBanner v-if="failure" tone="danger">{{ explain(failure) }}</NoticeBanner>
    <template #actions>
      <AppButton @click="emit('close')">{{ t('ui.cancel') }}</AppButton>
      <AppButton v-if="submitLabel" type="submit" variant="primary" :busy>{{ submitLabel }}</AppButton>
    </template>
  </AppDialog>
</template>
