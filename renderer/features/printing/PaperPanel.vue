<script setup lang="ts">
import { Cog, Tags } from '@lucide/vue';
import { computed, shallowRef, useTemplateRef } from 'vue';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import { isMeantFor } from '../../../shared/printing/machine-formats.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import CheckField from '../../components/fields/CheckField.vue';
import SegmentedField from '../../components/fields/SegmentedField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { language, say, t } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';
import { pageSizeChoices, paperLanguageChoices } from './choices.ts';
import LabelsDialog from './LabelsDialog.vue';
import MachineDialog from './MachineDialog.vue';
import OutputButtons from './OutputButtons.vue';
import PdfPreview from './PdfPreview.vue';
import { usePaperPreferences } from './use-paper-preferences.ts';
import { usePdfPreview } from './use-pdf-preview.ts';

const { plan } = defineProps<{ plan: StoredPlan }>();
const { preferences, change, sheetOption } = usePaperPreferences();
const pageSize = sheetOption('pageSize');
const orientation = sheetOption('orientation');
const compact = sheetOption('compact');
const positions = sheetOption('positions');
const paperLanguage = sheetOption('language');
const orientations = computed(() =>
  (['upright', 'across'] as const).map((value) => ({ value, label: t(`paper.orientation.${value}`) })),
);

const request = computed(() => ({
  planId: plan.id,
  screenLanguage: language.value,
  options: preferences.value?.sheet,
}));
const { outcome, stale, again } = usePdfPreview(
  // The warning on the pages comes and goes with the plan's state.
  () => (preferences.value ? { request: request.value, outOfDate: plan.outOfDate.length > 0 } : null),
  (wanted) => send('sheet/preview', wanted.request),
);

const machineFormats = computed(() =>
  (preferences.value?.machineFormats ?? []).filter((format) =>
    plan.sheet.materials.some((material) => isMeantFor(format, material)),
  ),
);
const machineOpen = shallowRef(false);
const labelsOpen = shallowRef(false);
const buttons = useTemplateRef('buttons');
defineExpose({ print: () => buttons.value?.run('print'), savePdf: () => buttons.value?.run('pdf') });
</script>

<template>
  <div class="paper-panel stack">
    <div class="row">
      <OutputButtons
        ref="buttons"
        print-first
        :outputs="['print', 'pdf', 'csv', 'xlsx']"
        :send="(as, evenIfOutOfDate) => send('sheet/export', { ...request, as, evenIfOutOfDate })"
      />
      <AppButton :icon="Tags" @click="labelsOpen = true">{{ t('labels.open') }}</AppButton>
      <AppButton v-if="machineFormats.length > 0" :icon="Cog" @click="machineOpen = true">{{
        t('machine.open')
      }}</AppButton>
      <span class="push-right muted" role="status">
        {{ outcome?.ok && !stale ? t('paper.preview.pages', { count: outcome.value.pages }) : '' }}
      </span>
    </div>

    <div class="row options" role="group" :aria-label="t('paper.options')">
      <SegmentedField v-model="pageSize" hide-label :label="t('paper.pageSize')" :options="pageSizeChoices()" />
      <SegmentedField v-model="orientation" hide-label :label="t('paper.orientation')" :options="orientations" />
      <SelectField v-model="paperLanguage" hide-label :label="t('paper.language')" :options="paperLanguageChoices()" />
      <CheckField v-model="compact" :label="t('paper.compact')" />
      <CheckField
        v-if="plan.sheet.materials.some(({ kind }) => kind === 'bars')"
        v-model="positions"
        :label="t('paper.positions')"
      />
    </div>

    <NoticeBanner v-if="outcome && !outcome.ok" tone="danger">
      {{ say(outcome.failure) }}
      <template #actions>
        <AppButton small :busy="stale" @click="again">{{ t('paper.preview.again') }}</AppButton>
      </template>
    </NoticeBanner>
    <PdfPreview v-else class="pages" :pdf="outcome?.value.pdf ?? null" :label="t('paper.preview')" :stale />

    <MachineDialog
      v-if="machineOpen && preferences"
      :plan
      :formats="machineFormats"
      :profile="preferences.machineProfile"
      @close="machineOpen = false"
    />
    <LabelsDialog
      v-if="labelsOpen && preferences"
      :plan
      :remembered="preferences.labels"
      @used="(labels) => change({ labels })"
      @close="labelsOpen = false"
    />
  </div>
</template>

<style scoped>
.paper-panel {
  flex: 1;
  min-width: 0;
}

.options {
  column-gap: var(--space-3);
}

.pages {
  flex: 1 1 0;
  min-height: 18rem;
}
</style>
