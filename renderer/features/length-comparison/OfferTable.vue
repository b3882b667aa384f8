<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import type { Material } from '../../../shared/api/stock.ts';
import type { Outcome } from '../../../shared/failure.ts';
import type { QuotedPrice } from '../../../shared/prices/rate.ts';
import type { Length } from '../../../shared/values/length.ts';
import IconButton from '../../components/buttons/IconButton.vue';
import { lengthCodec, priceCodec } from '../../components/fields/value-codecs.ts';
import DataGrid from '../../components/grid/DataGrid.vue';
import type { GridCell, GridContent } from '../../components/grid/grid.ts';
import { useSelection } from '../../components/grid/use-selection.ts';
import { notifyFailure } from '../../composables/outcome.ts';
import { stockWordFor } from '../../composables/stock-words.ts';
import { say, t } from '../../composables/text.ts';
import { useSettings } from '../../stores/settings.ts';
import { useUndo } from '../../stores/undo.ts';
import { useLengthComparison } from './length-comparison.ts';
import { BLANK_OFFER, LACKING, offerFields, readOffer, type TypedOffer } from './typed-offer.ts';

const MAX_OFFERS = 20;

/** `judged` points out the rows that are half filled. */
const { material, judged } = defineProps<{ material: Material; judged: boolean }>();

const workshop = useSettings();
const { typedOffers } = useLengthComparison();
const offers = computed(() => typedOffers.get(material.id) ?? []);
const fields = computed(() => offerFields(material));
const sizeCodec = computed(() => lengthCodec(workshop.settings.unit, { side: 'down' }));
const read = (field: keyof TypedOffer, text: string): Outcome<Length | QuotedPrice> =>
  field === 'price' ? priceCodec.read(text) : sizeCodec.value.read(text);

function edit(after: TypedOffer[]): void {
  if (after.length > MAX_OFFERS) return notifyFailure({ code: 'supplier.tooMany', values: { most: MAX_OFFERS } });
  const [id, before] = [material.id, offers.value];
  typedOffers.set(id, after);
  useUndo().history.record({
    undo: () => void typedOffers.set(id, before),
    redo: () => void typedOffers.set(id, after),
  });
}

function cellOf(offer: TypedOffer | undefined, field: keyof TypedOffer): GridCell {
  const value = offer?.[field] ?? null;
  if (!offer || value === null) return { text: '', fault: judged && offer ? say(LACKING[field]) : undefined };
  if (typeof value === 'number') return { text: sizeCodec.value.show(value) };
  if (typeof value === 'string') {
    const reading = read(field, value);
    return { text: value, fault: say(reading.ok ? LACKING[field] : reading.failure) };
  }
  const whole = readOffer(offer, material);
  const isPriceFault = !whole.ok && !Object.values(LACKING).some(({ code }) => code === whole.failure.code);
  return { text: priceCodec.show(value), fault: isPriceFault ? say(whole.failure) : undefined };
}

const content: GridContent = {
  get columns() {
    const { unit } = workshop.settings;
    const byRate = offers.value.some(({ price }) => typeof price === 'object' && price?.per);
    const priceLabel = byRate ? t('rack.price') : t('rack.barPrice', { kind: material.kind });
    return fields.value.map((field) => ({
      label: field === 'price' ? priceLabel : t(`parts.${field}`, { unit }),
      width: 'minmax(7rem, 1fr)',
      numeric: true,
    }));
  },
  get rowCount() {
    return offers.value.length + 1;
  },
  endsInNewRow: true,
  cellsOf: (row) => fields.value.map((field) => cellOf(offers.value.at(row), field)),
  nameOf: (row) => t('supplier.offer', { number: row + 1 }),
  write({ row, column, texts }) {
    const edited = [...offers.value];
    for (const [down, line] of texts.entries()) {
      const offer = (edited[row + down] = { ...(edited[row + down] ?? BLANK_OFFER) });
      for (const [across, field] of fields.value.slice(column, column + line.length).entries()) {
        const reading = read(field, line[across]);
        Object.assign(offer, { [field]: reading.ok ? reading.value : line[across].trim() || null });
      }
    }
    edit(edited.filter((offer) => Object.values(offer).some((value) => value !== null)));
  },
  removeRows: (top, bottom) => edit(offers.value.toSpliced(top, bottom - top + 1)),
};
const selection = useSelection(() => content);
</script>

<template>
  <DataGrid
    :content
    :selection
    :label="t('supplier.offers', { stock: stockWordFor([material]) })"
    compact
    end-width="2rem"
  >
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
