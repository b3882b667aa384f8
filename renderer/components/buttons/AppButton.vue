<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import type { Component } from 'vue';

const {
  variant = 'plain',
  type = 'button',
  icon = undefined,
  busy,
} = defineProps<{
  variant?: 'primary' | 'plain' | 'quiet' | 'danger';
  type?: 'button' | 'submit';
  icon?: Component;
  /** Swallows clicks but keeps the focus, which `disabled` would lose. */
  busy?: boolean;
  small?: boolean;
}>();
const emit = defineEmits<{ click: [event: MouseEvent] }>();

function click(event: MouseEvent): void {
  if (busy) event.preventDefault();
  else emit('click', event);
}
</script>

<template>
  <button class="button" :class="[variant, { compact: small }]" :type :aria-disabled="busy || undefined" @click="click">
    <LoaderCircle v-if="busy" class="spinning" :size="16" />
    <component :is="icon" v-else-if="icon" :size="16" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 var(--space-3);
  border: 1px solid transparent;
  border-radius: var(--radius);
  background: none;
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
}

.compact {
  --control-height: 26px;
  padding: 0 var(--space-2);
  font-size: 0.8125rem;
}

.plain,
.danger {
  border-color: var(--line-strong);
  background-color: var(--surface);
  box-shadow: var(--shadow);
}

.danger {
  color: var(--danger);
}

.primary {
  background-color: var(--accent);
  color: var(--on-accent);
  font-weight: 600;
}

.button:enabled:hover {
  background-image: linear-gradient(var(--hover), var(--hover));
}

.primary:enabled:hover {
  background-color: var(--accent-hover);
}

.button[aria-pressed='true'] {
  background-color: var(--accent-soft);
  color: var(--accent);
}

.button:disabled {
  opacity: 0.45;
  cursor: default;
}
</style>
