<!-- How far the saw has got with a plan, and the buttons that book it. -->
<script setup lang="ts">
import { CalendarDays, Check, RefreshCcw, Scissors } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { CutSelection } from '../../../shared/api/cutting.ts';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import IconButton from '../../components/buttons/IconButton.vue';
import StateBadge from '../../components/notices/StateBadge.vue';
import { succeeded } from '../../composables/outcome.ts';
import { stockWordFor } from '../../composables/stock-words.ts';
import { t } from '../../composables/text.ts';
import { ignoreSecondClick, useAction } from '../../composables/use-action.ts';
import { markCut, undoCut } from '../../stores/cuts.ts';
import BookCutDialog from './BookCutDialog.vue';
import CutList from './CutList.vue';
import MaterialProgress from './MaterialProgress.vue';
import RecutDialog from './RecutDialog.vue';

const { plan } = defineProps<{
  plan: StoredPlan;
  /** The layout whose QR code was read: a position in the materials, and its number. */
  scanned?: { material: number; layout: number };
}>();
const emit = defineEmits<{ recut: [plan: StoredPlan] }>();
const dialog = ref<'recut' | 'day' | null>(null);
const { busy, run } = useAction();

const stockWord = computed(() => stockWordFor(plan.sheet.materials));
const markLabel = computed(() => t(plan.cuts.length > 0 ? 'cutting.markRest' : 'cutting.markAll'));

async function mark(only?: CutSelection): Promise<void> {
  const outcome = await run(() => markCut({ id: plan.id, only }, plan.sheet.unit));
  if (outcome) succeeded(outcome);
}

function showRecut(recut: StoredPlan): void {
  dialog.value = null;
  emit('recut', recut);
}
</script>

<template>
  <section class="stack" :aria-label="t('cutting.title')" @click.capture="ignoreSecondClick">
    <div class="row">
      <div class="words">
        <h2>
          {{
            t('cutting.progress', {
              cut: plan.barsCut + plan.sheetsCut,
              bars: plan.bars + plan.sheets,
              stock: stockWord,
            })
          }}
        </h2>
        <p v-if="plan.open" class="small muted">{{ t('cutting.lead', { stock: stockWord }) }}</p>
      </div>
      <AppButton v-if="plan.cuts.length > 0" :icon="RefreshCcw" @click="dialog = 'recut'">{{
        t('recut.open')
      }}</AppButton>
      <IconButton v-if="plan.open" :icon="CalendarDays" :label="t('cutting.otherDay')" @click="dialog = 'day'" />
      <AppButton v-if="plan.open" variant="primary" :icon="Scissors" :busy @click="mark()">
        {{ markLabel }}
      </AppButton>
      <StateBadge v-else-if="plan.materials.every(({ done }) => done)" tone="good" :icon="Check">{{
        t('cutting.done')
      }}</StateBadge>
    </div>
    <MaterialProgress
      v-for="(_, material) in plan.materials"
      :key="`${plan.id} ${material}`"
      :plan
      :position="material"
      :scanned="scanned?.material === material ? scanned.layout : undefined"
      @mark="mark({ material, layouts: $event })"
    />
    <CutList v-if="plan.cuts.length > 0" :plan @undo="undoCut" />

    <RecutDialog v-if="dialog === 'recut'" :plan @chosen="showRecut" @close="dialog = null" />
    <BookCutDialog v-else-if="dialog === 'day'" :plan :title="markLabel" @close="dialog = null" />
  </section>
</template>

<style scoped>
.words {
  flex: 1 1 16rem;
}

@media (max-width: 1000px) {
  .words {
    flex-basis: 100%;
  }
}
</style>
