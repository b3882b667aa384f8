<!-- The last row of a stock table. What is typed here is added on Enter, or when the row is left. -->
<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { reactive, useTemplateRef } from 'vue';
import type { StockKind } from '../../../shared/values/stock-kind.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import { useSettings } from '../../stores/settings.ts';
import CheckField from '../../components/fields/CheckField.vue';
import CountField from '../../components/fields/CountField.vue';
import LengthField from '../../components/fields/LengthField.vue';
import MoneyField from '../../components/fields/MoneyField.vue';
import { succeeded } from '../../composables/outcome.ts';
import { registerPendingSave } from '../../composables/pending-saves.ts';
import TextField from '../../components/fields/TextField.vue';
import { useText } from '../../composables/use-text.ts';
import type { RackEditor } from '../../stores/rack.ts';
import RowButton from './RowButton.vue';
import type { StockColumn } from './stock-columns.ts';

const { kind, materialId, editor } = defineProps<{
  kind: StockKind;
  materialId: number;
  columns: readonly StockColumn[];
  editor: RackEditor;
}>();
const { t } = useText();
const workshop = useSettings();
const element = useTemplateRef('element');

const BLANK = {
  length: null as number | null,
  price: null as number | null,
  onHand: null as number | null,
  canBuy: kind === 'bar',
  location: '',
  label: '',
};
const usualCount = kind === 'bar' ? 0 : 1;
const typed = reactive({ ...BLANK });

function labelOf(column: StockColumn): { label: string; hideLabel: true } {
  return { label: t('rack.cell', { column: t(`rack.${column}`), row: t(`rack.new.${kind}`) }), hideLabel: true };
}

const unreadable = (): HTMLElement | null | undefined => element.value?.querySelector<HTMLElement>('input:invalid');

/** The row is cleared at once, so that the next one can be typed, and filled again if it is refused. */
async function add(): Promise<void> {
  const row = { ...typed };
  if (row.length === null || unreadable()) return;
  Object.assign(typed, BLANK);
  const stock = { ...row, length: row.length, onHand: row.onHand ?? usualCount };
  const outcome = await editor.add({ ...stock, actionId: crypto.randomUUID(), materialId, kind });
  if (!succeeded(outcome) && typed.length === null) Object.assign(typed, row);
}

function addAndGoOn(): void {
  const first = typed.length === null ? '[data-column=length] input' : 'input';
  const next = unreadable() ?? element.value?.querySelector<HTMLElement>(first);
  void add();
  next?.focus();
}

/** Going to another window, to look up a price, is not leaving the row. */
function leave({ relatedTarget }: FocusEvent): void {
  if (document.hasFocus() && !element.value?.contains(relatedTarget as Node | null)) void add();
}

registerPendingSave(async () => {
  await add();
  return !unreadable() && !typed.length && !typed.price && !typed.onHand && !typed.location && !typed.label;
});
</script>

<template>
  <tr ref="element" class="new" @focusout="leave" @keydown.enter.prevent="addAndGoOn">
    <td v-for="column in columns" :key="column" :data-column="column">
      <TextField
        v-if="column === 'label' || column === 'location'"
        v-model="typed[column]"
        v-bind="labelOf(column)"
        :maxlength="TEXT_LIMITS.name"
      />
      <LengthField
        v-else-if="column === 'length'"
        v-model="typed.length"
        v-bind="labelOf(column)"
        :unit="workshop.settings.unit"
        :placeholder="t('rack.newLength')"
        side="down"
        optional
      />
      <MoneyField
        v-else-if="column === 'price' || column === 'barPrice'"
        v-model="typed.price"
        v-bind="labelOf(column)"
        optional
      />
      <CountField
        v-else-if="column === 'onHand'"
        v-model="typed.onHand"
        v-bind="labelOf(column)"
        :placeholder="usualCount"
        :most="LIMITS.stockCount"
        :allow-zero="kind === 'bar'"
        optional
      />
      <CheckField v-else-if="column === 'canBuy'" v-model="typed.canBuy" v-bind="labelOf(column)" />
    </td>
    <td class="num">
      <RowButton variant="quiet" :icon="Plus" :label="t('rack.add')" @click="addAndGoOn" />
    </td>
  </tr>
</template>
