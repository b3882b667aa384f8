<script setup lang="ts">
import { X } from '@lucide/vue';
import { watchEffect } from 'vue';
import { succeed } from '../../../shared/failure.ts';
import type { Length } from '../../../shared/values/length.ts';
import type { Money } from '../../../shared/values/money.ts';
import { cellsOfText } from '../../components/grid/clipboard-text.ts';
import { useSettings } from '../../stores/settings.ts';
import FieldTable from '../../components/fields/FieldTable.vue';
import IconButton from '../../components/buttons/IconButton.vue';
import LengthField from '../../components/fields/LengthField.vue';
import MoneyField from '../../components/fields/MoneyField.vue';
import { notifyFailure, succeeded } from '../../composables/outcome.ts';
import { useText } from '../../composables/use-text.ts';
import { lengthCodec, moneyCodec } from '../../components/fields/value-codecs.ts';
import type { TypedOffer } from './length-comparison.ts';

const MAX_OFFERS = 20;

/** `judged` points out the rows that are half filled. */
defineProps<{ judged: boolean }>();
const offers = defineModel<TypedOffer[]>({ required: true });
const { t } = useText();
const workshop = useSettings();

const isBlank = ({ length, price }: TypedOffer): boolean => length === null && price === null;

function labelOf(column: string, position: number): string {
  return t('rack.cell', { column, row: t('supplier.offer', { number: position + 1 }) });
}

/** Lines of a length and a price. One unreadable cell refuses them all, so that none is missed unnoticed. */
function paste(text: string): void {
  const pasted: TypedOffer[] = [];
  for (const [lengthText, priceText = ''] of cellsOfText(text)) {
    const length = lengthCodec(workshop.settings.unit, { side: 'down' }).read(lengthText);
    const price = priceText.trim() ? moneyCodec.read(priceText) : succeed(null);
    if (!succeeded<Length>(length) || !succeeded<Money | null>(price)) return;
    pasted.push({ key: crypto.randomUUID(), length: length.value, price: price.value });
  }
  const all = [...offers.value.filter((offer) => !isBlank(offer)), ...pasted];
  if (all.length > MAX_OFFERS) notifyFailure({ code: 'supplier.tooMany', values: { most: MAX_OFFERS } });
  else offers.value = all;
}

watchEffect(() => {
  const last = offers.value.at(-1);
  if ((last && isBlank(last)) || offers.value.length >= MAX_OFFERS) return;
  offers.value = [...offers.value, { key: crypto.randomUUID(), length: null, price: null }];
});
</script>

<template>
  <FieldTable :aria-label="t('supplier.offers')" @paste-block="paste">
    <thead>
      <tr>
        <th scope="col" class="num">{{ t('rack.length') }}</th>
        <th scope="col" class="num">{{ t('rack.barPrice') }}</th>
        <th scope="col" class="actions">
          <span class="visually-hidden">{{ t('history.actions') }}</span>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(offer, position) in offers" :key="offer.key">
        <td>
          <LengthField
            v-model="offer.length"
            :label="labelOf(t('rack.length'), position)"
            :error="judged && offer.length === null && !isBlank(offer) ? t('supplier.needsLength') : null"
            :unit="workshop.settings.unit"
            side="down"
            hide-label
            optional
          />
        </td>
        <td>
          <MoneyField
            v-model="offer.price"
            :label="labelOf(t('rack.barPrice'), position)"
            :error="judged && offer.price === null && !isBlank(offer) ? t('supplier.needsPrice') : null"
            hide-label
            optional
          />
        </td>
        <td>
          <IconButton
            v-if="!isBlank(offer)"
            :icon="X"
            :label="t('supplier.removeOffer', { number: position + 1 })"
            tabindex="-1"
            small
            @click="offers = offers.filter((other) => other !== offer)"
          />
        </td>
      </tr>
    </tbody>
  </FieldTable>
</template>

<style scoped>
table {
  table-layout: fixed;
}

.actions {
  width: 44px;
}
</style>
