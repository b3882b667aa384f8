<script setup lang="ts">
import { FileText } from '@lucide/vue';
import { shallowRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import type { Order } from '../../../shared/api/orders.ts';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { api } from '../../transport/api.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import EmptyState from '../../components/layout/EmptyState.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import { useText } from '../../composables/use-text.ts';
import ChosenPlan from './ChosenPlan.vue';
import { orderRoute } from '../../components/orders/order-route.ts';

const { order, planId } = defineProps<{ order: Order; planId?: number }>();
const emit = defineEmits<{ changed: [] }>();
const { t } = useText();
const router = useRouter();
const plan = shallowRef<StoredPlan>();
const failure = shallowRef<Message | null>(null);

async function load(): Promise<void> {
  const id = planId;
  if (!id) return;
  const outcome = await api['plan/get']({ id });
  if (id !== planId) return;
  failure.value = outcome.ok ? null : outcome.failure;
  if (outcome.ok) plan.value = outcome.value;
}

async function show(id: number): Promise<void> {
  await router.push(orderRoute(order.id, 'sheet', id));
  emit('changed');
}

// The order is read again after every change, here or in another window.
watch(() => [planId, order], load, { immediate: true });
</script>

<template>
  <EmptyState v-if="!planId" :icon="FileText" :title="t('chosen.none')">
    {{ t('chosen.noneText') }}
    <template #actions>
      <AppButton variant="primary" @click="router.push(orderRoute(order.id, 'rounding'))">{{
        t('editor.findPlan')
      }}</AppButton>
    </template>
  </EmptyState>
  <LoadFailure v-else-if="failure" :failure @retry="load" />
  <ChosenPlan v-else-if="plan" :order :plan @changed="emit('changed')" @show="show" />
</template>
