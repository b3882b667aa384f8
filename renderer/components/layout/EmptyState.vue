<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ title: string; icon?: Component }>();
</script>

<template>
  <div class="empty stack">
    <span v-if="icon" class="sign"><component :is="icon" :size="22" /></span>
    <h2>{{ title }}</h2>
    <div v-if="$slots.default" class="muted"><slot /></div>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  align-items: center;
  max-width: 32rem;
  margin: auto;
  padding: var(--space-5) var(--space-4);
  text-align: center;
}

.sign {
  display: flex;
  padding: var(--space-3);
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
}

.row {
  justify-content: center;
}
</style>
