<!-- What the best plan for several orders saves against cutting them one after the other. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { PlanningResult } from '../../../shared/api/planning.ts';
import { totalLengthText } from '../reports/usage-text.ts';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { format, t } from '../../composables/text.ts';
import { withPlan } from './material-choice.ts';

const { result } = defineProps<{ result: PlanningResult }>();

const materials = computed(() =>
  result.materials.map((material) => {
    const { name, apart, plan, figures: together } = withPlan(material);
    return { name, together, apart: apart ?? together, uncut: plan.uncut.length > 0 };
  }),
);

function totals(figure: 'bars' | 'price' | 'stockLength'): { together: number; apart: number; saved: number } {
  const sum = (side: 'together' | 'apart'): number =>
    materials.value.reduce((total, material) => total + (material[side][figure] ?? 0), 0);
  return { together: sum('together'), apart: sum('apart'), saved: sum('apart') - sum('together') };
}

/** A search that was stopped has not worked out what the orders would take apart. */
const compared = computed(() => result.materials.every(({ apart }) => apart));
const bars = computed(() => totals('bars'));
const saving = computed(() => {
  if (materials.value.some(({ uncut }) => uncut)) return null;
  const [money, length] = [totals('price').saved, totals('stockLength').saved];
  if (money > 0) return t('together.savesMoney', { amount: format.money(money, result.currency) });
  return money === 0 && length > 0 ? t('together.savesLength', { length: totalLengthText(length) }) : '';
});
const details = computed(() => {
  const saves =
    materials.value.length > 1 ? materials.value.filter(({ together, apart }) => together.bars !== apart.bars) : [];
  return saves.map(({ name, together, apart }) =>
    t('together.ofMaterial', { material: name, together: together.bars, apart: apart.bars }),
  );
});
</script>

<template>
  <NoticeBanner v-if="!compared" tone="neutral"
    >{{ t('together.notCompared') }} {{ t('together.keepsOrder') }}</NoticeBanner
  >
  <NoticeBanner v-else :tone="saving ? 'good' : 'neutral'">
    <strong>{{ t(bars.saved > 0 ? 'together.savesBars' : 'together.savesNoBars', bars) }}</strong>
    {{ saving ?? t('together.notComparable') }} {{ t('together.keepsOrder') }}
    <p v-if="details.length > 0" class="small">{{ details.join(' · ') }}</p>
  </NoticeBanner>
</template>
