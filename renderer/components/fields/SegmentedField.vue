<script setup lang="ts" generic="Value">
import { useId } from 'vue';
import type { FieldProps, FieldOption } from './field.ts';

defineProps<Omit<FieldProps, 'error'> & { options: readonly FieldOption<Value>[] }>();
const chosen = defineModel<Value>({ required: true });
const id = useId();
</script>

<template>
  <div class="segmented-field" role="radiogroup" :aria-labelledby="id">
    <span :id class="field-label" :class="{ 'visually-hidden': hideLabel }">{{ label }}</span>
    <div class="segments">
      <label v-for="(option, position) in options" :key="position">
        <input v-model="chosen" type="radio" :name="id" :value="option.value" :disabled="option.disabled" />
        {{ option.label }}
      </label>
    </div>
    <p v-if="hint" class="small muted">{{ hint }}</p>
  </div>
</template>

<style scoped>
.segmented-field {
  position: relative;
  display: grid;
  justify-items: start;
  gap: 3px;
}

.segments {
  display: flex;
  flex-wrap: wrap;
  gap: 2px;
  padding: 2px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}

label {
  position: relative;
  padding: 0 10px;
  border-radius: 4px;
  color: var(--text-muted);
  font-weight: 500;
  line-height: calc(var(--control-height) - 6px);
  white-space: nowrap;
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: inherit;
  appearance: none;
  cursor: pointer;
}

label:has(:checked) {
  background: var(--surface-raised);
  box-shadow: 0 0 0 1px var(--line-strong);
  color: var(--text);
}

label:has(:disabled) {
  opacity: 0.45;
}
</style>
