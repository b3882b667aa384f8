<!-- The ends of a surplus part. Only an order for the same ends is offered it. -->
<script setup lang="ts">
import { reactive, shallowRef } from 'vue';
import type { Message } from '../../../shared/messages/translate.ts';
import { parseAngle } from '../../../shared/values/parse-angle.ts';
import type { StockRow } from '../../../shared/api/stock.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import ParsedField from '../../components/fields/ParsedField.vue';
import { useText } from '../../composables/use-text.ts';
import { stockName } from '../../stores/stock-name.ts';
import { useRack } from '../../stores/rack.ts';

const ENDS = ['angleStart', 'angleEnd'] as const;

const { row } = defineProps<{ row: StockRow }>();
const emit = defineEmits<{ close: [] }>();
const { t, say, format } = useText();
const angles = reactive({ angleStart: row.angleStart, angleEnd: row.angleEnd });
const failure = shallowRef<Message | null>(null);
const codec = { read: parseAngle, show: (degrees: number) => format.number(degrees, 10) };

async function save(): Promise<void> {
  const outcome = await useRack().save([{ row, changes: { ...angles } }]);
  if (outcome.ok) emit('close');
  else failure.value = outcome.failure;
}
</script>

<template>
  <AppDialog :title="stockName(row)" @submit="save" @close="emit('close')">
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
    <NoticeBanner v-if="failure" tone="danger">{{ say(failure) }}</NoticeBanner>
    <template #actions>
      <AppButton @click="emit('close')">{{ t('ui.cancel') }}</AppButton>
      <AppButton type="submit" variant="primary">{{ t('rack.saveAngles') }}</AppButton>
    </template>
  </AppDialog>
</template>
