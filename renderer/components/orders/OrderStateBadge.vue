<script setup lang="ts">
import { Ban, Check, ClipboardCheck, Pencil, Scissors, TriangleAlert } from '@lucide/vue';
import type { OrderState } from '../../../shared/api/orders.ts';
import StateBadge from '../notices/StateBadge.vue';
import { t } from '../../composables/text.ts';

const LOOKS = {
  draft: { tone: 'neutral', icon: Pencil },
  planned: { tone: 'info', icon: ClipboardCheck },
  'partly-cut': { tone: 'info', icon: Scissors },
  cut: { tone: 'good', icon: Check },
  cancelled: { tone: 'neutral', icon: Ban },
} as const;

defineProps<{ state: OrderState; outOfDate?: boolean }>();
</script>

<template>
  <StateBadge v-bind="LOOKS[state]">{{ t(`history.state.${state}`) }}</StateBadge>
  <StateBadge v-if="outOfDate" tone="warning" :icon="TriangleAlert">{{ t('history.outOfDate') }}</StateBadge>
</template>
