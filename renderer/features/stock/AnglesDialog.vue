<!-- The ends of a surplus part. Only an order for the same ends is offered it. -->
<script setup lang="ts">
import { reactive } from 'vue';
import { parseAngle } from '../../../shared/values/parse-angle.ts';
import type { StockRow } from '../../../shared/api/stock.ts';
import type { Outcome } from '../../../shared/failure.ts';
import ParsedField from '../../components/fields/ParsedField.vue';
import { format, t } from '../../composables/text.ts';
import { stockName } from '../../stores/stock-name.ts';
import { useRack } from '../../stores/rack.ts';
import FormDialog from '../../components/layout/FormDialog.vue';

const ENDS = ['angleStart', 'angleEnd'] as const;

const { row } = defineProps<{ row: StockRow }>();
const angles = reactive({ angleStart: row.angleStart, angleEnd: row.angleEnd });
const codec = { read: parseAngle, show: (degrees: number) => format.number(degrees, 10) };

const submit = (): Promise<Outcome<unknown>> => useRack().save([{ row, changes: { ...angles } }]);
</script>

<template>
  <FormDialog :title="stockName(row)" :submit-label="t('rack.saveAngles')" :submit>
    <p class="muted">{{ t('rack.anglesLead') }}</p>
    <div class="fields">
      <ParsedField
        v-for="end in ENDS"
        :key="end"
        :model-value="angles[end]"
        :label="t(`list.column.${end}`)"
        :codec
        suffix="°"
        @update:model-value="angles[end] = $event ?? 0"
      />
    </div>
  </FormDialog>
</template>
