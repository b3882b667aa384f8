<script setup lang="ts">
import { computed, reactive, shallowRef, useTemplateRef, watch } from 'vue';
import type { ExportResult } from '../../../shared/api/printing.ts';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import type { Outcome } from '../../../shared/failure.ts';
import {
  LABEL_ARTICLES,
  LABEL_FORMAT_NAMES,
  LABEL_FORMATS,
  LABEL_LIMITS,
  labelFormatOf,
  type LabelFormat,
  type LabelOptions,
} from '../../../shared/printing/label-formats.ts';
import AppDialog from '../../components/layout/AppDialog.vue';
import CheckField from '../../components/fields/CheckField.vue';
import CountField from '../../components/fields/CountField.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import SegmentedField from '../../components/fields/SegmentedField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import { format, language, say, t } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';
import CustomLabelFields from './CustomLabelFields.vue';
import OutputButtons from './OutputButtons.vue';
import PdfPreview from './PdfPreview.vue';
import { usePdfPreview } from './use-pdf-preview.ts';

const { plan, remembered } = defineProps<{ plan: StoredPlan; remembered: LabelOptions }>();
const emit = defineEmits<{ used: [options: LabelOptions]; close: [] }>();
const fields = useTemplateRef('fields');

const options = reactive({ ...remembered });
const material = shallowRef<number | null>(null);
const startAt = shallowRef<number | null>(1);
const perPage = computed(() => labelFormatOf(options).columns * labelFormatOf(options).rows);
watch(perPage, () => (startAt.value = 1));

const kinds = computed(() =>
  (['bundles', 'each', 'none'] as const).map((value) => ({ value, label: t(`labels.pieces.${value}`) })),
);
const materials = computed(() => [
  { value: null, label: t('labels.allMaterials') },
  ...plan.sheet.materials.map(({ name }, value) => ({ value, label: name })),
]);
const formats = computed(() => [
  ...LABEL_FORMAT_NAMES.map((value) => ({
    value,
    label: [formatName(LABEL_FORMATS[value]), LABEL_ARTICLES[value]].filter(Boolean).join(' · '),
  })),
  { value: 'custom' as const, label: t('labels.format.custom') },
]);

function formatName({ carrier, columns, rows, width, height }: LabelFormat): string {
  const size = { width: format.number(width, 1), height: format.number(height, 1) };
  if (carrier === 'roll') return t('labels.format.roll', size);
  return t('labels.format.sheet', { ...size, page: t(`paper.pageSize.${carrier}`), count: columns * rows });
}

const request = computed(() => ({
  planId: plan.id,
  screenLanguage: language.value,
  options: { ...options },
  material: material.value,
  startAt: startAt.value ?? 1,
}));
const { outcome, stale, settled } = usePdfPreview(
  () => request.value,
  (wanted) => send('labels/preview', wanted),
);
const preview = computed(() => (outcome.value?.ok ? outcome.value.value : undefined));
const obstacle = computed(() => {
  if (outcome.value && !outcome.value.ok) return say(outcome.value.failure);
  const { labels = 1 } = preview.value ?? {};
  if (labels > LABEL_LIMITS.labels) return t('labels.tooMany', { labels, most: LABEL_LIMITS.labels });
  return labels === 0 ? t('labels.none') : '';
});

async function output(as: 'print' | 'pdf', evenIfOutOfDate: boolean): Promise<Outcome<ExportResult> | null> {
  const unreadable = fields.value?.querySelector<HTMLInputElement>('input:invalid');
  unreadable?.focus();
  if (unreadable) return null;
  // The click may itself have ended the typing in a field, whose preview is then still being made.
  await settled();
  return stale.value || obstacle.value ? null : send('labels/export', { ...request.value, as, evenIfOutOfDate });
}

function finish(): void {
  emit('used', request.value.options);
  emit('close');
}
</script>

<template>
  <AppDialog size="large" :title="t('paper.labels')" @close="emit('close')">
    <div class="columns">
      <div ref="fields" class="stack">
        <SegmentedField v-model="options.pieces" :label="t('labels.pieces')" :options="kinds" />
        <CountField
          v-if="options.pieces === 'bundles'"
          v-model="options.piecesPerBundle"
          optional
          :label="t('labels.piecesPerBundle')"
          :hint="t('labels.piecesPerBundle.hint')"
        />
        <CheckField v-model="options.offcuts" :label="t('labels.offcuts')" />
        <SelectField
          v-if="plan.sheet.materials.length > 1"
          v-model="material"
          :label="t('paper.column.material')"
          :options="materials"
        />
        <SelectField v-model="options.format" :label="t('labels.format')" :options="formats" />
        <CustomLabelFields v-if="options.format === 'custom'" v-model="options.custom" />
        <CountField
          v-if="perPage > 1"
          v-model="startAt"
          optional
          :most="perPage"
          :label="t('labels.startAt')"
          :hint="t('labels.startAt.hint')"
        />
      </div>
      <div class="stack">
        <NoticeBanner v-if="obstacle" tone="warning">{{ obstacle }}</NoticeBanner>
        <PdfPreview v-else class="page" :pdf="preview?.firstPage ?? null" :label="t('labels.firstPage')" :stale />
      </div>
    </div>
    <template #actions>
      <div class="count">
        <strong role="status">
          {{ preview && !stale ? t('labels.count', { labels: preview.labels, pages: preview.pages }) : '…' }}
        </strong>
        <p class="small muted">{{ t('labels.actualSize') }}</p>
      </div>
      <OutputButtons
        print-first
        :outputs="['pdf', 'print']"
        :send="output"
        :disabled="!outcome || (!stale && !!obstacle)"
        @done="finish"
      />
    </template>
  </AppDialog>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: 24rem minmax(0, 1fr);
  gap: var(--space-5);
  min-height: min(30rem, 60vh);
}

.page {
  flex: 1 1 0;
}

.count {
  margin-right: auto;
}
</style>
