<!-- Saves what a field commits, as a step of undo. A refused value stays in its field until it is saved or discarded. -->
<script setup lang="ts" generic="Value">
import { computed, shallowRef } from 'vue';
import type { Outcome } from '../../../shared/failure.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import AppButton from '../buttons/AppButton.vue';
import { notifyFailure } from '../../composables/outcome.ts';
import { holdScreenWhile } from '../../composables/pending-saves.ts';
import { say, t } from '../../composables/text.ts';
import { useUndo } from '../../stores/undo.ts';
import { createAutosave, useAutosave } from '../../composables/use-autosave.ts';

const { value, empty, save, show, lazy } = defineProps<{
  value: Value;
  /** What an emptied field stands for, if not null. */
  empty?: Value;
  /** `value` has changed by the time that it succeeds. An undo or redo is a `replay`, and may outlive the field. */
  save: (value: Value, replay: boolean) => Promise<Outcome<unknown>>;
  /** Words the value that another window has saved. */
  show?: (value: NonNullable<Value>) => string;
  /** For a text field, which commits each letter: saves only when it is left. */
  lazy?: boolean;
}>();
const root = shallowRef<HTMLElement>();
const draft = shallowRef<{ value: Value; before: Value } | null>(null);
const autosave = useAutosave(createAutosave(() => draft.value !== null, saveDraft));
const { failure } = autosave;
let isNew = false;

const error = computed(() => {
  if (failure.value?.code !== 'edit.stale') return failure.value && say(failure.value);
  const theirs =
    value !== draft.value?.before && (value ?? '') !== '' ? (show ?? String)(value as NonNullable<Value>) : null;
  return theirs === null ? t('rack.staleValue') : t('rack.staleValueNow', { value: theirs });
});

async function saveDraft(): Promise<Message | null> {
  const mine = draft.value;
  if (!mine) return null;
  const before = value;
  const outcome = await useUndo().history.perform(
    () => save(mine.value, false),
    () => (mine.value === before ? null : { undo: () => save(before, true), redo: () => save(mine.value, true) }),
  );
  if (draft.value !== mine) return null;
  if (outcome.ok) draft.value = null;
  else if (!root.value) notifyFailure(outcome.failure);
  return outcome.ok ? null : outcome.failure;
}

function saveIfNew(): void {
  if (isNew) useUndo().history.waitFor(autosave.retry());
  isNew = false;
}

function change(committed: Value | null): void {
  const typed = (committed ?? empty ?? null) as Value;
  if (typed === value && !draft.value) return;
  draft.value = { value: typed, before: value };
  isNew = true;
  if (!lazy) saveIfNew();
}

function settle(keepMine: boolean): void {
  root.value?.querySelector<HTMLElement>('input, select')?.focus();
  if (!keepMine) draft.value = null;
  void autosave.retry();
}

holdScreenWhile(() => Boolean(root.value?.querySelector(':invalid')));
</script>

<template>
  <div ref="root" class="saved-value" @focusout="saveIfNew" @keydown.enter="saveIfNew">
    <slot :field="{ modelValue: draft ? draft.value : value, 'onUpdate:modelValue': change }" :error />
    <div v-if="error" class="row">
      <AppButton small @click="settle(true)">{{
        t(failure?.code === 'edit.stale' ? 'rack.saveMine' : 'ui.retry')
      }}</AppButton>
      <AppButton small variant="quiet" @click="settle(false)">{{ t('rack.discardMine') }}</AppButton>
    </div>
  </div>
</template>

<style scoped>
.row {
  gap: var(--space-1);
  margin-block: var(--space-1);
}
</style>
