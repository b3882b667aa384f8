<script setup lang="ts">
import { computed, nextTick, ref, shallowRef } from 'vue';
import type { StockRow } from '../../../shared/api/stock.ts';
import type { Outcome } from '../../../shared/failure.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { quotedPriceOf } from '../../../shared/prices/parse-price.ts';
import type { QuotedPrice } from '../../../shared/prices/rate.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import CountField from '../../components/fields/CountField.vue';
import ParsedField from '../../components/fields/ParsedField.vue';
import TextField from '../../components/fields/TextField.vue';
import { priceCodec } from '../../components/fields/value-codecs.ts';
import FormDialog from '../../components/layout/FormDialog.vue';
import { say, t } from '../../composables/text.ts';
import { useMaterials } from '../../stores/materials.ts';
import { useRack } from '../../stores/rack.ts';
import { stockName } from '../../stores/stock-name.ts';

const { kind, row, expected, orderId } = defineProps<{
  kind: 'delivery' | 'correction';
  row: StockRow;
  /** The count to start from. */
  expected?: number;
  /** The order that a delivery is for. */
  orderId?: number;
}>();
const materials = useMaterials();
const count = ref(expected ?? null);
const note = ref('');
const price = shallowRef<QuotedPrice | null>(null);
const usualPrice = computed(() => quotedPriceOf(row));

const name = computed(() => [materials.byId.get(row.materialId)?.name, stockName(row)].filter(Boolean).join(' · '));

// The row's revision follows other windows. A booking must be refused for a change until the user has been told of it.
let { revision } = row;

async function submit(actionId: string): Promise<Outcome<unknown>> {
  const booking = { actionId, count: count.value ?? 0, note: note.value.trim() };
  const [rack, seen] = [useRack(), { ...row, revision }];
  const outcome = await (kind === 'delivery'
    ? rack.delivery(seen, { ...booking, price: price.value ?? undefined }, orderId)
    : rack.correction(seen, booking));
  await nextTick();
  if (!outcome.ok && outcome.failure.code === 'edit.stale') revision = row.revision;
  return outcome;
}

const explain = (failure: Message): string =>
  failure.code === 'edit.stale' ? t('rack.staleBooking', { count: row.onHand }) : say(failure);
</script>

<template>
  <FormDialog :title="t(`rack.${kind}Of`, { row: name })" :submit-label="t(`rack.${kind}Book`)" :submit :explain>
    <CountField
      v-model="count"
      class="count"
      :label="t(`rack.${kind}Count`, { kind: materials.byId.get(row.materialId)?.kind ?? 'bars' })"
      :hint="t('rack.onHandNow', { count: row.onHand })"
      :most="LIMITS.stockCount"
      :allow-zero="kind === 'correction'"
      autofocus
    />
    <TextField v-model="note" :label="t('rack.note')" :hint="t(`rack.${kind}NoteHint`)" :maxlength="TEXT_LIMITS.name" />
    <ParsedField
      v-if="kind === 'delivery'"
      v-model="price"
      :label="t('buying.deliveryPrice')"
      :hint="t('buying.deliveryPriceHint')"
      :placeholder="usualPrice && priceCodec.show(usualPrice)"
      :codec="priceCodec"
      optional
    />
  </FormDialog>
</template>

<style scoped>
.count {
  width: 12rem;
}
</style>
