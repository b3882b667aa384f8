<!-- A heading that can be typed over, and saves itself. -->
<script setup lang="ts">
import type { Outcome } from '../../../shared/failure.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import SavedValue from './SavedValue.vue';
import TextField from './TextField.vue';

defineProps<{ name: string; label: string; save: (name: string, replay: boolean) => Promise<Outcome<unknown>> }>();
</script>

<template>
  <SavedValue
    v-slot="{ field, error }"
    class="name-field"
    :value="name"
    :save="(typed, replay) => save(typed.trim(), replay)"
    lazy
  >
    <h2 class="visually-hidden">{{ name || label }}</h2>
    <TextField v-bind="field" :error :label :placeholder="label" :maxlength="TEXT_LIMITS.name" hide-label />
  </SavedValue>
</template>

<style scoped>
.name-field {
  flex: 1;
}

.name-field :deep(.control) {
  font-size: var(--text-large);
  font-weight: 600;
}

.name-field :deep(.control:not(:hover, :focus, [aria-invalid='true'])) {
  border-color: transparent;
  background: none;
}
</style>
