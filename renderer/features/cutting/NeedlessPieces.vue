<!-- Pieces that were cut before the order was changed can be stock for its new plan. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Order } from '../../../shared/api/orders.ts';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { t } from '../../composables/text.ts';
import { useRack } from '../../stores/rack.ts';

const { order } = defineProps<{
  order: Order;
  /** Also called by an undo, when this banner is long gone. */
  planAgain: () => void;
}>();
const square = computed(() => order.needless.filter(({ isSquare }) => isSquare).map(({ stockId }) => stockId));
</script>

<template>
  <NoticeBanner v-if="order.needless.length > 0" tone="neutral">
    {{ t('cutting.needless', { count: piecesIn(order.needless) }) }}
    <template v-if="square.length > 0" #actions>
      <AppButton small @click="useRack().useAsOffcuts(square, planAgain)">{{ t('cutting.useAsOffcuts') }}</AppButton>
    </template>
  </NoticeBanner>
</template>
