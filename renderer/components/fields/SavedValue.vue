<!-- Saves what a field commits. A value that was refused stays in its field, with the reason, until it is saved or discarded. -->
<script setup lang="ts" generic="Value">
import { computed, shallowRef } from 'vue';
import type { Outcome } from '../../../shared/failure.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import AppButton from '../buttons/AppButton.vue';
import { notifyFailure } from '../../composables/outcome.ts';
import { holdScreenWhile, registerPendingSave } from '../../composables/pending-saves.ts';
import { useText } from '../../composables/use-text.ts';

const { value, empty, save, show, lazy } = defineProps<{
  value: Value;
  /** What an emptied field stands for, if not null. */
  empty?: Value;
  /** `value` has changed by the time that it succeeds. */
  save: (value: Value) => Promise<Outcome<unknown>>;
  /** Words the value that another window has saved. */
  show?: (value: NonNullable<Value>) => string;
  /** For a text field, which commits each letter: saves only when it is left. */
  lazy?: boolean;
}>();
const { t, say } = useText();
const root = shallowRef<HTMLElement>();
const draft = shallowRef<{ value: Value; before: Value; sent: boolean } | null>(null);
const failure = shallowRef<Message | null>(null);
let sending = Promise.resolve();

const error = computed(() => {
  if (failure.value?.code !== 'edit.stale') return failure.value && say(failure.value);
  const theirs =
    value !== draft.value?.before && (value ?? '') !== '' ? (show ?? String)(value as NonNullable<Value>) : null;
  return theirs === null ? t('rack.staleValue') : t('rack.staleValueNow', { value: theirs });
});

function discard(): void {
  draft.value = failure.value = null;
}

async function send(): Promise<void> {
  const mine = draft.value;
  if (!mine) return;
  mine.sent = true;
  const outcome = await save(mine.value);
  if (draft.value !== mine) return;
  if (outcome.ok) discard();
  else if (root.value) failure.value = outcome.failure;
  else notifyFailure(outcome.failure);
}

async function sendIfNew(): Promise<void> {
  if (draft.value && !draft.value.sent) sending = send();
  await sending;
}

function change(committed: Value | null): void {
  const typed = (committed ?? empty ?? null) as Value;
  if (typed === value && !draft.value) return;
  draft.value = { value: typed, before: value, sent: false };
  if (!lazy) void sendIfNew();
}

function settle(choice: () => unknown): void {
  root.value?.querySelector<HTMLElement>('input, select')?.focus();
  choice();
}

registerPendingSave(sendIfNew);
holdScreenWhile(() => failure.value !== null || Boolean(root.value?.querySelector(':invalid')));
</script>

<template>
  <div ref="root" class="saved-value" @focusout="sendIfNew" @keydown.enter="sendIfNew">
    <slot :field="{ modelValue: draft ? draft.value : value, 'onUpdate:modelValue': change }" :error />
    <div v-if="error" class="row">
      <AppButton small @click="settle(send)">{{
        t(failure?.code === 'edit.stale' ? 'rack.saveMine' : 'ui.retry')
      }}</AppButton>
      <AppButton small variant="quiet" @click="settle(discard)">{{ t('rack.discardMine') }}</AppButton>
    </div>
  </div>
</template>

<style scoped>
.row {
  gap: var(--space-1);
  margin-block: var(--space-1);
}
</style>
