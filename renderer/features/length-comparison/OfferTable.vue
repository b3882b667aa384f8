<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { useUndo } from '../../stores/undo.ts';
import IconButton from '../../components/buttons/IconButton.vue';
import { lengthCodec, moneyCodec } from '../../components/fields/value-codecs.ts';
import DataGrid from '../../components/grid/DataGrid.vue';
import type { GridCell, GridContent } from '../../components/grid/grid.ts';
import { useSelection } from '../../components/grid/use-selection.ts';
import { notifyFailure } from '../../composables/outcome.ts';
import { say, t } from '../../composables/text.ts';
import { useSettings } from '../../stores/settings.ts';
import { type TypedOffer, useLengthComparison } from './length-comparison.ts';

const MAX_OFFERS = 20;
const FIELDS = ['length', 'price'] as const;
const BLANK: TypedOffer = { length: null, price: null };

/** `judged` points out the rows that are half filled. */
const { materialId, judged } = defineProps<{ materialId: number; judged: boolean }>();

const workshop = useSettings();
const { typedOffers } = useLengthComparison();
const offers = computed(() => typedOffers.get(materialId) ?? []);
const codecs = computed(() => ({ length: lengthCodec(workshop.settings.unit, { side: 'down' }), price: moneyCodec }));

function edit(after: TypedOffer[]): void {
  if (after.length > MAX_OFFERS) return notifyFailure({ code: 'supplier.tooMany', values: { most: MAX_OFFERS } });
  const [id, before] = [materialId, offers.value];
  typedOffers.set(id, after);
  useUndo().history.record({
    undo: () => void typedOffers.set(id, before),
    redo: () => void typedOffers.set(id, after),
  });
}

function cellOf(offer: TypedOffer | undefined, field: keyof TypedOffer): GridCell {
  const [value, codec] = [offer?.[field] ?? null, codecs.value[field]];
  if (typeof value === 'number') return { text: codec.show(value) };
  const lacking = t(field === 'length' ? 'supplier.needsLength' : 'supplier.needsPrice');
  if (value === null) return { text: '', fault: judged && offer ? lacking : undefined };
  const reading = codec.read(value);
  return { text: value, fault: reading.ok ? lacking : say(reading.failure) };
}

const content: GridContent = {
  get columns() {
    const labels = [t('parts.length', { unit: workshop.settings.unit }), t('rack.barPrice')];
    return labels.map((label) => ({ label, width: 'minmax(7rem, 1fr)', numeric: true }));
  },
  get rowCount() {
    return offers.value.length + 1;
  },
  endsInNewRow: true,
  cellsOf: (row) => FIELDS.map((field) => cellOf(offers.value.at(row), field)),
  nameOf: (row) => t('supplier.offer', { number: row + 1 }),
  write({ row, column, texts }) {
    const edited = [...offers.value];
    for (const [down, line] of texts.entries()) {
      const offer = (edited[row + down] = { ...(edited[row + down] ?? BLANK) });
      for (const [across, field] of FIELDS.slice(column, column + line.length).entries()) {
        const reading = codecs.value[field].read(line[across]);
        offer[field] = reading.ok ? reading.value : line[across].trim() || null;
      }
    }
    edit(edited.filter(({ length, price }) => length !== null || price !== null));
  },
  removeRows: (top, bottom) => edit(offers.value.toSpliced(top, bottom - top + 1)),
};
const selection = useSelection(() => content);
</script>

<template>
  <DataGrid :content :selection :label="t('supplier.offers')" compact end-width="2rem">
    <template #actions="{ row }">
      <IconButton
        v-if="row < offers.length"
        :icon="X"
        :label="t('supplier.removeOffer', { number: row + 1 })"
        tabindex="-1"
        small
        @click="content.removeRows?.(row, row)"
      />
    </template>
  </DataGrid>
</template>
