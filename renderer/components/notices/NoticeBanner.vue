<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue';
import type { Tone } from './tone.ts';

const ICONS = { neutral: Info, info: Info, good: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

const { tone = 'info' } = defineProps<{ tone?: Tone }>();
</script>

<template>
  <div class="notice" :class="`tone-${tone}`" :role="tone === 'danger' ? 'alert' : 'status'">
    <div class="message">
      <component :is="ICONS[tone]" class="sign" :size="18" />
      <div class="words"><slot /></div>
    </div>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-3);
  border: 1px solid color-mix(in srgb, var(--tone) 30%, transparent);
  border-radius: var(--radius);
  background: var(--tone-soft);
}

.message {
  display: flex;
  flex: 1 1 16rem;
  gap: var(--space-2);
  min-width: 0;
}

.sign {
  margin-top: 1px;
  color: var(--tone);
}

.words {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}
</style>
