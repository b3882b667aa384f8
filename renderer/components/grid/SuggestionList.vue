<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { watch } from 'vue';
import type { Suggestion } from './grid.ts';

const { id, highlighted } = defineProps<{
  id: string;
  label: string;
  suggestions: Suggestion[];
  highlighted: number;
}>();
defineEmits<{ pick: [suggestion: Suggestion] }>();

watch(
  () => highlighted,
  () => document.getElementById(`${id}-${highlighted}`)?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <ul :id role="listbox" :aria-label="label" tabindex="-1" @mousedown.prevent>
    <li
      v-for="(suggestion, position) in suggestions"
      :id="`${id}-${position}`"
      :key="position"
      role="option"
      :class="{ action: suggestion.action }"
      :aria-selected="position === highlighted"
      @click="$emit('pick', suggestion)"
    >
      <Plus v-if="suggestion.action" :size="15" />
      {{ suggestion.action?.label ?? suggestion.text }}
    </li>
  </ul>
</template>

<style scoped>
ul {
  min-width: anchor-size(width);
  max-width: 26rem;
  max-height: 12rem;
  padding: var(--space-1);
  overflow-y: auto;
  border: 1px solid var(--line);
  background: var(--surface-raised);
  pointer-events: auto;
}

li {
  display: flex;
  align-items: center;
  gap: 6px;
  padding: var(--space-1) var(--space-2);
  border-radius: 4px;
  overflow-wrap: anywhere;
  cursor: pointer;
}

li:hover {
  background: var(--hover);
}

li[aria-selected='true'] {
  background: var(--accent-soft);
}

.action {
  color: var(--accent);
  font-weight: 500;
}
</style>
