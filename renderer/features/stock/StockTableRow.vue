<script setup lang="ts">
import { ListOrdered, PencilLine, Trash2, TriangleRight, Truck } from '@lucide/vue';
import { computed } from 'vue';
import type { Outcome } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import { anglesText } from '../../components/diagram/part-text.ts';
import OrderLinks from '../../components/orders/OrderLinks.vue';
import { useMaterials } from '../../stores/materials.ts';
import { useSettings } from '../../stores/settings.ts';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import CheckField from '../../components/fields/CheckField.vue';
import CountField from '../../components/fields/CountField.vue';
import LengthField from '../../components/fields/LengthField.vue';
import type { MenuItem } from '../../components/buttons/menu.ts';
import MoneyField from '../../components/fields/MoneyField.vue';
import SavedValue from '../../components/fields/SavedValue.vue';
import TextField from '../../components/fields/TextField.vue';
import { useText } from '../../composables/use-text.ts';
import type { PlacedRow, RackEditor } from '../../stores/rack.ts';
import RowButton from './RowButton.vue';
import { isFigure, type StockColumn, type StockDialog } from './stock-columns.ts';
import { stockName } from '../../stores/stock-name.ts';

const { row, editor } = defineProps<{ row: PlacedRow; columns: readonly StockColumn[]; editor: RackEditor }>();
const emit = defineEmits<{ open: [dialog: StockDialog] }>();
const { t, format } = useText();
const materials = useMaterials();
const workshop = useSettings();

const name = computed(() => stockName(row));
const holders = computed(() => row.reservations.flatMap(({ orders }) => orders));
const menu = computed<MenuItem[]>(() => [
  { label: t('rack.explain'), icon: ListOrdered, run: () => emit('open', 'ledger') },
  { label: t('rack.correction'), icon: PencilLine, run: () => emit('open', 'correction') },
  ...(row.kind === 'surplus'
    ? [{ label: t('rack.editAngles'), icon: TriangleRight, run: () => emit('open', 'angles') }]
    : []),
  { label: t('rack.remove'), icon: Trash2, danger: true, separated: true, run: () => editor.remove(row) },
]);

function labelOf(column: StockColumn): { label: string; hideLabel: true } {
  return { label: t('rack.cell', { column: t(`rack.${column}`), row: name.value }), hideLabel: true };
}

function saveCount(count: number): Promise<Outcome<unknown>> {
  return editor.correction(row, { actionId: crypto.randomUUID(), count, note: '' });
}
</script>

<template>
  <tr>
    <td v-for="column in columns" :key="column" :class="{ num: isFigure(column) }" :data-column="column">
      <strong v-if="column === 'number'">{{ row.offcutNumber }}</strong>
      <SavedValue
        v-else-if="column === 'label' || column === 'location'"
        v-slot="{ field, error }"
        :value="row[column]"
        :save="(text) => editor.save(row, { [column]: text.trim() })"
        lazy
      >
        <TextField v-bind="{ ...field, ...labelOf(column) }" :error :maxlength="TEXT_LIMITS.name" />
      </SavedValue>
      <SavedValue
        v-else-if="column === 'length'"
        v-slot="{ field, error }"
        :value="row.length"
        :save="(length) => editor.save(row, { length })"
        :show="(length) => format.lengthWithUnit(length, workshop.settings.unit)"
      >
        <LengthField v-bind="{ ...field, ...labelOf(column) }" :error :unit="workshop.settings.unit" side="down" />
        <p class="small muted">{{ anglesText(row) }}</p>
      </SavedValue>
      <SavedValue
        v-else-if="column === 'price' || column === 'barPrice'"
        v-slot="{ field, error }"
        :value="row.price"
        :save="(price) => editor.save(row, { price })"
        :show="format.money"
      >
        <MoneyField v-bind="{ ...field, ...labelOf(column) }" :error optional placeholder="–" />
      </SavedValue>
      <SavedValue
        v-else-if="column === 'onHand'"
        v-slot="{ field, error }"
        :value="row.onHand"
        :empty="0"
        :save="saveCount"
      >
        <CountField v-bind="{ ...field, ...labelOf(column) }" :error :most="LIMITS.stockCount" allow-zero optional />
      </SavedValue>
      <SavedValue
        v-else-if="column === 'canBuy'"
        v-slot="{ field, error }"
        :value="row.canBuy"
        :save="(canBuy) => editor.save(row, { canBuy })"
        :show="(canBuy) => t(canBuy ? 'rack.yes' : 'rack.no')"
      >
        <CheckField v-bind="{ ...field, ...labelOf(column) }" :hint="error ?? undefined" />
      </SavedValue>
      <template v-else-if="column === 'reserved'">
        <span :class="{ muted: row.reserved === 0 }">{{ format.number(row.reserved) }}</span>
        <p v-if="holders.length > 0" class="holders small">
          <OrderLinks :orders="holders" :most="2" />
        </p>
      </template>
      <template v-else-if="column === 'free'">
        <span v-if="row.canBuy && row.onHand === 0" class="muted">{{ t('rack.unlimited') }}</span>
        <template v-else>{{ format.number(row.onHand - row.reserved) }}</template>
      </template>
      <template v-else-if="column === 'material'">{{ materials.byId.get(row.materialId)?.name }}</template>
      <OrderLinks v-else-if="row.origin" :orders="[row.origin]" />
    </td>
    <td>
      <div class="row-actions">
        <RowButton
          v-if="row.kind === 'bar'"
          :icon="Truck"
          :label="t('rack.delivery')"
          @click="emit('open', 'delivery')"
        />
        <ActionMenu :items="menu" :label="t('history.actionsFor', { order: name })" small />
      </div>
    </td>
  </tr>
</template>

<style scoped>
.holders {
  white-space: normal;
}

.row-actions {
  display: flex;
  justify-content: flex-end;
  gap: var(--space-1);
}
</style>
