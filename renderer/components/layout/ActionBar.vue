<!-- The foot of a step: what stands so far, and the way on. -->
<script setup lang="ts">
import { ignoreSecondClick } from '../../composables/use-action.ts';
</script>

<template>
  <div class="action-bar row">
    <div class="summary row"><slot /></div>
    <div class="row push-right" @click.capture="ignoreSecondClick"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.action-bar {
  flex: none;
  padding-top: var(--space-3);
  border-top: 1px solid var(--line);
}

.summary {
  flex: 1 1 12rem;
  gap: var(--space-1) var(--space-4);
}
</style>
