<script setup lang="ts">
import { ArrowRight, Timer } from '@lucide/vue';
import { computed, onMounted, shallowRef, useId, useTemplateRef } from 'vue';
import type { Choice, PlanningResult } from '../../../shared/api/planning.ts';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import { ROUNDINGS, setupsClaim, type Rounding } from '../../../shared/bars/plan.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import ActionBar from '../../components/layout/ActionBar.vue';
import { sum, totalsOf } from '../../components/plan/plan-totals.ts';
import { theoryText } from '../../components/plan/proof-text.ts';
import TotalsLine from '../../components/plan/TotalsLine.vue';
import UncutNotice from '../../components/plan/UncutNotice.vue';
import { focusIfNowhere } from '../../composables/focus-if-nowhere.ts';
import { holdScreenWhile } from '../../composables/pending-saves.ts';
import { t } from '../../composables/text.ts';
import { useUndo } from '../../stores/undo.ts';
import {
  choiceToSend,
  firstChoice,
  meaningOf,
  roundingsAgree,
  withChoice,
  withPlan,
  type ShownMaterial,
} from './material-choice.ts';
import MaterialRounding from './MaterialRounding.vue';
import RoundingCard from './RoundingCard.vue';

const { result, busy } = defineProps<{ runId: string; result: PlanningResult; busy: boolean }>();
const emit = defineEmits<{ use: [choices: Choice[]]; longer: []; replan: []; cancel: [] }>();
useUndo().useTemporaryHistory();
const group = useId();
const cardsElement = useTemplateRef('cardsElement');
const { materials } = result;
const choices = shallowRef(materials.map(firstChoice));

function plansUnder(rounding?: Rounding): ShownMaterial[] {
  return materials.map((material, position) => {
    const choice = choices.value[position];
    return withChoice(material, { ...choice, rounding: rounding ?? choice.rounding });
  });
}

const cheapest = materials.map((material) => withPlan(material));
const hasChoice = !materials.every(roundingsAgree);
const offered = hasChoice ? ROUNDINGS : (['best'] as const);
const cards = computed(() => offered.map((rounding) => ({ rounding, plans: plansUnder(rounding) })));
const chosen = computed(() => plansUnder());
/** Undefined where the materials have different ones. */
const commonRounding = computed(() =>
  ROUNDINGS.find((rounding) => choices.value.every((choice) => choice.rounding === rounding)),
);

/** The shelf may give every piece. */
const needsSaw = cheapest.some(({ plan }) => plan.layouts.length > 0);
const pieces = sum(
  cheapest,
  ({ job, plan, fromShelf }) => piecesIn([...job.parts, ...fromShelf]) - piecesIn(plan.uncut),
);
const mayImprove = cheapest.some(({ plan, figures }) => !plan.optimal || setupsClaim(plan, figures) === 'open');
const theory = theoryText(cheapest);

function use(): void {
  emit(
    'use',
    materials.map((material, position) => choiceToSend(material, choices.value[position])),
  );
}

// Work done by hand is in no stored plan until a plan is used, also while another card is looked at.
const hasEdits = computed(() => choices.value.some(({ edits }) => edits.size > 0));
holdScreenWhile(() => hasEdits.value && !busy, 'set-aside');

onMounted(() => focusIfNowhere(cardsElement.value?.querySelector(':checked')));
</script>

<template>
  <div class="step-body stack">
    <slot />
    <UncutNotice
      v-for="(material, position) in chosen"
      :key="position"
      :material
      :unit="result.unit"
      :currency="result.currency"
    />
    <p v-if="needsSaw" class="row muted">
      {{ hasChoice ? t('rounding.lead', { pieces, materials: materials.length }) : t('rounding.agree') }}
      <span v-if="theory" class="push-right">{{ theory }}</span>
    </p>
    <div
      v-if="needsSaw"
      ref="cardsElement"
      class="cards"
      :class="{ single: !hasChoice }"
      role="radiogroup"
      :aria-label="t('editor.rounding')"
      @keydown.enter.prevent="$event.repeat || use()"
    >
      <RoundingCard
        v-for="{ rounding, plans } in cards"
        :key="rounding"
        :rounding
        :plans
        :cheapest
        :group
        :currency="result.currency"
        :checked="rounding === commonRounding"
        @choose="choices = choices.map((choice) => ({ ...choice, rounding }))"
      />
    </div>
    <p v-if="needsSaw" class="row small muted explanation">
      <template v-if="hasChoice">{{ t(meaningOf(materials, choices)) }}</template>
      <span v-if="totalsOf(cheapest).leavesOutUnpriced" class="push-right">* {{ t('rounding.unpriced') }}</span>
    </p>
    <MaterialRounding
      v-for="(choice, position) in choices"
      :key="position"
      :model-value="choice"
      :run-id
      :result
      :position
      :may-replan="!hasEdits"
      @replan="emit('replan')"
      @update:model-value="choices = choices.with(position, $event)"
    />
  </div>
  <ActionBar>
    <p v-if="needsSaw" aria-live="polite">
      <strong>{{ t(commonRounding ? `rounding.${commonRounding}` : 'rounding.mixed') }}: </strong>
      <TotalsLine :plans="chosen" :currency="result.currency" />
    </p>
    <template #actions>
      <AppButton v-if="!hasEdits && mayImprove" :icon="Timer" @click="emit('longer')">{{
        t('rounding.longer')
      }}</AppButton>
      <AppButton variant="quiet" @click="emit('cancel')">{{ t('rounding.back') }}</AppButton>
      <AppButton variant="primary" :busy @click="use">{{ t('rounding.use') }}<ArrowRight :size="16" /></AppButton>
    </template>
  </ActionBar>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 0 var(--space-3);
}

.single {
  grid-template-columns: minmax(0, 28rem);
}

.explanation {
  margin-block: -4px;
}
</style>
