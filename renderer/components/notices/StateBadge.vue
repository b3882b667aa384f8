<script setup lang="ts">
import type { Component } from 'vue';
import type { Tone } from './tone.ts';

const { tone = 'neutral', icon = undefined } = defineProps<{ tone?: Tone; icon?: Component }>();
</script>

<template>
  <span class="badge" :class="`tone-${tone}`">
    <component :is="icon" v-if="icon" :size="13" />
    <slot />
  </span>
</template>

<style scoped>
.badge {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: var(--space-1);
  padding: 1px var(--space-2);
  border: 1px solid color-mix(in srgb, var(--tone) 22%, transparent);
  border-radius: 1em;
  background: var(--tone-soft);
  color: var(--tone);
  font-size: var(--text-small);
  font-weight: 500;
  white-space: nowrap;
}
</style>
