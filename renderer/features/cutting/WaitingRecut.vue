<!-- Points to a recut that is not yet cut, since an order opens at its main plan, which does not show it. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Order } from '../../../shared/api/orders.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { t } from '../../composables/text.ts';

const { order } = defineProps<{ order: Order }>();
defineEmits<{ show: [planId: number] }>();
const waiting = computed(() => order.plans.findLast(({ recut, open, hasUncut }) => recut && (open || hasUncut)));
</script>

<template>
  <NoticeBanner v-if="waiting" tone="neutral">
    {{ t('recut.waiting') }}
    <template #actions>
      <AppButton small @click="$emit('show', waiting.id)">{{
        t('chosen.showLater', { number: waiting.number })
      }}</AppButton>
    </template>
  </NoticeBanner>
</template>
