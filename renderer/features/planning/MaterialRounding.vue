<script setup lang="ts">
import { RotateCcw } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import type { PlanningResult } from '../../../shared/api/planning.ts';
import { hasSlantedEnds, measurableLength } from '../../../shared/bars/measurable-length.ts';
import { ROUNDINGS, type Plan } from '../../../shared/bars/plan.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import type { FieldOption } from '../../components/fields/field.ts';
import SegmentedField from '../../components/fields/SegmentedField.vue';
import MaterialPlan from '../../components/plan/MaterialPlan.vue';
import { totalsOf } from '../../components/plan/plan-totals.ts';
import { excessText } from '../../components/plan/proof-text.ts';
import { stockCountText } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { useUndo } from '../../stores/undo.ts';
import EditRunPlan from '../plan-editor/EditRunPlan.vue';
import { longOffcutOf, roundingsAgree, withChoice, withEdit, withPlan, type PlanChoice } from './material-choice.ts';
import NestingOffer from './NestingOffer.vue';

const { result, position } = defineProps<{
  runId: string;
  result: PlanningResult;
  position: number;
  /** Planning again would lose nothing that was done by hand. */
  mayReplan: boolean;
}>();
defineEmits<{ replan: [] }>();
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

const longOffcut = computed(() => longOffcutOf(material.value));
const mayNest = computed(() => {
  const { kind, job } = material.value;
  return kind === 'bars' && !job.saw.depth && hasSlantedEnds(job.parts);
});

const tradeOffs = computed((): FieldOption<PlanChoice['tradeOff']>[] => {
  const cheapest = withPlan(material.value);
  const offers = material.value.solution.tradeOffs.map((tradeOff, value) => {
    const dearer = withPlan(material.value, tradeOff);
    const excess = excessText([dearer], [cheapest], result.currency) ?? t('claim.moreNewBars');
    const count = cheapest.figures.setups - dearer.figures.setups;
    return { value, label: t('rounding.tradeOff', { excess, count }) };
  });
  if (!longOffcut.value) return [{ value: null, label: t('rounding.cheapest') }, ...offers];
  const { offcut, moreSetups, isFree } = longOffcut.value;
  const slanted = hasSlantedEnds(material.value.job.parts);
  const length = format.lengthWithUnit(slanted ? measurableLength(offcut, result.unit, 'down') : offcut, result.unit);
  return [
    { value: null, label: t('rounding.cheapestIn', { count: cheapest.figures.setups }) },
    { value: 'longOffcut', label: t('rounding.longOffcut', { length, more: isFree ? 0 : moreSetups }) },
    ...offers,
  ];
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
      :label="t(longOffcut ? 'rounding.whatMatters' : 'rounding.tradeOffs')"
      :options="tradeOffs"
      @update:model-value="choice = { ...choice, tradeOff: $event }"
    />
    <NestingOffer v-if="mayNest && mayReplan" :run-id :result :position @taken="$emit('replan')" />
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
