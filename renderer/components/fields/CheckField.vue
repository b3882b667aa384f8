<script setup lang="ts">
import { useId } from 'vue';
import type { FieldProps } from './field.ts';

defineProps<Omit<FieldProps, 'error'> & { disabled?: boolean }>();
const checked = defineModel<boolean>({ required: true });
const id = useId();
</script>

<template>
  <div class="check-field">
    <input :id v-model="checked" type="checkbox" :disabled :aria-describedby="hint && `${id}-hint`" />
    <label :for="id" :class="{ 'visually-hidden': hideLabel, muted: disabled }">{{ label }}</label>
    <p v-if="hint" :id="`${id}-hint`" class="small muted">{{ hint }}</p>
  </div>
</template>

<style scoped>
.check-field {
  position: relative;
  display: grid;
  grid-template-columns: auto 1fr;
  align-content: center;
}

input {
  width: 16px;
  height: 16px;
  margin: 2px 0;
}

label,
p {
  grid-column: 2;
  padding-left: var(--space-2);
}
</style>
