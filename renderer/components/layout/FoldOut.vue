<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';

defineProps<{ title: string }>();
const open = defineModel<boolean>('open');
</script>

<template>
  <details :open @toggle="open = $event.newState === 'open'">
    <summary><ChevronRight class="arrow" :size="16" />{{ title }}</summary>
    <div v-if="open" class="folded stack"><slot /></div>
  </details>
</template>

<style scoped>
summary {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  width: fit-content;
  min-height: 28px;
  padding-right: var(--space-2);
  border-radius: var(--radius);
  font-weight: 500;
  cursor: pointer;
}

.arrow {
  color: var(--text-muted);
  transition: rotate 0.12s;
}

details[open] > summary .arrow {
  rotate: 90deg;
}

.folded {
  padding-top: var(--space-2);
}
</style>
