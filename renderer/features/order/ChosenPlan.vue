<script setup lang="ts">
import { RefreshCw, Undo2 } from '@lucide/vue';
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import type { Order } from '../../../shared/api/orders.ts';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import type { MenuItem } from '../../components/buttons/menu.ts';
import PageTabs from '../../components/layout/PageTabs.vue';
import { orderRoute, planningRoute } from '../../components/orders/order-route.ts';
import MaterialPlan from '../../components/plan/MaterialPlan.vue';
import UncutNotice from '../../components/plan/UncutNotice.vue';
import { t } from '../../composables/text.ts';
import { useKeptTab } from '../../composables/use-kept-tab.ts';
import { useMenuCommand } from '../../composables/use-menu-command.ts';
import { send } from '../../stores/queries.ts';
import { performStep } from '../../stores/undo.ts';
import CuttingPanel from '../cutting/CuttingPanel.vue';
import RecutPlanning from '../cutting/RecutPlanning.vue';
import WaitingRecut from '../cutting/WaitingRecut.vue';
import EditStoredPlan from '../plan-editor/EditStoredPlan.vue';
import { isEditable } from '../plan-editor/is-editable.ts';
import PaperPanel from '../printing/PaperPanel.vue';
import OutOfDateNotice from './OutOfDateNotice.vue';
import PlanSummaryLine from './PlanSummaryLine.vue';

const TABS = ['paper', 'layouts', 'cutting'] as const;

const { order, plan } = defineProps<{ order: Order; plan: StoredPlan }>();
const emit = defineEmits<{ show: [planId: number] }>();
const router = useRouter();
const tab = useKeptTab(TABS);
const paper = useTemplateRef('paper');
const editedMaterial = shallowRef<number | null>(null);
const replanningRecut = shallowRef(false);

const sheet = computed(() => plan.sheet);
const isWithdrawable = computed(() => plan.cuts.length === 0 && !plan.outOfDate.includes('replaced'));

const menu = computed<MenuItem[]>(() => [
  {
    label: t('editor.planAgain'),
    icon: RefreshCw,
    disabled: order.state === 'cancelled',
    run: planAgain,
  },
  { label: t('chosen.withdraw'), icon: Undo2, disabled: !isWithdrawable.value, run: withdraw },
]);

function planAgain(): void {
  if (plan.recut) replanningRecut.value = true;
  // The orders of a shared plan are planned together again, or the others would be left without a plan.
  else if (!plan.outOfDate.includes('replaced') && plan.openOrderIds.some((id) => id !== order.id))
    void router.push(planningRoute(plan.openOrderIds));
  else void router.push(orderRoute(order.id, 'rounding'));
}

function withdraw(): Promise<boolean> {
  const { id, number } = plan;
  return performStep({
    redo: () => send('plan/withdraw', { id, withdrawn: true }),
    undo: () => send('plan/withdraw', { id, withdrawn: false }),
    doneText: t('chosen.withdrawn', { number }),
  });
}

/** A recut of a shared plan belongs to the orders whose pieces it has, which this one need not be among. */
function showRevised({ id, orders }: StoredPlan): void {
  editedMaterial.value = null;
  replanningRecut.value = false;
  if (orders.some((own) => own.id === order.id)) emit('show', id);
  else void router.push(orderRoute(orders[0].id, 'sheet', id));
}

// A plan with nothing to cut is there for its purchase list.
watch(
  () => !plan.open && plan.cuts.length === 0 && plan.bars + plan.sheets === 0,
  (cutsNothing) => cutsNothing && (tab.value = 'cutting'),
  { immediate: true },
);

useMenuCommand(['print', 'save-pdf'], async (command) => {
  tab.value = 'paper';
  // A tab's content is mounted a tick after the tab is chosen.
  await nextTick();
  await nextTick();
  void (command === 'print' ? paper.value?.print() : paper.value?.savePdf());
});
</script>

<template>
  <OutOfDateNotice v-if="plan.outOfDate.length > 0" :order :plan @show="emit('show', $event)" @plan-again="planAgain" />
  <WaitingRecut v-else-if="!plan.recut" :order @show="emit('show', $event)" />
  <PlanSummaryLine :order :plan @show="emit('show', $event)" />
  <PageTabs
    v-model="tab"
    class="tabs"
    :label="t('editor.sheet')"
    :options="TABS.map((value) => ({ value, label: t(`chosen.tab.${value}`) }))"
  >
    <template #beside><ActionMenu :items="menu" :text="t('chosen.actions')" small /></template>
    <PaperPanel v-if="tab === 'paper'" ref="paper" :plan />
    <div v-else-if="tab === 'layouts'" :key="plan.id" class="step-body stack">
      <template v-for="(material, position) in sheet.materials" :key="position">
        <UncutNotice :material :unit="sheet.unit" :currency="sheet.currency" />
        <MaterialPlan
          :material
          :orders="sheet.orders"
          :unit="sheet.unit"
          :currency="sheet.currency"
          :with-totals="sheet.materials.length > 1"
          :editable="isEditable(plan)"
          @edit="editedMaterial = position"
        />
      </template>
    </div>
    <div v-else class="step-body stack">
      <CuttingPanel :order :plan @plan-again="planAgain" @recut="showRevised" />
    </div>
  </PageTabs>
  <RecutPlanning
    v-if="replanningRecut"
    :start="() => send('planning/restartRecut', { planId: plan.id })"
    @chosen="showRevised"
    @close="replanningRecut = false"
  />
  <EditStoredPlan
    v-if="editedMaterial !== null"
    :plan
    :material="editedMaterial"
    @revised="showRevised"
    @close="editedMaterial = null"
  />
</template>

<style scoped>
.tabs {
  flex: 1 0 18rem;
  margin-top: calc(-1 * var(--space-2));
}
</style>
