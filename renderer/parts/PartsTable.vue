<script setup lang="ts">
import { BetweenHorizontalStart, CircleAlert, Plus, Redo2, Trash2, TriangleRight, Undo2 } from '@lucide/vue';
import { computed, nextTick, shallowRef, useTemplateRef } from 'vue';
import type { OrderProduct } from '../../shared/api/orders.ts';
import type { PartList } from '../../shared/api/parts.ts';
import type { Material } from '../../shared/api/stock.ts';
import type { Unit } from '../../shared/length.ts';
import { materialKey } from '../../shared/material-key.ts';

import { TEXT_LIMITS } from '../../shared/text-limits.ts';

import { useMenuCommand } from '../frame/menu-commands.ts';
import DataGrid from '../grid/DataGrid.vue';
import { removeRows } from '../grid/range-actions.ts';
import ListExport from '../import/ListExport.vue';
import ListImport from '../import/ListImport.vue';
import { useMaterials } from '../stores/materials.ts';
import AppButton from '../ui/AppButton.vue';
import IconButton from '../ui/IconButton.vue';
import NoticeBanner from '../ui/NoticeBanner.vue';
import UnsavedNotice from '../ui/UnsavedNotice.vue';
import { useText } from '../ui/use-text.ts';
import MaterialDialog from './MaterialDialog.vue';
import PartsTotals from './PartsTotals.vue';
import { withCell } from './row-changes.ts';
import { usePartList } from './use-part-list.ts';
import { usePartsGrid } from './use-parts-grid.ts';

const { list, unit, lettered } = defineProps<{
  /** Read once: give the component the list's id as its key. */
  list: PartList;
  unit: Unit;
  /** For the name of an exported file. */
  name: string;
  /** Only an order's own parts have the letters that the sheet will give them. */
  lettered?: boolean;
  /** Counted into the totals. */
  products?: OrderProduct[];
}>();
const emit = defineEmits<{ saved: [list: PartList] }>();
const { t } = useText();
const materials = useMaterials();
const grid = useTemplateRef('grid');
const importer = useTemplateRef('importer');
/** A name to create, or a material that lacks a bar. */
const materialToSetUp = shallowRef<Material | string | null>(null);
let askingRow = 0;

const parts = usePartList(list, (saved) => emit('saved', saved));
const { rows, history, clashes } = parts;
const { content, selection, showsAngles, hasAngles, unfinishedRowId, faults, goTo } = usePartsGrid(parts, {
  unit: () => unit,
  lettered,
  createMaterial(name) {
    askingRow = selection.active.value.row;
    materialToSetUp.value = name;
  },
  importText: (text) => void importer.value?.paste(text),
});
void materials.reload();

/** The first material that can be mended from here. */
const lacking = computed(() => {
  const fault = faults.value.find(({ message }) =>
    ['partFault.unknownMaterial', 'partFault.noStock'].includes(message.code),
  );
  const row = fault && rows.value[fault.row - 1];
  return row && (row.unread.material ?? materials.byId.get(row.materialId ?? 0));
});

function useMaterial(materialId: number): void {
  const asked = materialToSetUp.value;
  materialToSetUp.value = null;
  void nextTick(focus);
  if (asked === '')
    return content.write({ row: askingRow, column: 1, texts: [[materials.byId.get(materialId)?.name ?? '']] });
  if (typeof asked !== 'string') return;
  const meant = (typed?: string): boolean => typed !== undefined && materialKey(typed) === materialKey(asked);
  parts.edit(rows.value.map((row) => (meant(row.unread.material) ? withCell(row, 'material', materialId) : row)));
}

function focus(): void {
  grid.value?.focus();
}

/** Goes to the next cell that needs mending, and says whether there is one. */
function showFault(): boolean {
  unfinishedRowId.value = null;
  const fault = faults.value.find(({ row }) => row - 1 > selection.active.value.row) ?? faults.value[0];
  if (fault) act(() => goTo(fault));
  return Boolean(fault);
}

/** After a button of the toolbar, the keyboard goes on in the grid. */
function act(action: () => void): void {
  action();
  void nextTick(focus);
}

useMenuCommand(
  ['undo', 'redo'],
  (command) => grid.value?.cancelTyping() || act(command === 'undo' ? content.undo : content.redo),
);
defineExpose({ focus, showFault });
</script>

<template>
  <div class="parts-table">
    <UnsavedNotice :autosave="parts.autosave" />
    <NoticeBanner v-if="clashes" tone="warning">
      {{ t('parts.merged') }}
      <template v-if="clashes.length > 0">{{
        t('parts.clashes', {
          count: clashes.length,
          rows: clashes
            .slice(0, 20)
            .map((row) => row + 1)
            .join(', '),
        })
      }}</template>
      <template #actions
        ><AppButton small @click="clashes = null">{{ t('ui.dismiss') }}</AppButton></template
      >
    </NoticeBanner>
    <div class="tools row" role="group" :aria-label="t('parts.tools')">
      <IconButton
        :icon="Undo2"
        :label="t('ui.undo')"
        small
        :disabled="history.done.length === 0"
        @click="act(content.undo)"
      />
      <IconButton
        :icon="Redo2"
        :label="t('ui.redo')"
        small
        :disabled="history.undone.length === 0"
        @click="act(content.redo)"
      />
      <IconButton
        :icon="BetweenHorizontalStart"
        :label="t('parts.insertRow')"
        small
        :disabled="rows.length === 0"
        @click="act(() => content.insertRow(selection.range.value.top))"
      />
      <IconButton
        :icon="Trash2"
        :label="t('parts.removeRows')"
        small
        :disabled="selection.range.value.top >= rows.length"
        @click="act(() => removeRows(content, selection))"
      />
      <AppButton
        v-if="!hasAngles"
        variant="quiet"
        small
        :icon="TriangleRight"
        :aria-pressed="showsAngles"
        :title="t('parts.anglesHint')"
        @click="showsAngles = !showsAngles"
      >
        {{ t('parts.angles') }}
      </AppButton>
      <slot name="tools" />
      <ListImport
        ref="importer"
        class="push-right"
        small
        :target="{ kind: 'parts', listId: list.id }"
        :unit
        @changed="parts.reload"
        @imported="act(() => parts.recordImport($event.undo))"
      />
      <ListExport
        v-if="rows.length > 0"
        small
        :source="{ kind: 'parts', listId: list.id, name: name.slice(0, TEXT_LIMITS.name), unit }"
      />
    </div>
    <DataGrid ref="grid" class="grid" :content :selection :label="t('parts.table')" />
    <div class="status row">
      <p v-if="rows.length === 0 && !products?.length" class="small muted">{{ t('parts.howTo') }}</p>
      <PartsTotals
        v-else
        :rows
        :products
        :unit
        :saving="parts.autosave.saving.value"
        :failed="Boolean(parts.autosave.failure.value)"
      />
      <span class="push-right" />
      <AppButton v-if="lacking" small :icon="Plus" @click="materialToSetUp = lacking">
        {{
          typeof lacking === 'string'
            ? t('parts.createNamed', { name: lacking })
            : t('parts.addBar', { name: lacking.name })
        }}
      </AppButton>
      <AppButton v-if="faults.length > 0" variant="danger" small :icon="CircleAlert" @click="showFault">
        {{ t('parts.faults', { count: faults.length }) }}
      </AppButton>
    </div>
    <MaterialDialog
      v-if="materialToSetUp !== null"
      :material="materialToSetUp"
      :unit
      @done="useMaterial"
      @close="materialToSetUp = null"
    />
  </div>
</template>

<style scoped>
.parts-table {
  display: flex;
  flex: 1 0 auto;
  flex-direction: column;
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
