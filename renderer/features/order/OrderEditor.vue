<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed, watch } from 'vue';
import { useRouter } from 'vue-router';
import type { Order, OrderFields } from '../../../shared/api/orders.ts';
import type { OrderRef } from '../../../shared/api/order-ref.ts';
import type { PlanningStart } from '../../../shared/api/planning.ts';
import type { Outcome } from '../../../shared/failure.ts';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import AppButton from '../../components/buttons/AppButton.vue';
import PageFrame from '../../components/layout/PageFrame.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import StateBadge from '../../components/notices/StateBadge.vue';
import UnsavedNotice from '../../components/notices/UnsavedNotice.vue';
import { orderRoute, planningRoute, type OrderStep } from '../../components/orders/order-route.ts';
import { orderTitle } from '../../components/orders/order-title.ts';
import OrderStateBadge from '../../components/orders/OrderStateBadge.vue';
import { namedOrders } from '../../composables/named-orders.ts';
import { t } from '../../composables/text.ts';
import { notify } from '../../composables/toasts.ts';
import { useAutosave } from '../../composables/use-autosave.ts';
import { useMenuCommand } from '../../composables/use-menu-command.ts';
import { useOpenOrder } from '../../stores/open-order.ts';
import { usePlanningRun } from '../../stores/planning-run.ts';
import { send } from '../../stores/queries.ts';
import NeedlessPieces from '../cutting/NeedlessPieces.vue';
import { useOrderActions } from '../order-list/order-actions.ts';
import RoundingView from '../planning/RoundingView.vue';
import OrderSteps from './OrderSteps.vue';
import PartsStep from './PartsStep.vue';
import SheetStep from './SheetStep.vue';

const { order, step } = defineProps<{ order: Order; step: OrderStep; planId?: number }>();
const router = useRouter();
const planningRun = usePlanningRun();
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

/** As it was when the planning began: choosing a plan ends the sharing. */
let sharers: OrderRef[] = [];

function startPlanning(): Promise<Outcome<PlanningStart>> {
  sharers = order.sharesPlanWith;
  return send('planning/start', { orderIds: [id] });
}

function showChosen(): void {
  go('sheet');
  if (sharers.length === 0) return;
  const run = (): unknown => router.push(planningRoute(sharers.map((other) => other.id)));
  notify(t('together.voided', namedOrders(sharers)), { action: { label: t('editor.planAgain'), run } });
}

function planTogether(): void {
  void router.push(planningRoute([id, ...order.sharesPlanWith.map((other) => other.id)]));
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
    <RoundingView v-else-if="step === 'rounding'" :start="startPlanning" @chosen="showChosen" @cancel="go('parts')">
      <template #above>
        <NeedlessPieces :order :plan-again="() => step === 'rounding' && planningRun.start(startPlanning)" />
        <NoticeBanner v-if="order.sharesPlanWith.length > 0" tone="warning">
          {{ t('together.replanVoids', namedOrders(order.sharesPlanWith)) }}
          <template #actions>
            <AppButton small @click="planTogether">{{ t('together.planAll') }}</AppButton>
          </template>
        </NoticeBanner>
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
