<script setup lang="ts">
import { shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import type { Unit } from '../../../shared/values/length.ts';
import SegmentedField from '../../components/fields/SegmentedField.vue';
import PageFrame from '../../components/layout/PageFrame.vue';
import { orderRoute } from '../../components/orders/order-route.ts';
import { orderTitle } from '../../components/orders/order-title.ts';
import { t } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';
import RoundingView from './RoundingView.vue';
import SavingNotice from './SavingNotice.vue';

defineProps<{ orderIds: number[] }>();
const router = useRouter();
const unit = shallowRef<Unit>();

const back = (): void => void router.push('/orders');
/** Replaces this address, so that going back does not plan the orders again. */
const showSheet = ({ orders }: StoredPlan): void => void router.replace(orderRoute(orders[0].id, 'sheet'));
</script>

<template>
  <PageFrame :title="t('together.title')" fill>
    <RoundingView
      :key="[unit, ...orderIds].join()"
      :start="() => send('planning/start', { orderIds, unit })"
      @chosen="showSheet"
      @cancel="back"
    >
      <template #above="{ result }">
        <p class="muted">{{ result.orders.map(orderTitle).join(' · ') }}</p>
        <SegmentedField
          v-if="result.units.length > 1"
          :model-value="result.unit"
          :label="t('together.unit')"
          :options="result.units.map((value) => ({ value, label: value }))"
          @update:model-value="unit = $event"
        />
        <SavingNotice :result />
      </template>
    </RoundingView>
  </PageFrame>
</template>
