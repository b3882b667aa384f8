<script setup lang="ts">
import { shallowRef, watch } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import type { Order } from '../../../shared/api/orders.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { api } from '../../transport/api.ts';
import { useMaterials } from '../../stores/materials.ts';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import PageFrame from '../../components/layout/PageFrame.vue';
import { useText } from '../../composables/use-text.ts';
import { orderRoute, type OrderStep } from '../../components/orders/order-route.ts';
import OrderEditor from './OrderEditor.vue';

const { id, step } = defineProps<{ id: number; step?: OrderStep; planId?: number }>();
const { t } = useText();
const router = useRouter();
const materials = useMaterials();
const order = shallowRef<Order>();
const failure = shallowRef<Message | null>(null);

async function load(): Promise<void> {
  const asked = id;
  const [outcome] = await Promise.all([api['order/get']({ id }), materials.reload()]);
  if (asked !== id) return;
  failure.value = outcome.ok ? null : outcome.failure;
  order.value = outcome.ok ? outcome.value : undefined;
  if (outcome.ok && !step) await router.replace(orderRoute(id, outcome.value.planId ? 'sheet' : 'parts'));
}

watch(() => id, load, { immediate: true });
watch(
  () => step,
  () => step ?? load(),
);
</script>

<template>
  <OrderEditor v-if="step && order?.id === id" :key="id" :first="order" :step :plan-id />
  <PageFrame v-else-if="failure" :title="t('planView.order')">
    <LoadFailure :failure @retry="load" />
    <RouterLink to="/orders">{{ t('editor.allOrders') }}</RouterLink>
  </PageFrame>
</template>
