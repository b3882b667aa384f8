<script setup lang="ts">
import { FileText } from '@lucide/vue';
import { useRouter } from 'vue-router';
import type { Order } from '../../../shared/api/orders.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import EmptyState from '../../components/layout/EmptyState.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import { t } from '../../composables/text.ts';
import { orderRoute } from '../../components/orders/order-route.ts';
import { useQuery } from '../../stores/queries.ts';
import ChosenPlan from './ChosenPlan.vue';

const { order, planId } = defineProps<{ order: Order; planId?: number }>();

const router = useRouter();
const { data: plan, failure } = useQuery('plan/get', () => (planId ? { id: planId } : null));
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
  <LoadFailure v-else-if="failure" :failure />
  <ChosenPlan v-else-if="plan" :order :plan @show="router.push(orderRoute(order.id, 'sheet', $event))" />
</template>
