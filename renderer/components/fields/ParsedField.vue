<script setup lang="ts" generic="Value">
import { computed, shallowRef, useTemplateRef, watch, watchPostEffect } from 'vue';
import { succeed } from '../../../shared/failure.ts';
import { registerPendingSave } from '../../composables/pending-saves.ts';
import { say } from '../../composables/text.ts';
import type { ParsedFieldProps } from './field.ts';
import FieldFrame from './FieldFrame.vue';
import type { Codec } from './value-codecs.ts';

const { codec, optional } = defineProps<ParsedFieldProps & { codec: Codec<Value>; suffix?: string | null }>();
/** Changes when the field is left or Enter is pressed, and only to what could be read. */
const value = defineModel<Value | null>({ required: true });
const input = useTemplateRef('input');

/** Null while the field shows the model, which is then never read back: an `≈` must not change it. */
const typed = shallowRef<string | null>(null);
const judged = shallowRef(false);
const text = computed({
  get: () => typed.value ?? (value.value === null ? '' : codec.show(value.value)),
  set: (newText) => (typed.value = newText),
});
const reading = computed(() => {
  if (typed.value === null && value.value !== null) return succeed(value.value);
  return optional && text.value.trim() === '' ? succeed(null) : codec.read(text.value);
});
const fault = computed(() => (reading.value.ok ? '' : say(reading.value.failure)));

function commit(): void {
  if (typed.value === null) return;
  judged.value = !reading.value.ok;
  if (!reading.value.ok) return;
  value.value = reading.value.value;
  typed.value = null;
}

function pick(picked: Value): void {
  typed.value = null;
  value.value = picked;
}

watch(value, () => (typed.value = null));
watchPostEffect(() => input.value?.setCustomValidity(fault.value));
registerPendingSave(commit, 'typing');
</script>

<template>
  <FieldFrame v-slot="{ control }" :label :hint :error="(judged && fault) || error" :hide-label>
    <div class="with-suffix" :style="{ '--suffix-letters': suffix ? suffix.length + 1.5 : 0 }">
      <input
        ref="input"
        v-model="text"
        autocomplete="off"
        spellcheck="false"
        v-bind="control"
        @blur="commit"
        @keydown.enter="commit"
        @invalid.prevent="judged = true"
      />
      <span v-if="suffix" class="small muted" aria-hidden="true">{{ suffix }}</span>
      <slot :pick />
    </div>
  </FieldFrame>
</template>

<style scoped>
.with-suffix {
  position: relative;
  display: flex;
  align-items: center;
}

input.control {
  padding-right: calc(var(--space-2) + var(--suffix-letters) * 1ch);
  font-variant-numeric: tabular-nums;
  text-align: right;
}

span {
  position: absolute;
  right: var(--space-2);
  pointer-events: none;
}
</style>
