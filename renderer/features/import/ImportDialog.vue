<script setup lang="ts">
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { CallInput } from '../../../shared/api/contract.ts';
import type { ImportTarget, MaterialChoice } from '../../../shared/api/imports.ts';
import { startingMinOffcut } from '../../../shared/bars/starting-kerf.ts';
import type { Outcome } from '../../../shared/failure.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { listTotals } from '../../../shared/part-lists/list-reading.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { succeeded } from '../../composables/outcome.ts';
import { flushPendingSaves } from '../../composables/pending-saves.ts';
import { areaText } from '../../composables/stock-words.ts';
import { format, say, t } from '../../composables/text.ts';
import { useMaterials } from '../../stores/materials.ts';
import ColumnRoles from './ColumnRoles.vue';
import GuessFields from './GuessFields.vue';
import type { ListFile } from './list-file.ts';
import MaterialMatches from './MaterialMatches.vue';
import PreviewNotices from './PreviewNotices.vue';
import PreviewRows from './PreviewRows.vue';
import { useListPreview } from './use-list-preview.ts';

const { file, target, defaultUnit, add } = defineProps<{
  file: ListFile;
  target: ImportTarget;
  defaultUnit: Unit;
  add: (input: CallInput<'list/import'>) => Promise<Outcome<unknown>>;
}>();
const emit = defineEmits<{ close: [] }>();
const state = useListPreview(file.content, target, defaultUnit);
const { preview, failure, isReading } = state;
const kind = target.kind === 'stock' ? 'stock' : 'parts';
const workshopMaterials = useMaterials();
const actionId = crypto.randomUUID();
const isImporting = ref(false);
const rowsView = useTemplateRef('rowsView');
const addButton = useTemplateRef('addButton');

const sum = computed(() => {
  const sound = preview.value?.rows.filter(({ faults }) => faults.length === 0) ?? [];
  const unit = preview.value?.unit ?? defaultUnit;
  const { length } = listTotals(sound.filter(({ panel }) => !panel));
  const area = sound.reduce((sum, row) => sum + row.quantity * row.length * (row.panel?.width ?? 0), 0);
  const sizes = [(length > 0 || area === 0) && format.lengthWithUnit(length, unit), area > 0 && areaText(area, unit)];
  return t('list.sum', { ...listTotals(sound), length: sizes.filter(Boolean).join(' · ') });
});

const stockEffects = computed(() => Object.values(preview.value?.matchedBars ?? {}));
/** The rows that add or change something. */
const count = computed(
  () => (preview.value?.rows.length ?? 0) - stockEffects.value.filter(({ isChanged }) => !isChanged).length,
);

/** By the name in the file: what the user has chosen, or else what is proposed. A new material keeps its offcuts. */
const choices = computed(() => {
  const minOffcut = startingMinOffcut(workshopMaterials.ofKind('bars'), preview.value?.unit ?? defaultUnit);
  return new Map(
    preview.value?.materials.map(({ name, proposal }): [string, MaterialChoice] => {
      const choice = state.materials.has(name) ? (state.materials.get(name) ?? null) : proposal;
      return [name, choice && typeof choice === 'object' ? { minOffcut, ...choice } : choice];
    }),
  );
});

/** By the name in the file, the name of the material that its rows will get. */
const materialNames = computed(() => {
  const nameOfId = new Map(workshopMaterials.active.map(({ id, name }) => [id, name]));
  return new Map(
    [...choices.value].map(([name, choice]) => [
      name,
      (typeof choice === 'number' ? nameOfId.get(choice) : choice?.name) ?? '',
    ]),
  );
});

/** What keeps the list from being added. */
const obstacle = computed((): Message | null => {
  if (!preview.value) return null;
  const { columnQuestion, decimalQuestion, rows } = preview.value;
  if (columnQuestion || decimalQuestion) return { code: 'import.answerFirst' };
  const faulty = rows.filter(({ faults }) => faults.length > 0).length;
  if (faulty > 0) return { code: 'import.toMend', values: { count: faulty } };
  if (rows.length > 0 && count.value === 0) return { code: 'import.nothingNew' };
  const lacksMaterial = [...choices.value.values()].some((choice) => {
    return choice ? typeof choice === 'object' && choice.name.trim() === '' : kind === 'stock';
  });
  if (lacksMaterial) return { code: 'import.needsMaterial' };
  const unmeasured = preview.value.materials.find(({ name, kind }) => {
    const choice = choices.value.get(name);
    if (!choice || typeof choice === 'number') return false;
    return kind === 'edging' ? !choice.thickness : kind === 'panels' && !choice.barLength !== !choice.sheetWidth;
  });
  return unmeasured ? { code: 'import.needsSize', values: { name: unmeasured.name, kind: unmeasured.kind } } : null;
});
const canAdd = computed(() => preview.value !== null && !preview.value.refusal && !failure.value && !obstacle.value);

// The dialog opens with Cancel alone, which Enter must not press once there is a list.
watch(addButton, (button) => button?.$el.focus(), { once: true });

/** Escape in a field only gives up what was being typed there. Closing would drop every row that was mended. */
function stayOpenInField(event: KeyboardEvent): void {
  if (event.target instanceof HTMLInputElement) event.preventDefault();
}

async function submit(): Promise<void> {
  if (isImporting.value) return;
  isImporting.value = true;
  await state.settled();
  if (canAdd.value) {
    await flushPendingSaves();
    const orderName = file.name.replace(/\.\w+$/, '').slice(0, TEXT_LIMITS.name);
    const materials = [...choices.value]
      .filter(([name, choice]) => state.materials.has(name) || (choice && typeof choice === 'object'))
      .map(([name, choice]) => ({ name, choice }));
    succeeded(await add({ ...state.source(), materials, actionId, orderName }));
  } else if (obstacle.value?.code === 'import.toMend') await rowsView.value?.showFaults();
  isImporting.value = false;
}
</script>

<template>
  <AppDialog
    :title="t('import.title', { kind, name: file.name || t('import.pasted') })"
    :size="preview ? 'full' : 'small'"
    @close="isImporting || emit('close')"
    @submit="submit"
  >
    <NoticeBanner v-if="failure" tone="danger">{{ say(failure) }}</NoticeBanner>
    <p v-else-if="!preview" class="muted" role="status">{{ t('import.reading') }}</p>
    <template v-if="preview">
      <GuessFields :preview :is-pasted="file.name === ''" @choose="state.choose" />
      <ColumnRoles v-if="preview.used.separator !== 'lines'" :columns="preview.columns" :kind @choose="state.choose" />
      <PreviewNotices :preview @choose="state.choose" @take="state.take" />
      <div class="lists" :aria-busy="isReading" @keydown.esc="stayOpenInField">
        <PreviewRows
          ref="rowsView"
          :preview
          :material-names
          :edits="state.edits"
          @mend="state.mend"
          @take="state.take"
        />
        <MaterialMatches :preview :kind :choices @choose="state.match" />
      </div>
    </template>
    <template #actions>
      <p v-if="preview" class="sum" role="status">
        <strong>{{ sum }}</strong>
        <span v-if="obstacle" class="error">{{ say(obstacle) }}</span>
      </p>
      <AppButton @click="isImporting || emit('close')">{{ t('import.cancel') }}</AppButton>
      <AppButton
        v-if="preview"
        ref="addButton"
        :class="{ waiting: !canAdd }"
        type="submit"
        variant="primary"
        :busy="isImporting"
        :aria-disabled="!canAdd || isImporting"
      >
        {{ t(stockEffects.length > 0 ? 'import.apply' : 'import.add', { count }) }}
      </AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.lists {
  display: grid;
  flex: 1 0 16rem;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(14rem, 25%, 20rem);
  gap: var(--space-4);
  min-height: 0;
}

@media (max-width: 1100px) {
  .lists {
    flex: none;
    grid-template: 18rem auto / minmax(0, 1fr);
  }
}

.sum {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  gap: 0 var(--space-4);
}

.waiting {
  opacity: 0.45;
}
</style>
