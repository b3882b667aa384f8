<!--
  One input lies over the active cell and always has the grid's focus, with the cell's text selected. So typing
  replaces that text with any keyboard or input method, and no focus is lost when rows scroll out of the page.
-->
<script setup lang="ts">
import { computed, shallowRef, useId, useTemplateRef, watchPostEffect } from 'vue';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import { registerPendingSave } from '../../composables/pending-saves.ts';
import { undoKeyOf } from '../../composables/keys.ts';
import { toneOf, type GridCell, type GridColumn, type Suggestion } from './grid.ts';
import SuggestionList from './SuggestionList.vue';

const { cell, column } = defineProps<{ cell: GridCell; column: GridColumn; label: string; helpId: string }>();
/** `key` and `clipboard` are those that are not for the text being typed. */
const emit = defineEmits<{ commit: [text: string]; key: [event: KeyboardEvent]; clipboard: [event: ClipboardEvent] }>();
const input = useTemplateRef('input');
const id = useId();

/** While `replacing`, the arrows leave the cell; while `amending`, they move in its text. */
const mode = shallowRef<'resting' | 'replacing' | 'amending'>('resting');
const typed = shallowRef('');
const highlighted = shallowRef(-1);
const suggestions = computed(() => (mode.value === 'resting' ? [] : (column.suggest?.(typed.value) ?? [])));

const note = computed(() => cell.fault ?? cell.warning);

watchPostEffect(() => {
  if (mode.value !== 'resting' || !input.value) return;
  input.value.value = cell.text;
  input.value.setSelectionRange(0, cell.text.length);
});

function amend(): void {
  if (column.kind) return;
  if (mode.value === 'resting' && input.value) {
    input.value.value = cell.text.startsWith('≈') ? (cell.exact ?? cell.text) : cell.text;
    input.value.setSelectionRange(input.value.value.length, input.value.value.length);
    typed.value = cell.fault ? cell.text : '';
    highlighted.value = -1;
  }
  mode.value = 'amending';
}

function type(): void {
  if (mode.value === 'resting') mode.value = 'replacing';
  typed.value = input.value?.value ?? '';
  highlighted.value = typed.value.trim() ? 0 : -1;
}

function commit(suggestion?: Suggestion): void {
  if (mode.value === 'resting' || !input.value) return;
  mode.value = 'resting';
  emit('commit', suggestion?.text ?? input.value.value);
  suggestion?.action?.run();
}

function press(event: KeyboardEvent): void {
  if (event.isComposing) return;
  const { key } = event;
  const vertical = key === 'ArrowDown' || key === 'ArrowUp';
  if (key === 'F2' || (key === 'ArrowDown' && event.altKey)) amend();
  else if (mode.value === 'resting') return emit('key', event);
  else if (key === 'Escape' || undoKeyOf(event)) mode.value = 'resting';
  else if (vertical && suggestions.value.length > 0) {
    const next = highlighted.value + (key === 'ArrowDown' ? 1 : -1);
    highlighted.value = Math.max(0, Math.min(next, suggestions.value.length - 1));
  } else {
    const sideways = mode.value === 'replacing' && (key === 'ArrowLeft' || key === 'ArrowRight');
    if (!vertical && !sideways && key !== 'Enter' && key !== 'Tab') return;
    commit(suggestions.value[highlighted.value]);
    return emit('key', event);
  }
  event.preventDefault();
}

function passClipboard(event: ClipboardEvent): void {
  if (mode.value === 'resting') emit('clipboard', event);
}

/** A switch to another window, as when the phone rings, leaves the cell open. */
function leave(): void {
  if (document.activeElement !== input.value) commit();
}

registerPendingSave(commit, 'typing');
defineExpose({ amend, commit, focus: () => input.value?.focus({ preventScroll: true }) });
</script>

<template>
  <div class="editor" :class="mode">
    <input
      ref="input"
      :class="{ num: column.numeric }"
      data-own-undo
      :readonly="Boolean(column.kind)"
      autocomplete="off"
      spellcheck="false"
      :maxlength="TEXT_LIMITS.label"
      :role="column.suggest && 'combobox'"
      :aria-label="label"
      :aria-invalid="Boolean(cell.fault)"
      :aria-describedby="note ? `${id}-note` : helpId"
      :aria-expanded="column.suggest && suggestions.length > 0"
      :aria-controls="suggestions.length > 0 ? id : undefined"
      :aria-activedescendant="suggestions[highlighted] && `${id}-${highlighted}`"
      @input="type"
      @keydown="press"
      @blur="leave"
      @copy="passClipboard"
      @cut="passClipboard"
      @paste="passClipboard"
    />
    <SuggestionList
      v-if="suggestions.length > 0"
      :id
      class="popup"
      :label="column.label"
      :suggestions
      :highlighted
      @pick="commit"
    />
    <p v-else-if="note" :id="`${id}-note`" class="popup note small" :class="toneOf(cell)">{{ note }}</p>
  </div>
</template>

<style scoped>
.editor {
  display: flex;
  anchor-name: --active-cell;
}

.editor:focus-within {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}

input {
  width: 100%;
  padding: 0 9px 1px var(--space-2);
  border: 0;
  outline: none;
  background: var(--surface);
  pointer-events: auto;
}

.resting input {
  opacity: 0;
  pointer-events: none;
}

.popup {
  position: fixed;
  z-index: 5;
  margin-block: 3px;
  border-radius: var(--radius);
  box-shadow: var(--shadow-floating);
  position-anchor: --active-cell;
  position-area: bottom span-right;
  position-try-fallbacks: flip-block, flip-inline;
}

.note {
  width: max-content;
  max-width: 22rem;
  padding: 6px var(--space-2);
  border: 1px solid var(--tone);
  background: var(--tone-soft);
  overflow-wrap: anywhere;
}

.editor:not(:focus-within) .popup {
  display: none;
}
</style>
