<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import { MATERIAL_KINDS } from '../../../shared/kinds/material-settings.ts';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import PageFrame from '../../components/layout/PageFrame.vue';
import PageTabs from '../../components/layout/PageTabs.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import { t } from '../../composables/text.ts';
import { useMaterials } from '../../stores/materials.ts';
import { send } from '../../stores/queries.ts';
import { useSettings } from '../../stores/settings.ts';
import { useUndo } from '../../stores/undo.ts';
import ListExport from '../import/ListExport.vue';
import ListImport from '../import/ListImport.vue';
import SupplierView from '../length-comparison/SupplierView.vue';
import MaterialDialog from '../parts/MaterialDialog.vue';
import StockValueView from '../stocktake/StockValueView.vue';
import PurchaseView from './buying/PurchaseView.vue';
import LedgerView from './LedgerView.vue';
import MaterialsView from './MaterialsView.vue';

const VIEWS = ['materials', 'buy', 'value', 'ledger', 'lengths'] as const;

defineProps<{ view: (typeof VIEWS)[number]; materialId?: number }>();
const router = useRouter();
const workshop = useSettings();
const materials = useMaterials();
const views = computed(() => {
  const stock = materials.ofKind('panels').length > 0 ? 'sheets' : 'bars';
  return VIEWS.map((value) => ({ value, label: t(`rack.view.${value}`, { stock }) }));
});

const creating = ref(false);
const importer = useTemplateRef('importer');
const materialsView = useTemplateRef('materialsView');
const pastedKind = ref<StockKind>();

/** A row that names no material gets the one on the screen, and one of no kind that of the table it was pasted into. */
const target = computed(() => ({
  kind: 'stock' as const,
  materialId: materialsView.value?.chosen?.id,
  stockKind: pastedKind.value,
}));

function paste(text: string, kind: StockKind): void {
  pastedKind.value = kind;
  void importer.value?.paste(text);
}

async function show(id: number): Promise<void> {
  creating.value = false;
  await router.replace(`/stock/materials/${id}`);
  useUndo().history.record({
    undo: () => send('material/remove', { id }),
    redo: () => send('material/restore', { id }),
  });
}
</script>

<template>
  <PageFrame :title="t('frame.stock')" fill>
    <template v-if="view === 'materials'" #actions>
      <ListImport ref="importer" :target @click="pastedKind = undefined" @imported="pastedKind = undefined" />
      <ListExport v-if="materials.all.length > 0" :source="{ kind: 'stock' }" />
      <AppButton variant="primary" :icon="Plus" @click="creating = true">{{ t('rack.newMaterial') }}</AppButton>
    </template>
    <PageTabs
      class="views"
      :model-value="view"
      :label="t('rack.views')"
      :options="views"
      @update:model-value="router.replace(`/stock/${$event}`)"
    >
      <LoadFailure :failure="materials.failure" />
      <MaterialsView
        v-if="view === 'materials'"
        ref="materialsView"
        :material-id
        @create="creating = true"
        @paste-block="paste"
      />
      <PurchaseView v-else-if="view === 'buy'" />
      <StockValueView v-else-if="view === 'value'" />
      <LedgerView v-else-if="view === 'ledger'" />
      <SupplierView v-else />
    </PageTabs>
    <MaterialDialog
      v-if="creating"
      material=""
      :kinds="MATERIAL_KINDS"
      :unit="workshop.settings.unit"
      @done="show"
      @close="creating = false"
    />
  </PageFrame>
</template>

<style scoped>
.views {
  flex: 1;
}
</style>
