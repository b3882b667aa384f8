<script setup lang="ts">
import { ChartColumn } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import type { Consumption, MaterialConsumption, Review } from '../../../shared/api/reports.ts';
import ExportMenu from '../../components/buttons/ExportMenu.vue';
import CheckField from '../../components/fields/CheckField.vue';
import SegmentedField from '../../components/fields/SegmentedField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import EmptyState from '../../components/layout/EmptyState.vue';
import PageFrame from '../../components/layout/PageFrame.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import { language, t } from '../../composables/text.ts';
import { reportMaker } from '../../stores/export-report.ts';
import { useQuery } from '../../stores/queries.ts';
import type { Measure } from './chart-columns.ts';
import ItemCosts from './ItemCosts.vue';
import { boundsOf, monthName, monthsBetween, PERIODS, type Period } from './months.ts';
import ReviewChart from './ReviewChart.vue';
import { stockWordOfUsage, type UsageLine } from './usage-text.ts';
import UsageTable from './UsageTable.vue';

const period = ref<Period>('twelveMonths');
const materialId = ref<number | null>(null);
const withPlanned = ref(false);
const measure = ref<Measure>('bars');

const bounds = computed(() => boundsOf(period.value, new Date()));
const { data: whole, failure } = useQuery('review/get', () => ({ ...bounds.value, withPlanned: withPlanned.value }));

/** Narrowed to the chosen material. */
const review = computed<Review | undefined>(() => {
  const isChosen = (usage: MaterialConsumption): boolean => usage.materialId === materialId.value;
  const total = whole.value?.materials.find(isChosen);
  if (!whole.value || !total) return whole.value;
  const months = whole.value.months.flatMap(({ month, materials }) =>
    materials.filter(isChosen).map((usage) => ({ month, materials: [usage], total: usage })),
  );
  return { ...whole.value, months, materials: [total], total };
});

const months = computed(() => {
  const used = review.value?.months ?? [];
  return monthsBetween(bounds.value.from ?? used[0].month, bounds.value.to ?? used[used.length - 1].month);
});

function linesOf(
  name: string,
  { total, materials }: { total: Consumption; materials: MaterialConsumption[] },
): UsageLine[] {
  const details = materialId.value === null ? materials : [];
  return [
    { name, usage: total, rank: 'total' },
    ...details.map((usage) => ({ name: usage.material, usage, rank: 'detail' as const })),
  ];
}

const lines = computed(() => {
  if (!review.value) return [];
  const byMonth = review.value.months
    .toReversed()
    .flatMap((used) => linesOf(monthName(used.month, language.value, 'long'), used));
  return review.value.months.length > 1 ? [...linesOf(t('review.whole'), review.value), ...byMonth] : byMonth;
});

const periods = computed(() => PERIODS.map((value) => ({ value, label: t(`review.period.${value}`) })));
const materials = computed(() => [
  { value: null, label: t('rack.allMaterials') },
  ...(whole.value?.materials ?? []).map(({ materialId, material }) => ({ value: materialId, label: material })),
]);
const stock = computed(() => stockWordOfUsage(review.value?.materials ?? []));
const measures = computed(() => [
  { value: 'bars' as const, label: t('costs.bars', { stock: stock.value }) },
  { value: 'cost' as const, label: t('costs.title') },
  { value: 'yield' as const, label: t('costs.yield') },
]);

watch(materials, (offered) => {
  if (!offered.some(({ value }) => value === materialId.value)) materialId.value = null;
});
</script>

<template>
  <PageFrame :title="t('frame.review')">
    <div class="row">
      <SelectField v-model="period" :label="t('review.period')" :options="periods" hide-label />
      <SelectField v-model="materialId" :label="t('rack.material')" :options="materials" hide-label />
      <CheckField v-model="withPlanned" class="planned" :label="t('review.withPlanned')" />
      <div v-if="review?.months.length" class="push-right">
        <ExportMenu
          :make="reportMaker({ kind: 'review', ...bounds, withPlanned, materialId: materialId ?? undefined })"
        />
      </div>
    </div>
    <LoadFailure :failure />
    <EmptyState v-if="review?.months.length === 0" :icon="ChartColumn" :title="t('review.empty')">
      <template v-if="!withPlanned" #default>{{ t('review.emptyHint') }}</template>
    </EmptyState>
    <template v-else-if="review">
      <section class="card stack">
        <div class="row">
          <h2>{{ t(`review.chart.${measure}`, { stock }) }}</h2>
          <span v-if="measure === 'cost'" class="muted">{{
            review.total.cost ? review.currency : t('review.noPrices')
          }}</span>
          <SegmentedField
            v-model="measure"
            class="push-right"
            :label="t('review.measure')"
            :options="measures"
            hide-label
          />
        </div>
        <ReviewChart :review :months :measure />
      </section>
      <UsageTable
        :label="t('review.table')"
        :heading="t('review.month')"
        :lines
        :currency="review.currency"
        :other-currencies="review.otherCurrencies"
      />
      <ItemCosts v-if="materialId === null && review.items.length > 0" :cost="review" />
    </template>
  </PageFrame>
</template>

<style scoped>
.planned {
  margin-left: var(--space-2);
}
</style>
