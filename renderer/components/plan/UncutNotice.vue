<script setup lang="ts">
import { computed } from 'vue';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import type { MaterialSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { roundUpLength, UNIT_LENGTH, type Unit } from '../../../shared/values/length.ts';
import { sizeWithUnit, stockWordFor } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { useShownCount } from '../../composables/use-shown-count.ts';
import AppButton from '../buttons/AppButton.vue';
import PartChip from '../diagram/PartChip.vue';
import NoticeBanner from '../notices/NoticeBanner.vue';
import type { JobPlan } from './plan-totals.ts';
import { barsToBuy } from './rack-after-plan.ts';

const PARTS_AT_FIRST = 6;

const { material, unit } = defineProps<{
  material: JobPlan & Pick<MaterialSnapshot, 'name' | 'shortage'>;
  unit: Unit;
  currency: string | null;
}>();
const uncut = computed(() => material.plan.uncut);
const parts = computed(() => material.job.parts);
const toBuy = computed(() => barsToBuy(material, material.shortage));
const stock = computed(() => stockWordFor([material]));
const largerSize = computed(() => {
  const { longerBar, width } = material.shortage ?? {};
  if (!longerBar) return '';
  return sizeWithUnit({ length: roundUpLength(longerBar, unit), width: width && roundUpLength(width, unit) }, unit);
});
/** From 10 m on in whole metres, rounded down so that "at least" stays true. */
const shortBy = computed(() => {
  const length = material.plan.shortBy ?? 0;
  const metres = Math.floor(length / UNIT_LENGTH.m);
  return unit === 'in' || metres < 10 ? sizeWithUnit({ length }, unit) : `${format.number(metres)}\u00a0m`;
});
const { shown, showAll } = useShownCount(() => uncut.value.length, PARTS_AT_FIRST);
</script>

<template>
  <NoticeBanner v-if="uncut.length > 0" tone="warning">
    <strong>{{ t('uncutView.title', { count: piecesIn(uncut), material: material.name }) }}</strong>
    <ul>
      <li v-for="{ part, quantity, reason } in uncut.slice(0, shown)" :key="`${part} ${reason}`">
        <PartChip :mark="parts[part].mark" /> {{ format.number(quantity) }} × {{ sizeWithUnit(parts[part], unit) }}
        {{ parts[part].label }} –
        {{ t(`uncutView.${reason}`) }}
      </li>
    </ul>
    <AppButton v-if="shown < uncut.length" small @click="showAll">{{
      t('planView.showRest', { count: uncut.length - shown })
    }}</AppButton>
    <p v-if="material.plan.shortBy">
      {{ t('uncutView.shortBy', { length: shortBy }) }}
    </p>
    <p v-if="material.plan.mayCutMore">{{ t('uncutView.mayCutMore') }}</p>
    <p v-for="({ count, price, ...size }, position) in toBuy" :key="position">
      {{ t('uncutView.buy', { count, stock, length: sizeWithUnit(size, unit) }) }}
      <template v-if="price !== null">({{ format.total(count * price, currency) }})</template>
    </p>
    <p v-if="toBuy.length === 0 && material.shortage?.bars.length">{{ t('uncutView.onRack', { stock }) }}</p>
    <p v-if="largerSize">{{ t('uncutView.longerBar', { stock, length: largerSize }) }}</p>
  </NoticeBanner>
</template>

<style scoped>
ul {
  display: grid;
  gap: 2px;
  margin: var(--space-1) 0;
}
</style>
