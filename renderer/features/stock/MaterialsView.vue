<script setup lang="ts">
import { Archive, Plus, TriangleAlert, Warehouse } from '@lucide/vue';
import { computed } from 'vue';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import { useMaterials } from '../../stores/materials.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import EmptyState from '../../components/layout/EmptyState.vue';
import SideList from '../../components/layout/SideList.vue';
import { useChosen } from '../../composables/use-chosen.ts';
import { t } from '../../composables/text.ts';
import { useUndo } from '../../stores/undo.ts';
import MaterialDetail from './MaterialDetail.vue';

const { materialId } = defineProps<{ materialId?: number }>();
const emit = defineEmits<{ create: []; pasteBlock: [text: string, kind: StockKind] }>();
const materials = useMaterials();

const listed = computed(() => [...materials.active, ...materials.all.filter(({ archived }) => archived)]);
const chosen = useChosen(listed, () => materialId);

useUndo().useAddress(() => chosen.value && `/stock/materials/${chosen.value.id}`);

defineExpose({ chosen });
</script>

<template>
  <SideList
    v-if="chosen"
    :label="t('rack.materials')"
    :search-label="t('rack.findMaterial')"
    :items="listed"
    :chosen-id="chosen.id"
    :route-of="({ id }) => `/stock/materials/${id}`"
  >
    <template #item="{ item }">
      <span :class="{ muted: item.archived }">{{ item.name }}</span>
      <Archive v-if="item.archived" class="muted" :size="14" role="img" :aria-label="t('history.inArchive')" />
      <TriangleAlert
        v-else-if="item.fault"
        class="fault"
        :size="14"
        role="img"
        :aria-label="t('rack.needsAttention')"
      />
    </template>
    <MaterialDetail :key="chosen.id" :material="chosen" @paste-block="(text, kind) => emit('pasteBlock', text, kind)" />
  </SideList>
  <EmptyState v-else :icon="Warehouse" :title="t('rack.noMaterials')">
    {{ t('rack.noMaterialsHint') }}
    <template #actions>
      <AppButton :icon="Plus" @click="emit('create')">{{ t('rack.createFirst') }}</AppButton>
    </template>
  </EmptyState>
</template>

<style scoped>
.fault {
  color: var(--warning);
}
</style>
