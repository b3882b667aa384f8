<script setup lang="ts">
import { BadgeCheck } from '@lucide/vue';
import type { Claim } from './plan-claim.ts';

defineProps<{ claim: Claim }>();
</script>

<template>
  <span class="claim" :class="claim.proved ? 'proved' : 'muted'">
    <BadgeCheck v-if="claim.proved" :size="16" />{{ claim.text }}
  </span>
</template>

<style scoped>
.claim {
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
