<script setup lang="ts">
import { RotateCcw } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import type { PlanningResult } from '../../../shared/api/planning.ts';
import { ROUNDINGS, type Plan } from '../../../shared/bars/plan.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import SegmentedField from '../../components/fields/SegmentedField.vue';
import MaterialPlan from '../../components/plan/MaterialPlan.vue';
import { totalsOf } from '../../components/plan/plan-totals.ts';
import { excessText } from '../../components/plan/proof-text.ts';
import { stockCountText } from '../../composables/stock-words.ts';
import { t } from '../../composables/text.ts';
import { useUndo } from '../../stores/undo.ts';
import EditRunPlan from '../plan-editor/EditRunPlan.vue';
import { roundingsAgree, withChoice, withEdit, withPlan, type PlanChoice } from './material-choice.ts';

const { result, position } = defineProps<{ runId: string; result: PlanningResult; position: number }>();
const choice = defineModel<PlanChoice>({ required: true });
const editing = shallowRef(false);

const material = computed(() => result.materials[position]);
const shown = computed(() => withChoice(material.value, choice.value));
const plan = computed(() => shown.value.plan);
const isOneOfSeveral = computed(() => result.materials.length > 1);

const offersRoundings = computed(() => isOneOfSeveral.value && !roundingsAgree(material.value));

const roundings = computed(() =>
  ROUNDINGS.map((rounding) => {
    const totals = totalsOf([withChoice(material.value, { ...choice.value, rounding })]);
    return { value: rounding, label: `${t(`rounding.${rounding}`)} · ${stockCountText(totals)}` };
  }),
);

const tradeOffs = computed(() => {
  const cheapest = withPlan(material.value);
  const offers = material.value.solution.tradeOffs.map((tradeOff, value) => {
    const dearer = withPlan(material.value, tradeOff);
    const excess = excessText([dearer], [cheapest], result.currency) ?? t('claim.moreNewBars');
    const count = cheapest.figures.setups - dearer.figures.setups;
    return { value, label: t('rounding.tradeOff', { excess, count }) };
  });
  return [{ value: null, label: t('rounding.cheapest') }, ...offers];
});
const offersTradeOffs = computed(() => choice.value.rounding === 'best' && tradeOffs.value.length > 1);

/** Without a plan, the edit is dropped. */
function setEdit(edited?: Plan): void {
  const [before, after] = [choice.value, withEdit(material.value, choice.value, edited)];
  choice.value = after;
  editing.value = false;
  useUndo().history.record({
    undo: () => void (choice.value = before),
    redo: () => void (choice.value = after),
    doneText: edited ? undefined : t('rounding.editDropped'),
  });
}
</script>

<template>
  <MaterialPlan
    :material="shown"
    :orders="result.orders"
    :unit="result.unit"
    :currency="result.currency"
    :seconds="material.solution.seconds"
    :with-totals="isOneOfSeveral"
    editable
    @edit="editing = true"
  >
    <template #actions>
      <AppButton v-if="plan.edited" small variant="quiet" :icon="RotateCcw" @click="setEdit()">{{
        t('rounding.dropEdit')
      }}</AppButton>
    </template>
    <SegmentedField
      v-if="offersRoundings"
      :model-value="choice.rounding"
      :label="t('rounding.of', { material: material.name })"
      hide-label
      :options="roundings"
      @update:model-value="choice = { ...choice, rounding: $event }"
    />
    <SegmentedField
      v-if="offersTradeOffs"
      class="trade-offs"
      :model-value="choice.tradeOff"
      :label="t('rounding.tradeOffs')"
      :options="tradeOffs"
      @update:model-value="choice = { ...choice, tradeOff: $event }"
    />
    <EditRunPlan v-if="editing" :run-id :result :material="position" :plan @done="setEdit" @close="editing = false" />
  </MaterialPlan>
</template>

<style scoped>
.segmented-field.trade-offs {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  column-gap: var(--space-2);
}
</style>
