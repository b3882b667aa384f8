<script setup lang="ts">
import { BetweenHorizontalStart, CircleAlert, Rows3, Trash2, TriangleRight } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import type { Order, OrderProduct } from '../../../shared/api/orders.ts';
import type { PartList } from '../../../shared/api/parts.ts';
import { sizedRow } from '../../../shared/orders/sizing.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import IconButton from '../../components/buttons/IconButton.vue';
import UndoButtons from '../../components/buttons/UndoButtons.vue';
import DataGrid from '../../components/grid/DataGrid.vue';
import { removeRows } from '../../components/grid/range-actions.ts';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import UnsavedNotice from '../../components/notices/UnsavedNotice.vue';
import { t } from '../../composables/text.ts';
import { usePartLists } from '../../stores/part-lists.ts';
import { useUndo } from '../../stores/undo.ts';
import ListExport from '../import/ListExport.vue';
import ListImport from '../import/ListImport.vue';
import MaterialSetUp from './MaterialSetUp.vue';
import PanelNotes from './PanelNotes.vue';
import PartsTotals from './PartsTotals.vue';
import ProductParts from './ProductParts.vue';
import { usePartsGrid } from './use-parts-grid.ts';

const { list, unit, lettered, marksEachRow, keptAllowances } = defineProps<{
  /** Give the component the list's id as its key. */
  list: PartList;
  unit: Unit;
  /** For the name of an exported file. */
  name: string;
  /** Shows each part's letter, as on the cut sheet. A product's parts have none yet. */
  lettered?: boolean;
  /** For these two, see `Order`. */
  marksEachRow?: boolean;
  keptAllowances?: Order['keptAllowances'];
  /** Their parts are listed above the table, and counted into the totals. */
  products?: OrderProduct[];
}>();

const dataGrid = useTemplateRef('dataGrid');
const importer = useTemplateRef('importer');

const undo = useUndo();
const parts = usePartLists().useDraft(() => list);
const { rows, merged } = parts;
const grid = usePartsGrid(parts, {
  unit: () => unit,
  lettered,
  marksEachRow: () => marksEachRow,
  keptAllowance: (id) => keptAllowances?.find(({ materialId }) => materialId === id)?.allowance,
  sizing: () => list.sizing,
  importText: (text) => void importer.value?.paste(text),
});
const { content, selection, faults } = grid;
const { angles, panels, groups } = grid.columns;

const clashText = computed(() => {
  const numbers = (merged.value?.clashes ?? []).map((row) => row + 1);
  return numbers.length > 0 ? t('parts.clashes', { count: numbers.length, rows: numbers.slice(0, 20).join(', ') }) : '';
});

function focus(): void {
  dataGrid.value?.focus();
}

/** Goes to the next cell that needs mending, and says whether there is one. */
function showFault(): boolean {
  const found = grid.goToFault();
  if (found) void nextTick(focus);
  return found;
}

/** After a button of the toolbar, the keyboard goes on in the grid. */
function act(action: () => void): void {
  action();
  void nextTick(focus);
}

defineExpose({ focus, showFault, materialsSettled: grid.requests.settled });
</script>

<template>
  <div class="parts-table stack">
    <UnsavedNotice :autosave="parts.autosave" />
    <NoticeBanner v-if="merged" tone="warning">
      {{ t('parts.merged') }} {{ clashText }}
      <template #actions>
        <AppButton small @click="merged = null">{{ t('ui.dismiss') }}</AppButton>
      </template>
    </NoticeBanner>
    <div class="tools row" role="group" :aria-label="t('parts.tools')">
      <UndoButtons :history="undo.history" small @taken="focus" />
      <IconButton
        :icon="BetweenHorizontalStart"
        :label="t('parts.insertRow')"
        small
        :disabled="rows.length === 0"
        @click="act(() => content.insertRow?.(selection.range.value.top))"
      />
      <IconButton
        :icon="Trash2"
        :label="t('parts.removeRows')"
        small
        :disabled="selection.range.value.top >= rows.length"
        @click="act(() => removeRows(content, selection))"
      />
      <AppButton
        v-if="!angles.filled.value"
        variant="quiet"
        small
        :icon="TriangleRight"
        :aria-pressed="angles.shown.value"
        :title="t('parts.anglesHint')"
        @click="angles.shown.value = !angles.shown.value"
      >
        {{ t('parts.angles') }}
      </AppButton>
      <AppButton
        v-if="panels.shown.value && !groups.filled.value"
        variant="quiet"
        small
        :icon="Rows3"
        :aria-pressed="groups.shown.value"
        :title="t('parts.groupsHint')"
        @click="groups.shown.value = !groups.shown.value"
      >
        {{ t('parts.groups') }}
      </AppButton>
      <slot name="tools" />
      <ListImport
        ref="importer"
        class="push-right"
        small
        :target="{ kind: 'parts', listId: list.id }"
        :unit
        @imported="nextTick(focus)"
      />
      <ListExport
        v-if="rows.length > 0 || products?.length"
        small
        :source="{ kind: 'parts', listId: list.id, name: name.slice(0, TEXT_LIMITS.name), unit }"
      />
    </div>
    <ProductParts v-if="products?.length" :own-rows="rows" :products :unit :marks-each-row />
    <DataGrid ref="dataGrid" class="grid" :content :selection :label="t('parts.table')" />
    <PanelNotes v-if="panels.shown.value" :grid />
    <div class="status row">
      <p v-if="rows.length === 0 && !products?.length" class="small muted">{{ t('parts.howTo') }}</p>
      <PartsTotals
        v-else
        :rows="rows.map((row) => sizedRow(row, list.sizing))"
        :products
        :unit
        :saving="parts.autosave.saving.value"
        :failed="Boolean(parts.autosave.failure.value)"
      />
      <span class="push-right" />
      <MaterialSetUp :parts :grid :unit @done="nextTick(focus)" />
      <AppButton v-if="faults.length > 0" variant="danger" small :icon="CircleAlert" @click="showFault">
        {{ t('parts.faults', { count: faults.length }) }}
      </AppButton>
    </div>
  </div>
</template>

<style scoped>
.parts-table {
  flex: 1 0 auto;
  gap: 6px;
}

.tools {
  gap: var(--space-1);
}

.grid {
  flex: 1 0 10rem;
  min-height: 0;
  contain: size;
}

.status {
  min-height: 26px;
}
</style>
