<script setup lang="ts">
defineProps<{ path: string }>();
</script>

<template>
  <code>{{ path }}</code>
</template>

<style scoped>
code {
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius);
  background: var(--surface-sunken);
  font-size: 0.8125rem;
  overflow-wrap: anywhere;
  user-select: all;
}
</style>
