<script setup lang="ts">
import { computed } from 'vue';
import { anglesText } from '../../components/diagram/part-text.ts';
import PartChip from '../../components/diagram/PartChip.vue';
import { bareSize } from '../../composables/stock-words.ts';
import { format } from '../../composables/text.ts';
import { useWorkbench } from './workbench/workbench.ts';

const { part: position, quantity = 0 } = defineProps<{ part: number; quantity?: number }>();
const { job, unit } = useWorkbench();
const part = computed(() => job.parts[position]);
</script>

<template>
  <span class="name" :title="part.label">
    <span v-if="quantity">{{ format.number(quantity) }} ×</span>
    <PartChip :mark="part.mark" />
    <strong>{{ bareSize('cut' in part ? part.cut : part, unit) }}</strong>
    <span v-if="anglesText(part)">{{ anglesText(part) }}</span>
    <span v-if="part.label" class="label ellipsis muted">{{ part.label }}</span>
  </span>
</template>

<style scoped>
.name {
  display: inline-flex;
  align-items: center;
  gap: 5px;
  min-width: 0;
  font-size: 0.8125rem;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.label {
  max-width: 9rem;
}
</style>
