<script setup lang="ts">
import { partLetter } from '../../../shared/values/part-letter.ts';
import { partColour } from './part-colour.ts';

defineProps<{ mark: number }>();
</script>

<template>
  <span class="chip part-colour" :style="partColour(mark)">{{ partLetter(mark) }}</span>
</template>

<style scoped>
.chip {
  display: inline-block;
  flex: none;
  min-width: 20px;
  padding: 0 3px;
  border: 1px solid var(--edge);
  border-radius: 4px;
  background: var(--fill);
  color: var(--part-text);
  font-size: 0.6875rem;
  font-weight: 600;
  line-height: 16px;
  text-align: center;
}
</style>
