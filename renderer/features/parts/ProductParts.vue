<!-- The copies of its products' parts that an order holds. They are changed under Products, not here. -->
<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { OrderProduct } from '../../../shared/api/orders.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import { marksOf } from '../../../shared/orders/order-rows.ts';
import { isBlank, partFaults } from '../../../shared/orders/part-faults.ts';
import { sizedName } from '../../../shared/orders/sizing.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { anglesText } from '../../components/diagram/part-text.ts';
import DataGrid from '../../components/grid/DataGrid.vue';
import { widthForNames, type GridCell, type GridColumn, type GridContent } from '../../components/grid/grid.ts';
import { useSelection } from '../../components/grid/use-selection.ts';
import FoldOut from '../../components/layout/FoldOut.vue';
import { bareSize } from '../../composables/stock-words.ts';
import { format, language, say, t } from '../../composables/text.ts';
import { useMaterials } from '../../stores/materials.ts';

const { ownRows, products, unit, marksEachRow } = defineProps<{
  /** The order's own parts, which take the first letters. */
  ownRows: readonly PartRow[];
  products: readonly OrderProduct[];
  unit: Unit;
  marksEachRow?: boolean;
}>();
const materials = useMaterials();
const open = shallowRef(true);

const lines = computed(() =>
  products.flatMap((product) => product.parts.rows.filter((row) => !isBlank(row)).map((row) => ({ product, row }))),
);
const marks = computed(() => marksOf({ parts: { rows: ownRows }, products }, materials.isItem, marksEachRow));
const columns = computed(() =>
  [
    { label: t('products.product'), width: 'minmax(6rem, 14rem)' },
    { label: t('parts.label'), width: 'minmax(6rem, 11rem)' },
    {
      label: t('parts.material'),
      width: `minmax(6rem, max(11rem, ${widthForNames(materials.active.map(({ name }) => name))}))`,
    },
    {
      label: t(lines.value.some(({ row }) => row.width) ? 'parts.size' : 'parts.length', { unit }),
      width: 'minmax(7rem, 9rem)',
      numeric: true,
    },
    { label: t('products.each'), width: '6rem', numeric: true },
    { label: t('products.inAll'), width: '6.5rem', numeric: true },
  ].map((column): GridColumn => ({ ...column, kind: 'readOnly' })),
);

function cellsOf(position: number): GridCell[] {
  const line = lines.value.at(position);
  if (!line) return columns.value.map(() => ({ text: '' }));
  const { label, materialId, length, quantity, unread } = line.row;
  const [fault] = materials.all.length > 0 ? partFaults([line.row], materials.all, line.product.parts.sizing) : [];
  return [
    {
      text: sizedName(line.product.name, line.product.parts.sizing, language.value),
      fault: fault && `${say(fault.message)} ${t('products.faulty')}`,
    },
    { text: label },
    { text: unread.material ?? materials.byId.get(materialId ?? 0)?.name ?? '' },
    {
      text: length === null ? (unread.length ?? '') : bareSize({ ...line.row, length }, unit),
      detail: anglesText(line.row),
    },
    { text: quantity === null ? (unread.quantity ?? '') : format.number(quantity) },
    { text: quantity === null ? '' : format.number(quantity * line.product.count) },
  ];
}

const content: GridContent = {
  get columns() {
    return columns.value;
  },
  get rowCount() {
    return lines.value.length;
  },
  endsInNewRow: false,
  cellsOf,
  markOf: (position) => marks.value.get(lines.value[position]?.row) ?? null,
  write: () => undefined,
};
const selection = useSelection(() => content);
</script>

<template>
  <FoldOut v-if="lines.length > 0" v-model:open="open" :title="t('products.theirParts')">
    <DataGrid class="grid" :content :selection :label="t('products.theirParts')" compact />
  </FoldOut>
</template>

<style scoped>
.grid.compact {
  max-height: calc(5.5 * var(--row-height));
}
</style>
