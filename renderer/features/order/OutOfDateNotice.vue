<script setup lang="ts">
import { computed } from 'vue';
import type { Order } from '../../../shared/api/orders.ts';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { succeeded } from '../../composables/outcome.ts';
import { useAction } from '../../composables/use-action.ts';
import { t } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';

const { order, plan } = defineProps<{ order: Order; plan: StoredPlan }>();
const emit = defineEmits<{ show: [planId: number]; planAgain: [] }>();
const { busy, run } = useAction();

const laterPlan = computed(() => {
  if (plan.open || plan.hasUncut) return undefined;
  const laterRecut = order.plans.find(({ id, recut, open }) => plan.recut && recut && open && id > plan.id);
  return laterRecut ?? order.plans.find(({ id }) => id === order.planId && id !== plan.id);
});
const onlyDetails = computed(() => plan.barsCut === 0 && plan.outOfDate.every((reason) => reason === 'details'));

async function updateDetails(): Promise<void> {
  const outcome = await run((actionId) => send('plan/revise', { actionId, id: plan.id, edits: [] }));
  if (outcome && succeeded(outcome)) emit('show', outcome.value.id);
}
</script>

<template>
  <NoticeBanner tone="warning">
    <strong>{{ t('chosen.outOfDate') }}</strong>
    {{ plan.outOfDate.map((reason) => t(`outOfDate.${reason}`)).join(' ') }}
    <template v-if="order.state !== 'cancelled'" #actions>
      <AppButton v-if="laterPlan" small @click="emit('show', laterPlan.id)">{{
        t('chosen.showLater', { number: laterPlan.number })
      }}</AppButton>
      <AppButton v-else-if="onlyDetails" small :busy @click="updateDetails">{{ t('chosen.updateDetails') }}</AppButton>
      <AppButton v-else small @click="emit('planAgain')">{{ t('editor.planAgain') }}</AppButton>
    </template>
  </NoticeBanner>
</template>
