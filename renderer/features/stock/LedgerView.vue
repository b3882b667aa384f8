<script setup lang="ts">
import { computed, ref } from 'vue';
import ExportMenu from '../../components/buttons/ExportMenu.vue';
import SelectField from '../../components/fields/SelectField.vue';
import { t } from '../../composables/text.ts';
import { reportMaker } from '../../stores/export-report.ts';
import { useMaterials } from '../../stores/materials.ts';
import LedgerTable from './LedgerTable.vue';

const materials = useMaterials();
const materialId = ref<number | null>(null);

const options = computed(() => [
  { value: null, label: t('rack.allMaterials') },
  ...materials.all.map(({ id, name }) => ({ value: id, label: name })),
]);
</script>

<template>
  <div class="row">
    <SelectField v-model="materialId" :label="t('rack.material')" :options hide-label />
    <p class="muted">{{ t('book.lead') }}</p>
    <div class="push-right">
      <ExportMenu
        :outputs="['xlsx', 'csv']"
        :make="reportMaker({ kind: 'ledger', materialId: materialId ?? undefined })"
      />
    </div>
  </div>
  <LedgerTable :material-id="materialId ?? undefined" />
</template>
