<script setup lang="ts">
import { shallowRef } from 'vue';
import type { StockRow } from '../../../shared/api/stock.ts';
import type { Outcome } from '../../../shared/failure.ts';
import type { Length } from '../../../shared/values/length.ts';
import LengthField from '../../components/fields/LengthField.vue';
import FormDialog from '../../components/layout/FormDialog.vue';
import { format, t } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';
import { useSettings } from '../../stores/settings.ts';
import { stockName } from '../../stores/stock-name.ts';
import { useUndo } from '../../stores/undo.ts';

const { row } = defineProps<{ row: StockRow }>();
const { unit } = useSettings().settings;
const [from, to] = [shallowRef<Length | null>(null), shallowRef<Length | null>(null)];

function submit(actionId: string): Promise<Outcome<unknown>> {
  const damage = { actionId, id: row.id, revision: row.revision, from: from.value ?? 0, to: to.value ?? 0 };
  return useUndo().history.perform(
    () => send('stock/damage', damage),
    ({ id, offcuts }) => ({
      undo: () => send('list/undo', { id }),
      redo: () => send('list/redo', { id }),
      doneText: [
        t('damage.done', { count: offcuts.length }),
        ...offcuts.map(({ offcutNumber, length }) =>
          t('rack.offcutAdded', { number: offcutNumber ?? '', length: format.lengthWithUnit(length, unit) }),
        ),
      ].join(' '),
    }),
  );
}
</script>

<template>
  <FormDialog :title="t('damage.title', { row: stockName(row) })" :submit-label="t('damage.book')" :submit>
    <p class="muted">{{ t('damage.lead') }}</p>
    <div class="fields">
      <LengthField v-model="from" :label="t('damage.from')" :unit side="down" allow-zero autofocus />
      <LengthField v-model="to" :label="t('damage.to')" :unit />
    </div>
  </FormDialog>
</template>
