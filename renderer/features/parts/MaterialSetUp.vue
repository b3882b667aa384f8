<!-- Makes a material, its first bar or an edging from inside a table of parts. -->
<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import type { MaterialKind } from '../../../shared/kinds/material-settings.ts';
import type { Unit } from '../../../shared/values/length.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import { t } from '../../composables/text.ts';
import { useMaterials } from '../../stores/materials.ts';
import type { PartListDraft } from '../../stores/part-lists.ts';
import { isEdgeShorthand } from './edge-shorthand.ts';
import type { MaterialRequest } from './material-requests.ts';
import MaterialDialog from './MaterialDialog.vue';
import type { PartsGrid } from './use-parts-grid.ts';

const MENDED_HERE = ['partFault.unknownMaterial', 'partFault.unknownEdging', 'partFault.noStock', 'partFault.noSheets'];

const { parts, grid } = defineProps<{ parts: PartListDraft; grid: PartsGrid; unit: Unit }>();
const emit = defineEmits<{ done: [] }>();
const materials = useMaterials();
const { rows } = parts;
const { faults, requests, columns } = grid;

/** The first material that can be mended from here. */
const lacking = computed(() => {
  const fault = faults.value.find(({ message }) => MENDED_HERE.includes(message.code));
  const row = fault && rows.value[fault.row - 1];
  const material = row && (row.unread[fault.cell] ?? materials.byId.get(row.materialId ?? 0));
  if (!material) return undefined;
  const isEdging = fault.cell !== 'material';
  if (typeof material !== 'string') {
    return { material, isEdging, label: t('parts.addBar', { name: material.name, kind: material.kind }) };
  }
  const code = isEdging && isEdgeShorthand(material) ? 'parts.newMaterial' : 'parts.createNamed';
  return { material, isEdging, label: t(code, { name: material, edging: String(isEdging) }) };
});

function goOn(request: MaterialRequest, name: string, kind: MaterialKind): void {
  // Typing goes on before the material exists, and the next cells must be a panel's by then.
  columns.panels.shown.value ||= kind === 'panels';
  requests.name(request, name);
  emit('done');
}
</script>

<template>
  <AppButton
    v-if="lacking && requests.open.size === 0"
    small
    :icon="Plus"
    @click="requests.add(lacking.material, lacking.isEdging)"
  >
    {{ lacking.label }}
  </AppButton>
  <MaterialDialog
    v-for="request in requests.open"
    :key="request.key"
    :material="request.material"
    :kinds="request.isEdging ? ['edging'] : ['bars', 'panels', 'item']"
    :unit
    closes-at-once
    @sent="(name, kind) => goOn(request, name, kind)"
    @close="requests.open.delete(request)"
  />
</template>
