<script setup lang="ts">
import { BadgeCheck } from '@lucide/vue';
import type { ProofText } from './proof-text.ts';

defineProps<{ proof: ProofText }>();
</script>

<template>
  <span class="proof" :class="proof.proved ? 'proved' : 'muted'">
    <BadgeCheck v-if="proof.proved" :size="16" />{{ proof.text }}
  </span>
</template>

<style scoped>
.proof {
  display: inline-flex;
  gap: var(--space-1);
}

.proved {
  color: var(--good);
  font-weight: 500;
}

svg {
  margin-top: 0.15em;
}
</style>
