<script setup lang="ts">
import { X } from '@lucide/vue';
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue';
import IconButton from '../buttons/IconButton.vue';
import { openDialogs } from '../../composables/open-dialogs.ts';
import { flushTyping } from '../../composables/pending-saves.ts';
import { t } from '../../composables/text.ts';

const { size = 'small' } = defineProps<{ title: string; size?: 'small' | 'medium' | 'large' | 'full' }>();
/** `submit` comes from a button of type submit or from Enter, and only when no field shows an error. */
const emit = defineEmits<{ close: []; submit: [] }>();
const dialog = useTemplateRef('dialog');
const titleId = useId();

function submit(event: Event): void {
  flushTyping();
  const form = event.target as HTMLFormElement;
  if (form.checkValidity()) emit('submit');
  else form.querySelector<HTMLElement>('input:invalid')?.focus();
}

/** A browser closes a dialog on a second Escape, asked or not. Only its owner may, by removing it. */
function reopen(): void {
  if (dialog.value?.isConnected) dialog.value.showModal();
}

/** Chromium gives a field its focus back without the caret, and drops what is then typed. */
function restoreCaret(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return;
  if (field.selectionStart !== null) field.setSelectionRange(field.selectionStart, field.selectionEnd);
}

onMounted(() => {
  if (!dialog.value) return;
  dialog.value.showModal();
  openDialogs.push(dialog.value);
});

onBeforeUnmount(() => {
  if (!dialog.value) return;
  openDialogs.splice(openDialogs.indexOf(dialog.value), 1);
  // Closing gives the focus back to where it was; removing alone does not.
  dialog.value.close();
  restoreCaret();
});
</script>

<template>
  <Teleport to="body">
    <dialog
      ref="dialog"
      :class="`size-${size}`"
      :aria-labelledby="titleId"
      @cancel.self.prevent="emit('close')"
      @close.self="reopen"
    >
      <form novalidate @submit.prevent.self="submit">
        <h2 :id="titleId">{{ title }}</h2>
        <div class="body stack"><slot /></div>
        <div v-if="$slots.actions" class="actions row"><slot name="actions" /></div>
        <IconButton class="close" :icon="X" :label="t('ui.close')" @click="emit('close')" />
      </form>
    </dialog>
  </Teleport>
</template>

<style scoped>
dialog {
  width: var(--dialog-width);
  max-width: calc(100vw - 2 * var(--space-3));
  max-height: calc(100vh - 2 * var(--space-3));
  padding: 0;
  overflow: visible;
  border: 1px solid var(--line);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow-floating);
  color: inherit;
}

dialog[open] {
  display: flex;
}

dialog::backdrop {
  background: var(--backdrop);
}

.size-small {
  --dialog-width: 30rem;
}

.size-medium {
  --dialog-width: 44rem;
}

.size-large {
  --dialog-width: 64rem;
}

.size-full {
  --dialog-width: 100vw;
  height: 100vh;
}

form {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}

h2 {
  padding: var(--space-4) 52px var(--space-2) var(--space-4);
  overflow-wrap: anywhere;
}

.body {
  --bleed: var(--space-4);
  position: relative;
  flex: 1 1 auto;
  min-height: 0;
  padding: var(--space-1) var(--space-4) var(--space-4);
  overflow: auto;
}

.actions {
  justify-content: flex-end;
  padding: var(--space-3) var(--space-4);
  border-top: 1px solid var(--line);
}

.close {
  position: absolute;
  top: var(--space-3);
  right: var(--space-3);
}
</style>
