<script setup lang="ts">
import { ListOrdered, PencilLine, Scissors, Store, Trash2, TriangleRight, Truck, Unlink } from '@lucide/vue';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { useRoute } from 'vue-router';
import type { Material, StockRow } from '../../../shared/api/stock.ts';
import { isPlain } from '../../../shared/kinds/shape.ts';
import { toCents } from '../../../shared/values/money.ts';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import type { MenuItem } from '../../components/buttons/menu.ts';
import SearchField from '../../components/fields/SearchField.vue';
import DataGrid from '../../components/grid/DataGrid.vue';
import UnsavedNotice from '../../components/notices/UnsavedNotice.vue';
import { sum } from '../../components/plan/plan-totals.ts';
import { hasWords } from '../../composables/has-words.ts';
import { undoKeyOf } from '../../composables/keys.ts';
import { bareSize } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { useRack } from '../../stores/rack.ts';
import { useSettings } from '../../stores/settings.ts';
import { stockName } from '../../stores/stock-name.ts';
import AnglesDialog from './AnglesDialog.vue';
import BookingDialog from './BookingDialog.vue';
import CountDialog from './CountDialog.vue';
import DamageDialog from './DamageDialog.vue';
import RowButton from './RowButton.vue';
import { stockColumns } from './stock-columns.ts';
import TermsDialog from './TermsDialog.vue';
import { useStockGrid } from './use-stock-grid.ts';

const { kind, rows, material } = defineProps<{
  kind: StockKind;
  title: string;
  hint: string;
  rows: readonly StockRow[];
  /** Offers a new row of this material. Without it, each row names its material in place of its order. */
  material?: Material;
}>();
const emit = defineEmits<{ pasteBlock: [text: string] }>();

const workshop = useSettings();
const rack = useRack();
const search = ref('');
const dialog = shallowRef<{
  name: 'delivery' | 'correction' | 'ledger' | 'angles' | 'damage' | 'terms';
  row: StockRow;
} | null>(null);
const dialogRow = computed(() => rows.find(({ id }) => id === dialog.value?.row.id) ?? dialog.value?.row);

const bookValue = computed(() => sum(rows, (row) => row.onHand * (row.bookValue ?? 0)));

function matches({ offcutNumber, location, label, origin, ...size }: StockRow): boolean {
  const texts = [offcutNumber, bareSize(size, workshop.settings.unit), location, label, origin?.number];
  return hasWords(texts.join(' '), search.value);
}

const materialKind = material?.kind ?? (rows.some(({ width }) => width) ? 'panels' : 'bars');
const hasOneRow = materialKind === 'edging' || materialKind === 'item';
const columns = stockColumns(kind, materialKind);
const grid = useStockGrid({
  kind,
  materialKind,
  columns: material ? columns : ['material', ...columns.filter((column) => column !== 'origin')],
  rows: () => rows,
  isShown: (row) => !search.value.trim() || matches(row),
  materialId: hasOneRow ? undefined : material?.id,
  importText: (text) => emit('pasteBlock', text),
});
const { content, selection, autosave, fault, conflict } = grid;

/** What the table has no column for, of the rows that have any of it. */
const terms = computed(() =>
  rows.flatMap((row) => {
    const { rate, price, supplier, article, minStock } = row;
    const each = rate && price !== null && t('price.each', { amount: format.money(price) });
    const texts = [each, supplier, article, minStock > 0 && t('buying.leastIs', { count: minStock })].filter(Boolean);
    return texts.length > 0 ? `${hasOneRow ? '' : `${stockName(row)}: `}${texts.join(' · ')}` : [];
  }),
);

function menuOf(row: StockRow): MenuItem[] {
  const opens = (name: NonNullable<typeof dialog.value>['name']) => () => (dialog.value = { name, row });
  return [
    { label: t('rack.explain'), icon: ListOrdered, run: opens('ledger') },
    { label: t('rack.correction'), icon: PencilLine, run: opens('correction') },
    ...(kind === 'bar' ? [{ label: t('buying.terms'), icon: Store, run: opens('terms') }] : []),
    ...(kind !== 'surplus' && materialKind === 'bars'
      ? [{ label: t('damage.open'), icon: Unlink, run: opens('damage') }]
      : []),
    ...(kind === 'surplus' && !row.width
      ? [{ label: t('rack.editAngles'), icon: TriangleRight, run: opens('angles') }]
      : []),
    ...(kind === 'surplus' && isPlain(row)
      ? [{ label: t('cutting.useAsOffcuts'), icon: Scissors, run: () => rack.useAsOffcuts([row.id]) }]
      : []),
    ...(hasOneRow
      ? []
      : [{ label: t('rack.remove'), icon: Trash2, danger: true, separated: true, run: () => rack.remove([row]) }]),
  ];
}

// A scanned offcut's row is in the address.
const route = useRoute();
const dataGrid = useTemplateRef('dataGrid');
watch(
  [() => route.query.row, dataGrid],
  ([id]) => {
    const row = rows.findIndex((_, position) => grid.rowAt(position)?.id === Number(id));
    if (row < 0) return;
    selection.selectRows(row, row);
    dataGrid.value?.focus();
  },
  { flush: 'post' },
);

/** Going to another window, to look up a price, is not leaving the row. */
function leave(): void {
  if (document.hasFocus()) grid.addNewRows();
}

/** What is typed and not stored is newer than any step of the history. */
function undoTyping(event: KeyboardEvent): void {
  if (undoKeyOf(event) === 'undo' && !event.defaultPrevented && grid.discard()) event.preventDefault();
}
</script>

<template>
  <section class="stock-table stack" :aria-label="title">
    <div class="heading row">
      <h3>{{ title }}</h3>
      <p class="small muted">{{ hint }}</p>
      <span v-if="bookValue > 0" class="small muted">{{
        t('costs.bookValue', { amount: format.money(toCents(bookValue)) })
      }}</span>
      <SearchField v-model="search" class="search" :label="t('rack.findRow')" :count="rows.length" />
    </div>
    <DataGrid
      ref="dataGrid"
      :content
      :selection
      :label="title"
      compact
      :end-width="kind === 'bar' ? (materialKind === 'panels' ? '4.25rem' : 'var(--delivery-width)') : '2rem'"
      @focusout="leave"
      @keydown="undoTyping"
    >
      <template #actions="{ row: position }">
        <template v-for="row in [grid.rowAt(position) ?? []].flat()" :key="row.id">
          <RowButton
            v-if="kind === 'bar'"
            :icon="Truck"
            :icon-only="materialKind === 'panels'"
            :label="t('rack.delivery')"
            @click="dialog = { name: 'delivery', row }"
          />
          <ActionMenu :items="menuOf(row)" :label="t('history.actionsFor', { order: stockName(row) })" small />
        </template>
      </template>
    </DataGrid>
    <div v-if="terms.length > 0" class="small muted">
      <p v-for="(text, position) in terms" :key="position">{{ text }}</p>
    </div>
    <p v-if="fault" class="error small" role="alert">{{ fault }}</p>
    <UnsavedNotice :autosave :conflict :discard="grid.discard" />

    <template v-if="dialog && dialogRow">
      <CountDialog v-if="dialog.name === 'ledger'" :row="dialogRow" @close="dialog = null" />
      <AnglesDialog v-else-if="dialog.name === 'angles'" :row="dialogRow" @close="dialog = null" />
      <DamageDialog v-else-if="dialog.name === 'damage'" :row="dialogRow" @close="dialog = null" />
      <TermsDialog v-else-if="dialog.name === 'terms'" :row="dialogRow" :rows @close="dialog = null" />
      <BookingDialog v-else :kind="dialog.name" :row="dialogRow" @close="dialog = null" />
    </template>
  </section>
</template>

<style scoped>
.stock-table {
  --delivery-width: 9.25rem;

  gap: var(--space-2);
}

@media (max-width: 1200px) {
  .stock-table {
    --delivery-width: 4.5rem;
  }
}

.heading {
  align-items: baseline;
  gap: 0 var(--space-3);
}

.heading p {
  flex: 1 1 16rem;
}

.search {
  width: 17rem;
}
</style>
