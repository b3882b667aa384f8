<!-- A booking that needs more than a click: only some bars of a layout, or on another day. -->
<script setup lang="ts">
import { shallowRef } from 'vue';
import type { CutSelection } from '../../../shared/api/cutting.ts';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import { fail, type Outcome } from '../../../shared/failure.ts';
import CountField from '../../components/fields/CountField.vue';
import DateField from '../../components/fields/DateField.vue';
import FormDialog from '../../components/layout/FormDialog.vue';
import type { StockWord } from '../../composables/stock-words.ts';
import { t } from '../../composables/text.ts';
import { markCut } from '../../stores/cuts.ts';

const { plan, setup } = defineProps<{
  plan: StoredPlan;
  title: string;
  /** Without it, all that is left of the plan is booked. */
  setup?: { only: CutSelection; bars: number; cut: number; stock: StockWord };
}>();
const upTo = shallowRef<number | null>(null);
const day = shallowRef<string | null>(null);

async function submit(): Promise<Outcome<unknown>> {
  const total = upTo.value ?? 0;
  if (setup && total <= setup.cut) return fail('cutting.tooFew', { count: setup.cut });
  const only = setup && { ...setup.only, upTo: total };
  return markCut({ id: plan.id, only, day: day.value ?? undefined }, plan.sheet.unit);
}
</script>

<template>
  <FormDialog :title :submit-label="t('cutting.mark')" :submit>
    <CountField
      v-if="setup"
      v-model="upTo"
      :label="t('cutting.cutSoFar', { stock: setup.stock })"
      :hint="t('cutting.progress', { cut: setup.cut, bars: setup.bars, stock: setup.stock })"
      :most="setup.bars"
      autofocus
    />
    <DateField v-model="day" :label="t('cutting.day')" :hint="t('cutting.dayHint')" optional :autofocus="!setup" />
  </FormDialog>
</template>
