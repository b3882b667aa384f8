<script setup lang="ts">
import { ref } from 'vue';
import type { PurchaseLine } from '../../../../shared/api/ledger.ts';
import type { Outcome } from '../../../../shared/failure.ts';
import { stockSizeText } from '../../../../shared/kinds/size-text.ts';
import { stillToOrder } from '../../../../shared/orders/purchase-lines.ts';
import type { Unit } from '../../../../shared/values/length.ts';
import { LIMITS } from '../../../../shared/values/limits.ts';
import CountField from '../../../components/fields/CountField.vue';
import FormDialog from '../../../components/layout/FormDialog.vue';
import { language, t } from '../../../composables/text.ts';
import { send } from '../../../stores/queries.ts';
import { useUndo } from '../../../stores/undo.ts';

const { lines, orderId, unit } = defineProps<{
  supplier: string;
  lines: readonly PurchaseLine[];
  orderId?: number;
  unit: Unit;
}>();
const counts = ref<(number | null)[]>(lines.map(stillToOrder));

function labelOf(line: PurchaseLine): string {
  const size =
    line.materialKind === 'edging' ? t('report.metres') : stockSizeText(line.materialKind, line, unit, language.value);
  return [line.material, size].filter(Boolean).join(' · ');
}

function submit(actionId: string): Promise<Outcome<unknown>> {
  const marked = lines
    .map(({ stockId, ordered }, at) => ({ stockId: stockId ?? 0, ordered, count: counts.value[at] ?? 0 }))
    .filter(({ count }) => count > 0);
  return useUndo().history.perform(
    () => send('purchase/mark', { actionId, orderId, lines: marked }),
    (ids) => ({
      undo: () => send('purchase/cancel', { ids }),
      redo: () => send('purchase/cancel', { ids, cancelled: false }),
      doneText: t('buying.marked', { count: ids.length }),
    }),
  );
}
</script>

<template>
  <FormDialog
    :title="supplier ? t('buying.markTitle', { supplier }) : t('buying.markSubmit')"
    :submit-label="t('buying.markSubmit')"
    :submit
  >
    <p class="small muted">{{ t('buying.markLead') }}</p>
    <CountField
      v-for="(line, at) in lines"
      :key="at"
      v-model="counts[at]"
      :label="labelOf(line)"
      :most="LIMITS.stockCount"
      :autofocus="at === 0"
      allow-zero
      optional
    />
  </FormDialog>
</template>
