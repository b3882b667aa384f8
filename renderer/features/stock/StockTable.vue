<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import { cellsOfText } from '../../components/grid/clipboard-text.ts';
import { useSettings } from '../../stores/settings.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import FieldTable from '../../components/fields/FieldTable.vue';
import { hasWords } from '../../composables/has-words.ts';
import { succeeded } from '../../composables/outcome.ts';
import TextField from '../../components/fields/TextField.vue';
import { useText } from '../../composables/use-text.ts';
import AnglesDialog from './AnglesDialog.vue';
import BookingDialog from './BookingDialog.vue';
import CountDialog from './CountDialog.vue';
import NewStockRow from './NewStockRow.vue';
import { pastedEdits } from './pasted-cells.ts';
import type { PlacedRow, RackEditor } from '../../stores/rack.ts';
import { isFigure, STOCK_COLUMNS, type StockColumn, type StockDialog } from './stock-columns.ts';
import StockTableRow from './StockTableRow.vue';

/** A rack can hold 2000 offcuts, each with several fields. */
const ROWS_AT_FIRST = 40;
const SEARCH_FROM = 12;

const { kind, rows, editor, ofMaterials } = defineProps<{
  kind: StockKind;
  title: string;
  hint: string;
  rows: readonly PlacedRow[];
  editor: RackEditor;
  /** Offers a new row of this material. */
  materialId?: number;
  /** Names each row's material, and not its order. */
  ofMaterials?: boolean;
}>();
const emit = defineEmits<{ pasteBlock: [text: string] }>();
const { t, format } = useText();
const workshop = useSettings();
const search = ref('');
const dialog = shallowRef<{ name: StockDialog; row: PlacedRow } | null>(null);

/** Rows that are added while the table is on the screen come last, and have room of their own. */
const lastOldPlace = rows.at(-1)?.place ?? 0;
const room = ref(ROWS_AT_FIRST);
const columns: readonly StockColumn[] = ofMaterials
  ? ['material', ...STOCK_COLUMNS[kind].filter((column) => column !== 'origin')]
  : STOCK_COLUMNS[kind];

function matches({ offcutNumber, length, location, label, origin }: PlacedRow): boolean {
  const texts = [offcutNumber, format.length(length, workshop.settings.unit), location, label, origin?.number];
  return hasWords(texts.join(' '), search.value);
}

const found = computed(() => (search.value.trim() ? rows.filter(matches) : rows));
const shown = computed(() => {
  const added = found.value.filter(({ place }) => place > lastOldPlace).slice(-room.value);
  return [...found.value.filter(({ place }) => place <= lastOldPlace).slice(0, room.value), ...added];
});
const dialogRow = computed(() => rows.find(({ place }) => place === dialog.value?.row.place) ?? dialog.value?.row);

/** Over the rows that are there, or in the last row as new stock. */
async function paste(text: string, { row, column }: { row: number; column: number }): Promise<void> {
  if (row >= shown.value.length) return emit('pasteBlock', text);
  const edits = pastedEdits(cellsOfText(text), shown.value.slice(row), columns.slice(column));
  if (succeeded(edits)) succeeded(await editor.paste(edits.value));
}
</script>

<template>
  <section class="stock-table" :aria-label="title">
    <div class="heading row">
      <h3>{{ title }}</h3>
      <p class="small muted">{{ hint }}</p>
      <TextField
        v-if="rows.length >= SEARCH_FROM || search"
        v-model="search"
        class="search"
        type="search"
        :label="t('rack.findRow')"
        :placeholder="t('rack.findRow')"
        hide-label
      />
    </div>
    <div class="card flush">
      <FieldTable :aria-label="title" @paste-block="paste">
        <thead>
          <tr>
            <th v-for="column in columns" :key="column" scope="col" :class="[column, { num: isFigure(column) }]">
              {{ t(`rack.${column}`) }}
            </th>
            <th scope="col" class="actions">
              <span class="visually-hidden">{{ t('history.actions') }}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          <StockTableRow
            v-for="row in shown"
            :key="row.place"
            :row
            :columns
            :editor
            @open="dialog = { name: $event, row }"
          />
          <tr v-if="shown.length < found.length">
            <td :colspan="columns.length + 1">
              <AppButton small variant="quiet" @click="room *= 2">{{
                t('rack.showMore', { shown: shown.length, count: found.length })
              }}</AppButton>
            </td>
          </tr>
          <NewStockRow v-if="materialId" :kind :material-id :columns :editor />
        </tbody>
      </FieldTable>
    </div>
    <template v-if="dialog && dialogRow">
      <CountDialog v-if="dialog.name === 'ledger'" :row="dialogRow" :changed="editor.refresh" @close="dialog = null" />
      <AnglesDialog v-else-if="dialog.name === 'angles'" :row="dialogRow" :editor @close="dialog = null" />
      <BookingDialog v-else :kind="dialog.name" :row="dialogRow" :editor @close="dialog = null" />
    </template>
  </section>
</template>

<style scoped>
.heading {
  align-items: baseline;
  gap: 0 var(--space-3);
  margin-bottom: var(--space-2);
}

.heading p {
  flex: 1 1 16rem;
}

.search {
  width: 17rem;
}

.card {
  position: relative;
  scroll-padding-right: 6rem;
}

/* The buttons stay in reach while a narrow window scrolls the table. */
@media (max-width: 1200px) {
  .card :deep(.field-table tr > :last-child:not(:only-child)) {
    position: sticky;
    right: 0;
    background: var(--surface);
    box-shadow: inset 1px 0 var(--line-strong);
  }
}

/* A narrow window scrolls the table, since a clipped figure would be misread. */
.label,
.location {
  min-width: 5.5rem;
}

.number,
.actions {
  width: 1%;
}

.length,
.price,
.barPrice {
  width: 7.75rem;
  min-width: 7.75rem;
}

.onHand,
.reserved,
.free {
  width: 4.5rem;
  min-width: 4.5rem;
}

.canBuy {
  width: 5rem;
  line-height: 1.15;
}

.origin {
  width: 6rem;
  white-space: nowrap;
}

.card :deep(.field-table .free),
.card :deep(.field-table td[data-column='free']) {
  padding-right: var(--space-4);
}

.card :deep(tr.new .control:not(:focus)) {
  border-style: dashed;
  border-color: var(--line-strong);
}
</style>
