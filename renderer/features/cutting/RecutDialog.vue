<script setup lang="ts">
import { computed, nextTick, onMounted, reactive, ref, useTemplateRef } from 'vue';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { partLetter } from '../../../shared/values/part-letter.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import SearchField from '../../components/fields/SearchField.vue';
import { countCodec } from '../../components/fields/value-codecs.ts';
import DataGrid from '../../components/grid/DataGrid.vue';
import type { GridContent } from '../../components/grid/grid.ts';
import { useSelection } from '../../components/grid/use-selection.ts';
import AppDialog from '../../components/layout/AppDialog.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { hasWords } from '../../composables/has-words.ts';
import { sizeWithUnit } from '../../composables/stock-words.ts';
import { format, say, t } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';
import RecutPlanning from './RecutPlanning.vue';

const { plan } = defineProps<{ plan: StoredPlan }>();
const emit = defineEmits<{ chosen: [plan: StoredPlan]; close: [] }>();
/** As typed, by the part's mark. */
const spoiled = reactive(new Map<number, string>());
const search = ref('');
/** Cleared only by the next try. If the notice went when a cell is left, the button would move under the pointer. */
const lacksPieces = ref(false);
const planning = ref(false);

/** A part may come partly from the saw and partly from the shelf. */
const parts = computed(() => {
  const { materials, orders, unit } = plan.sheet;
  const all = materials.flatMap(({ name, job, figures, fromShelf }) => {
    const sawn = figures.piecesCut.map((quantity, part) => ({ ...job.parts[part], quantity }));
    return [...sawn, ...fromShelf].filter(({ quantity }) => quantity > 0).map((part) => ({ ...part, material: name }));
  });
  return [...Map.groupBy(all, ({ mark }) => mark)].map(([mark, same]) => ({
    mark,
    material: same[0].material,
    label: [same[0].label, orders.length > 1 && `(${orders[same[0].order].number})`].filter(Boolean).join(' '),
    length: sizeWithUnit(same[0], unit),
    quantity: same.reduce((sum, { quantity }) => sum + quantity, 0),
  }));
});

const found = computed(() =>
  parts.value.filter(({ mark, label, material, length }) =>
    hasWords([partLetter(mark), label, material, length].join(' '), search.value),
  ),
);
function spoiledOf({ mark, quantity }: (typeof parts.value)[number]): Outcome<number> {
  return countCodec({ allowZero: true, most: quantity }).read(spoiled.get(mark) || '0');
}

const pieces = computed(() =>
  parts.value.flatMap((part) => {
    const count = spoiledOf(part);
    return count.ok && count.value > 0 ? [{ mark: part.mark, quantity: count.value }] : [];
  }),
);

const hasPanels = plan.sheet.materials.some(({ kind }) => kind === 'panels');
const SPOILED = 4;
const content: GridContent = {
  columns: [
    { label: t('recut.part'), width: 'minmax(6rem, 1fr)', kind: 'readOnly' },
    { label: t('rack.material'), width: 'minmax(6rem, 1fr)', kind: 'readOnly' },
    {
      label: t(hasPanels ? 'rack.size' : 'rack.length'),
      width: hasPanels ? '9rem' : '7rem',
      kind: 'readOnly',
      numeric: true,
    },
    { label: t('recut.inPlan'), width: '5.5rem', kind: 'readOnly', numeric: true },
    { label: t('recut.spoiled'), width: '6rem', numeric: true },
  ],
  get rowCount() {
    return found.value.length;
  },
  endsInNewRow: false,
  cellsOf(row) {
    const part = found.value[row];
    const count = spoiledOf(part);
    const facts = [part.label, part.material, part.length, format.number(part.quantity)].map((text) => ({ text }));
    return [
      ...facts,
      { text: spoiled.get(part.mark) ?? '', placeholder: '0', fault: count.ok ? undefined : say(count.failure) },
    ];
  },
  markOf: (row) => found.value[row].mark,
  nameOf: (row) => `${partLetter(found.value[row].mark)} ${found.value[row].label}`,
  write({ row, column, texts }) {
    for (const [down, { mark }] of found.value.slice(row, row + texts.length).entries()) {
      const text = texts[down].at(SPOILED - column);
      if (text !== undefined) spoiled.set(mark, text.trim());
    }
  },
};
const selection = useSelection(() => content);
const dataGrid = useTemplateRef('dataGrid');

onMounted(() => dataGrid.value?.focus());

async function submit(): Promise<void> {
  const faulty = parts.value.findIndex((part) => !spoiledOf(part).ok);
  lacksPieces.value = faulty < 0 && pieces.value.length === 0;
  planning.value = faulty < 0 && !lacksPieces.value;
  if (faulty < 0) return;
  search.value = '';
  selection.select({ row: faulty, column: SPOILED });
  await nextTick();
  dataGrid.value?.focus();
}
</script>

<template>
  <RecutPlanning
    v-if="planning"
    :start="() => send('planning/startRecut', { planId: plan.id, pieces })"
    @chosen="emit('chosen', $event)"
    @close="planning = false"
  />
  <AppDialog v-else :title="t('recut.title')" size="medium" @submit="submit" @close="emit('close')">
    <p class="muted">{{ t('recut.lead') }}</p>
    <SearchField v-model="search" :label="t('recut.find')" :count="parts.length" />
    <DataGrid
      v-if="found.length > 0"
      ref="dataGrid"
      :content
      :selection
      :label="t('recut.title')"
      compact
      end-width="1rem"
    />
    <NoticeBanner v-if="lacksPieces" tone="danger">{{ t('recut.none') }}</NoticeBanner>
    <template #actions>
      <AppButton @click="emit('close')">{{ t('ui.cancel') }}</AppButton>
      <AppButton type="submit" variant="primary">{{ t('recut.plan') }}</AppButton>
    </template>
  </AppDialog>
</template>
