<script setup lang="ts">
import { Scale } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { quotedPriceOf } from '../../../shared/prices/parse-price.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import ExportMenu from '../../components/buttons/ExportMenu.vue';
import SelectField from '../../components/fields/SelectField.vue';
import EmptyState from '../../components/layout/EmptyState.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { valueOrNotify } from '../../composables/outcome.ts';
import { stockWordFor } from '../../composables/stock-words.ts';
import { say, t } from '../../composables/text.ts';
import { reportMaker } from '../../stores/export-report.ts';
import { useMaterials } from '../../stores/materials.ts';
import { send, useQuery } from '../../stores/queries.ts';
import { useLengthComparison } from './length-comparison.ts';
import OfferTable from './OfferTable.vue';
import OrderChoice from './OrderChoice.vue';
import TrialTable from './TrialTable.vue';
import { readOffer, type SizeOffer } from './typed-offer.ts';

const OWN_LENGTHS_OFFERED = 10;

const materials = useMaterials();
const study = useLengthComparison();

const result = useTemplateRef('result');
const orderIds = ref<number[]>([]);
const judged = ref(false);

const comparable = computed(() => materials.ofKind('bars', 'panels'));
const material = computed(() => materials.byId.get(study.materialId ?? 0) ?? comparable.value.at(0));
const stock = computed(() => stockWordFor(material.value ? [material.value] : []));
const options = computed(() => comparable.value.map(({ id, name }) => ({ value: id, label: name })));
const typed = computed(() => material.value && study.typedOffers.get(material.value.id));
const readings = computed(() => {
  const chosen = material.value;
  return chosen ? (typed.value ?? []).map((offer) => readOffer(offer, chosen)) : [];
});
const offers = computed(() => readings.value.flatMap((offer) => (offer.ok ? offer.value : [])));
const obstacle = computed(() => {
  if (readings.value.length === 0) return t('supplier.needsOffer');
  const unread = readings.value.find((offer) => !offer.ok);
  if (unread) return say(unread.failure);
  return orderIds.value.length === 0 ? t('supplier.needsOrder') : null;
});
const answer = computed(() => (study.answer?.question.materialId === material.value?.id ? study.answer : null));
const { data: ownStock } = useQuery('stock/list', () => (material.value ? { materialId: material.value.id } : null));
const basis = computed(() => {
  const bars = ownStock.value?.filter(({ kind }) => kind === 'bar');
  return JSON.stringify([
    material.value?.revision,
    bars?.map(({ length, width, price, canBuy }) => [length, width, price, canBuy]),
  ]);
});
const isStale = computed(() => {
  const asked = answer.value?.question;
  if (!asked || !ownStock.value) return false;
  const key = (some: readonly SizeOffer[], ids: readonly number[]): string =>
    JSON.stringify([some, ids.toSorted((a, b) => a - b)]);
  const isUnread = offers.value.length < readings.value.length;
  return (
    isUnread || asked.basis !== basis.value || key(asked.offers, asked.orderIds) !== key(offers.value, orderIds.value)
  );
});
const title = computed(() =>
  t('supplier.result', { count: answer.value?.comparison.orders ?? 0, material: material.value?.name ?? '' }),
);

/** The table starts with the sizes that the material is bought in now, for comparison. */
async function offerOwnLengths(materialId: number | undefined): Promise<void> {
  judged.value = false;
  orderIds.value = [...(answer.value?.question.orderIds ?? [])];
  if (materialId === undefined || study.typedOffers.has(materialId)) return;
  const rows = valueOrNotify(await send('stock/list', { materialId })) ?? [];
  const bars = rows.filter(({ kind, canBuy }) => kind === 'bar' && canBuy).slice(0, OWN_LENGTHS_OFFERED);
  study.typedOffers.set(
    materialId,
    bars.map((row) => ({ length: row.length, width: row.width ?? null, price: quotedPriceOf(row) })),
  );
}

function compare(): void {
  judged.value = true;
  if (!material.value || obstacle.value) return;
  judged.value = false;
  void study.start({
    materialId: material.value.id,
    offers: offers.value,
    orderIds: [...orderIds.value],
    basis: basis.value,
  });
}

watch(() => material.value?.id, offerOwnLengths, { immediate: true });
watch(result, (section) => section?.scrollIntoView({ block: 'nearest' }), { flush: 'post' });
</script>

<template>
  <div v-if="material" class="supplier stack">
    <p class="muted">{{ t('supplier.lead', { stock }) }}</p>
    <div class="question" :class="stock">
      <div class="stack">
        <SelectField
          :model-value="material.id"
          :label="t('rack.material')"
          :options
          @update:model-value="study.materialId = $event"
        />
        <!-- It stands beside the offers, since below them it would move as their table grows. -->
        <AppButton variant="primary" :icon="Scale" :busy="study.running" @click="compare">{{
          t('supplier.compare')
        }}</AppButton>
        <template v-if="study.running">
          <AppButton @click="study.stop">{{ t('supplier.stop') }}</AppButton>
          <p class="small muted" role="status">{{ t('supplier.working') }}</p>
        </template>
        <p v-else-if="judged && obstacle" class="error small" role="alert">{{ obstacle }}</p>
      </div>
      <section :aria-label="t('supplier.offers', { stock })">
        <h2 class="field-label">{{ t('supplier.offers', { stock }) }}</h2>
        <OfferTable v-if="typed" :key="material.id" :material :judged />
      </section>
      <section :aria-label="t('supplier.orders')">
        <h2 class="field-label">{{ t('supplier.orders') }}</h2>
        <OrderChoice :key="material.id" v-model="orderIds" :material-id="material.id" />
      </section>
    </div>
    <NoticeBanner v-if="study.failure" tone="danger">{{ say(study.failure) }}</NoticeBanner>
    <section v-if="answer" ref="result" class="stack">
      <div class="row">
        <h2>{{ title }}</h2>
        <div v-if="answer.comparison.done" class="push-right">
          <ExportMenu :make="reportMaker({ kind: 'lengths', runId: answer.runId })" small />
        </div>
      </div>
      <NoticeBanner v-if="isStale" tone="warning">{{ t('supplier.stale') }}</NoticeBanner>
      <TrialTable :offers="answer.question.offers" :comparison="answer.comparison" :title />
    </section>
  </div>
  <EmptyState v-else :icon="Scale" :title="t('rack.noMaterials')">{{ t('supplier.lead', { stock }) }}</EmptyState>
</template>

<style scoped>
.supplier {
  position: relative;
  padding: 2px;
  overflow: auto;
}

.question {
  --offers-width: 18rem;

  display: grid;
  grid-template-columns: minmax(8rem, 2fr) minmax(var(--offers-width), 3fr) minmax(12rem, 4fr);
  align-items: start;
  gap: var(--space-4);
}

.question.sheets {
  --offers-width: 25rem;
}

.question h2 {
  margin-bottom: var(--space-1);
}

.question section {
  min-width: 0;
}
</style>
