<!-- Makes a material, or its first bar, from inside a table of parts. -->
<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, watch } from 'vue';
import type { Unit } from '../../../shared/values/length.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
import { useMaterials } from '../../stores/materials.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import { t } from '../../composables/text.ts';
import { withCell } from '../../stores/row-changes.ts';
import type { PartListDraft } from '../../stores/part-lists.ts';
import MaterialDialog from './MaterialDialog.vue';
import type { MaterialRequest, PartsGrid } from './use-parts-grid.ts';

const { parts, grid } = defineProps<{ parts: PartListDraft; grid: PartsGrid; unit: Unit }>();
const emit = defineEmits<{ done: [] }>();
const materials = useMaterials();
const { rows } = parts;
const { faults, materialRequest: request } = grid;

/** The first material that can be mended from here. */
const lacking = computed(() => {
  const fault = faults.value.find(({ message }) =>
    ['partFault.unknownMaterial', 'partFault.noStock'].includes(message.code),
  );
  const row = fault && rows.value[fault.row - 1];
  return row && (row.unread.material ?? materials.byId.get(row.materialId ?? 0));
});

/** Gives a material to each row that has only a typed name for one. */
function resolveNames(materialIdOf: (typed: string) => number | undefined): void {
  const resolved = rows.value.map((row) => {
    const id = row.unread.material && materialIdOf(row.unread.material);
    return id ? withCell(row, 'material', id) : row;
  });
  parts.edit(resolved);
}

/** The dialog may have given the material another name than was typed. */
function finish({ material, place }: MaterialRequest, id: number): void {
  request.value = null;
  if (material === '' && place) grid.content.write({ ...place, texts: [[materials.byId.get(id)?.name ?? '']] });
  else if (typeof material === 'string') {
    resolveNames((typed) => (materialKey(typed) === materialKey(material) ? id : undefined));
  }
  emit('done');
}

// A material that was unknown when it was typed may since have been made, as under Stock.
watch(
  () => materials.all,
  () => resolveNames((typed) => materials.named(typed)?.id),
  { immediate: true },
);
</script>

<template>
  <AppButton v-if="lacking" small :icon="Plus" @click="request = { material: lacking }">
    {{
      typeof lacking === 'string'
        ? t('parts.createNamed', { name: lacking })
        : t('parts.addBar', { name: lacking.name })
    }}
  </AppButton>
  <MaterialDialog
    v-if="request"
    :material="request.material"
    :unit
    @done="finish(request, $event)"
    @close="request = null"
  />
</template>
