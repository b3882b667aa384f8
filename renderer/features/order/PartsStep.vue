<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { onMounted, toRefs, useTemplateRef } from 'vue';
import type { Order } from '../../../shared/api/orders.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import CheckField from '../../components/fields/CheckField.vue';
import ActionBar from '../../components/layout/ActionBar.vue';
import { orderTitle } from '../../components/orders/order-title.ts';
import { withControl } from '../../composables/keys.ts';
import { flushTyping } from '../../composables/pending-saves.ts';
import { t } from '../../composables/text.ts';
import { useOpenOrder } from '../../stores/open-order.ts';
import EstimateButton from '../estimate/EstimateButton.vue';
import PartsTable from '../parts/PartsTable.vue';
import OrderProducts from '../products/OrderProducts.vue';
import OrderDetails from './OrderDetails.vue';

const { order } = defineProps<{ order: Order }>();
const emit = defineEmits<{ next: [] }>();
const { fields, autosave } = useOpenOrder();
const { rackFirst, useShelf } = toRefs(fields);
const body = useTemplateRef('body');
const table = useTemplateRef('table');

async function next(): Promise<void> {
  flushTyping();
  // Quick typing can be done before a material that it has asked for is stored.
  await table.value?.materialsSettled();
  const unread = body.value?.querySelector<HTMLElement>('input:invalid');
  if (unread) unread.focus();
  else if (!table.value?.showFault()) emit('next');
}

function pressEnter(event: KeyboardEvent): void {
  if (!withControl(event)) return;
  event.preventDefault();
  void next();
}

onMounted(() => {
  const isNew = order.parts.rows.length === 0 && fields.name === '';
  if (isNew) body.value?.querySelector<HTMLElement>('[data-first-field]')?.focus();
  else table.value?.focus();
});
</script>

<template>
  <div class="parts-step" @keydown.enter="pressEnter">
    <div ref="body" class="step-body stack">
      <OrderDetails @done="table?.focus()" />
      <PartsTable
        ref="table"
        :list="order.parts"
        :unit="fields.unit"
        :name="orderTitle(fields)"
        lettered
        :marks-each-row="order.marksEachRow"
        :kept-allowances="order.keptAllowances"
        :products="order.products"
      >
        <template #tools><OrderProducts :order /></template>
      </PartsTable>
    </div>
    <ActionBar @change="autosave.save">
      <CheckField v-model="rackFirst" :label="t('editor.rackFirst')" :title="t('editor.rackFirstHint')" />
      <CheckField
        v-if="order.shelfOffer > 0"
        v-model="useShelf"
        :label="t('editor.useShelf', { count: order.shelfOffer })"
      />
      <template #actions>
        <EstimateButton v-if="order.state === 'draft' || order.state === 'planned'" :of="{ order }" />
        <AppButton variant="primary" :title="t('editor.findPlanKeys')" aria-keyshortcuts="Control+Enter" @click="next">
          {{ t('editor.findPlan') }}<ArrowRight :size="16" />
        </AppButton>
      </template>
    </ActionBar>
  </div>
</template>

<style scoped>
.parts-step {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
}

.step-body {
  padding-bottom: var(--space-2);
}
</style>
