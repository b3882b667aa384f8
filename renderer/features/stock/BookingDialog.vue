<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { LIMITS } from '../../../shared/values/limits.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import type { StockRow } from '../../../shared/api/stock.ts';
import { useMaterials } from '../../stores/materials.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import CountField from '../../components/fields/CountField.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import TextField from '../../components/fields/TextField.vue';
import { useAction } from '../../composables/use-action.ts';
import { useText } from '../../composables/use-text.ts';
import { stockName } from '../../stores/stock-name.ts';
import { useRack } from '../../stores/rack.ts';

const { kind, row, expected } = defineProps<{
  kind: 'delivery' | 'correction';
  row: StockRow;
  /** The count to start from. */
  expected?: number;
}>();
const emit = defineEmits<{ close: [] }>();
const { t, say } = useText();
const { busy, run } = useAction();
const materials = useMaterials();
const count = ref(expected ?? null);
const note = ref('');
const failure = shallowRef<Message | null>(null);

const name = computed(() => [materials.byId.get(row.materialId)?.name, stockName(row)].filter(Boolean).join(' · '));

async function book(): Promise<void> {
  const booked = count.value;
  if (booked === null) return;
  const outcome = await run((actionId) => useRack()[kind](row, { actionId, count: booked, note: note.value.trim() }));
  if (outcome?.ok) emit('close');
  else if (outcome) failure.value = outcome.failure;
}
</script>

<template>
  <AppDialog :title="t(`rack.${kind}Of`, { row: name })" @submit="book" @close="emit('close')">
    <CountField
      v-model="count"
      class="count"
      :label="t(`rack.${kind}Count`)"
      :hint="t('rack.onHandNow', { count: row.onHand })"
      :most="LIMITS.stockCount"
      :allow-zero="kind === 'correction'"
      autofocus
    />
    <TextField v-model="note" :label="t('rack.note')" :hint="t(`rack.${kind}NoteHint`)" :maxlength="TEXT_LIMITS.name" />
    <NoticeBanner v-if="failure" tone="danger">
      {{ failure.code === 'edit.stale' ? t('rack.staleBooking', { count: row.onHand }) : say(failure) }}
    </NoticeBanner>
    <template #actions>
      <AppButton @click="emit('close')">{{ t('ui.cancel') }}</AppButton>
      <AppButton type="submit" variant="primary" :busy>{{ t(`rack.${kind}Book`) }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
.count {
  width: 12rem;
}
</style>
