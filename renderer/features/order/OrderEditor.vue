<script setup lang="ts">
import { computed, watch } from 'vue';
import { useRouter } from 'vue-router';
import { storeToRefs } from 'pinia';
import type { Order, OrderFields } from '../../../shared/api/orders.ts';
import { useOrderActions } from '../order-list/order-actions.ts';
import { orderTitle } from '../../components/orders/order-title.ts';
import OrderStateBadge from '../../components/orders/OrderStateBadge.vue';
import RoundingView from '../planning/RoundingView.vue';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import AppButton from '../../components/buttons/AppButton.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import PageFrame from '../../components/layout/PageFrame.vue';
import StateBadge from '../../components/notices/StateBadge.vue';
import UnsavedNotice from '../../components/notices/UnsavedNotice.vue';
import { t } from '../../composables/text.ts';
import { orderRoute, type OrderStep } from '../../components/orders/order-route.ts';
import { useOpenOrder } from '../../stores/open-order.ts';
import { useMenuCommand } from '../../composables/use-menu-command.ts';
import { useAutosave } from '../../composables/use-autosave.ts';
import { send } from '../../stores/queries.ts';
import OrderSteps from './OrderSteps.vue';
import PartsStep from './PartsStep.vue';
import SheetStep from './SheetStep.vue';

const { order, step } = defineProps<{ order: Order; step: OrderStep; planId?: number }>();
const router = useRouter();
const openOrder = useOpenOrder();
const { fields } = openOrder;
const { replaced } = storeToRefs(openOrder);
const autosave = useAutosave(openOrder.autosave);
const { id } = order;

const currentPlan = computed(() => order.plans.find((plan) => plan.id === order.planId));
const outOfDate = computed(() => Boolean(currentPlan.value?.open && currentPlan.value.outOfDate.length > 0));
const replacedText = computed(() =>
  Object.values(replaced.value ?? {})
    .filter((value) => typeof value === 'string')
    .join(', '),
);

const { menuOf } = useOrderActions();

function go(to: OrderStep): void {
  void router.push(orderRoute(id, to));
}

function takeTheirs(theirs: Partial<OrderFields>): void {
  Object.assign(fields, theirs);
  replaced.value = null;
  void autosave.save();
}

watch(
  () => step,
  () => openOrder.refetch(),
);
useMenuCommand(['print', 'save-pdf'], () => go('sheet'));
</script>

<template>
  <PageFrame :title="orderTitle(fields)" fill>
    <template #beside>
      <OrderStateBadge :state="order.state" :out-of-date />
      <StateBadge v-if="order.archived">{{ t('editor.archived') }}</StateBadge>
    </template>
    <template #actions>
      <OrderSteps :order-id="id" :step />
      <ActionMenu :items="menuOf(order)" :label="t('editor.actions')" />
    </template>
    <UnsavedNotice :autosave />
    <NoticeBanner v-if="replaced" tone="warning">
      {{ t('editor.merged') }}
      <template v-if="replacedText">{{ t('editor.replaced', { values: replacedText }) }}</template>
      <template #actions>
        <AppButton v-if="replacedText" small @click="takeTheirs(replaced)">{{ t('editor.takeTheirs') }}</AppButton>
        <AppButton small @click="replaced = null">{{ t('ui.dismiss') }}</AppButton>
      </template>
    </NoticeBanner>
    <PartsStep v-if="step === 'parts'" :order @next="go('rounding')" />
    <RoundingView
      v-else-if="step === 'rounding'"
      :start="() => send('planning/start', { orderIds: [id] })"
      @chosen="go('sheet')"
      @cancel="go('parts')"
    >
      <template #above>
        <NoticeBanner v-if="currentPlan?.open && !outOfDate">
          {{ t('editor.hasPlan', { number: currentPlan.number, cut: currentPlan.barsCut }) }}
          <template #actions>
            <AppButton small @click="go('sheet')">
              {{ t('editor.keepPlan', { number: currentPlan.number }) }}
            </AppButton>
          </template>
        </NoticeBanner>
      </template>
    </RoundingView>
    <SheetStep v-else :order :plan-id="planId ?? order.planId ?? order.plans[0]?.id" />
  </PageFrame>
</template>
