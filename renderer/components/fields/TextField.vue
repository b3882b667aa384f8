<script setup lang="ts">
import type { FieldProps } from './field.ts';
import FieldFrame from './FieldFrame.vue';

const { type = 'text' } = defineProps<FieldProps & { type?: 'text' | 'search'; multiline?: boolean }>();
const text = defineModel<string>({ required: true });
</script>

<template>
  <FieldFrame v-slot="{ control }" :label :hint :error :hide-label>
    <textarea v-if="multiline" v-model="text" rows="3" v-bind="control" />
    <input v-else v-model="text" :type autocomplete="off" v-bind="control" />
  </FieldFrame>
</template>

<style scoped>
textarea {
  resize: vertical;
}

input {
  height: var(--control-height);
}
</style>
