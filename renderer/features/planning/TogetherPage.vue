<script setup lang="ts">
import { useRouter } from 'vue-router';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import { orderTitle } from '../../components/orders/order-title.ts';
import { orderRoute } from '../../components/orders/order-route.ts';
import PageFrame from '../../components/layout/PageFrame.vue';
import { t } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';
import RoundingView from './RoundingView.vue';
import SavingNotice from './SavingNotice.vue';

defineProps<{ orderIds: number[] }>();
const router = useRouter();

const back = (): void => void router.push('/orders');
/** Replaces this address, so that going back does not plan the orders again. */
const showSheet = ({ orders }: StoredPlan): void => void router.replace(orderRoute(orders[0].id, 'sheet'));
</script>

<template>
  <PageFrame :title="t('together.title')" fill>
    <RoundingView
      :key="orderIds.join()"
      :start="() => send('planning/start', { orderIds })"
      @chosen="showSheet"
      @cancel="back"
    >
      <template #above="{ result }">
        <p class="muted">{{ result.orders.map(orderTitle).join(' · ') }}</p>
        <SavingNotice :result />
      </template>
    </RoundingView>
  </PageFrame>
</template>
