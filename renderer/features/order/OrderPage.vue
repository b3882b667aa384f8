<script setup lang="ts">
import { watch, watchEffect, onScopeDispose } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import { storeToRefs } from 'pinia';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import PageFrame from '../../components/layout/PageFrame.vue';
import { t } from '../../composables/text.ts';
import { orderRoute, type OrderStep } from '../../components/orders/order-route.ts';
import { useOpenOrder } from '../../stores/open-order.ts';
import OrderEditor from './OrderEditor.vue';

const { id, step } = defineProps<{ id: number; step?: OrderStep; planId?: number }>();
const router = useRouter();
const openOrder = useOpenOrder();
const { order, failure } = storeToRefs(openOrder);

watch(() => id, openOrder.open, { immediate: true });
watchEffect(() => {
  if (!step && order.value?.id === id) void router.replace(orderRoute(id, order.value.planId ? 'sheet' : 'parts'));
});
onScopeDispose(() => openOrder.open(null));
</script>

<template>
  <OrderEditor v-if="step && order?.id === id" :key="id" :order :step :plan-id />
  <PageFrame v-else-if="failure" :title="t('planView.order')">
    <LoadFailure :failure />
    <RouterLink to="/orders">{{ t('editor.allOrders') }}</RouterLink>
  </PageFrame>
</template>
