<!-- Makes a material, or its first bar, from inside a table of parts. -->
<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import type { Unit } from '../../../shared/values/length.ts';
import { useMaterials } from '../../stores/materials.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import { t } from '../../composables/text.ts';
import type { PartListDraft } from '../../stores/part-lists.ts';
import MaterialDialog from './MaterialDialog.vue';
import type { PartsGrid } from './use-parts-grid.ts';

const { parts, grid } = defineProps<{ parts: PartListDraft; grid: PartsGrid; unit: Unit }>();
const emit = defineEmits<{ done: [] }>();
const materials = useMaterials();
const { rows } = parts;
const { faults, materialRequests } = grid;

/** The first material that can be mended from here. */
const lacking = computed(() => {
  const fault = faults.value.find(({ message }) =>
    ['partFault.unknownMaterial', 'partFault.noStock'].includes(message.code),
  );
  const row = fault && rows.value[fault.row - 1];
  return row && (row.unread.material ?? materials.byId.get(row.materialId ?? 0));
});
</script>

<template>
  <AppButton v-if="lacking && materialRequests.size === 0" small :icon="Plus" @click="grid.requestMaterial(lacking)">
    {{
      typeof lacking === 'string'
        ? t('parts.createNamed', { name: lacking })
        : t('parts.addBar', { name: lacking.name })
    }}
  </AppButton>
  <MaterialDialog
    v-for="request in materialRequests"
    :key="request.key"
    :material="request.material"
    :unit
    closes-at-once
    @sent="(grid.nameRequested(request, $event), emit('done'))"
    @close="materialRequests.delete(request)"
  />
</template>
