<!-- Where a stock type is bought, and how much of it should stay on the rack. -->
<script setup lang="ts">
import { computed, shallowRef, useId } from 'vue';
import type { StockRow } from '../../../shared/api/stock.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import CheckField from '../../components/fields/CheckField.vue';
import CountField from '../../components/fields/CountField.vue';
import TextField from '../../components/fields/TextField.vue';
import FormDialog from '../../components/layout/FormDialog.vue';
import { t } from '../../composables/text.ts';
import { useMaterials } from '../../stores/materials.ts';
import { useQuery } from '../../stores/queries.ts';
import { useRack } from '../../stores/rack.ts';
import { stockName } from '../../stores/stock-name.ts';

const { row, rows } = defineProps<{
  row: StockRow;
  /** All of the material's stock types. */
  rows: readonly StockRow[];
}>();
const { data: stock } = useQuery('stock/list', () => ({}));
const listId = useId();

const name = [useMaterials().byId.get(row.materialId)?.name, stockName(row)].filter(Boolean).join(' · ');
const supplier = shallowRef(row.supplier);
const article = shallowRef(row.article);
const minStock = shallowRef(row.minStock || null);
const others = rows.filter(({ id }) => id !== row.id);
const forAll = shallowRef(others.every((other) => other.supplier === row.supplier));
const suppliers = computed(() => [...new Set(stock.value?.map((each) => each.supplier))].filter(Boolean).sort());

function submit(): Promise<Outcome<unknown>> {
  const changes = { supplier: supplier.value.trim() };
  return useRack().save([
    { row, changes: { ...changes, article: article.value.trim(), minStock: minStock.value ?? 0 } },
    ...rows.filter(({ id }) => forAll.value && id !== row.id).map((other) => ({ row: other, changes })),
  ]);
}
</script>

<template>
  <FormDialog :title="t('buying.termsOf', { row: name })" :submit-label="t('buying.saveTerms')" :submit>
    <TextField
      v-model="supplier"
      :label="t('buying.supplier')"
      :maxlength="TEXT_LIMITS.name"
      :list="listId"
      autofocus
    />
    <datalist :id="listId"><option v-for="known in suppliers" :key="known" :value="known" /></datalist>
    <div class="fields">
      <TextField v-model="article" :label="t('buying.article')" :maxlength="TEXT_LIMITS.name" />
      <CountField
        v-model="minStock"
        :label="t('buying.minStock')"
        :hint="t('buying.minStockHint')"
        :most="LIMITS.stockCount"
        allow-zero
        optional
      />
    </div>
    <CheckField v-if="others.length > 0" v-model="forAll" :label="t('buying.forAllSizes')" />
  </FormDialog>
</template>
