<script setup lang="ts" generic="Kind extends Output | 'machine'">
import { Download, FileSpreadsheet, FileText, Printer } from '@lucide/vue';
import { nextTick, shallowRef } from 'vue';
import type { ExportResult, Output } from '../../../shared/api/printing.ts';
import type { Outcome } from '../../../shared/failure.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import { succeeded } from '../../composables/outcome.ts';
import { t } from '../../composables/text.ts';
import { notify } from '../../composables/toasts.ts';

const BUTTONS = {
  print: { icon: Printer, text: 'paper.print' },
  pdf: { icon: Download, text: 'paper.savePdf' },
  csv: { icon: FileText, text: 'paper.saveCsv' },
  xlsx: { icon: FileSpreadsheet, text: 'paper.saveXlsx' },
  machine: { icon: Download, text: 'machine.save' },
} as const;

const { send, disabled } = defineProps<{
  outputs: readonly Kind[];
  /** Gives null where it had nothing to send. */
  send: (output: Kind, evenIfOutOfDate: boolean) => Promise<Outcome<ExportResult> | null>;
  /** Printing is what this screen is for. */
  printFirst?: boolean;
  disabled?: boolean;
}>();
const emit = defineEmits<{ done: [] }>();
const working = shallowRef<Kind | null>(null);
const awaitingConsent = shallowRef<Kind | null>(null);

async function run(output: Kind, evenIfOutOfDate = false): Promise<void> {
  if (working.value || disabled) return;
  awaitingConsent.value = null;
  working.value = output;
  await nextTick();
  const outcome = await send(output, evenIfOutOfDate);
  working.value = null;
  if (!outcome) return;
  if (!outcome.ok && outcome.failure.code === 'paper.planOutOfDate') {
    awaitingConsent.value = output;
  } else if (succeeded(outcome) && outcome.value.done) {
    notify(t(output === 'print' ? 'paper.opened' : 'paper.saved'));
    emit('done');
  }
}

defineExpose({ run });
</script>

<template>
  <div class="row">
    <AppButton
      v-for="output in outputs"
      :key="output"
      :variant="(printFirst && output === 'print') || output === 'machine' ? 'primary' : 'plain'"
      :icon="BUTTONS[output].icon"
      :busy="working === output"
      :disabled
      :title="output === 'csv' || output === 'xlsx' ? t('paper.saveRows') : undefined"
      @click="run(output)"
    >
      {{ t(BUTTONS[output].text) }}
    </AppButton>
    <AppDialog v-if="awaitingConsent" :title="t('paper.confirm.title')" @close="awaitingConsent = null">
      <p>{{ t('paper.confirm.text') }}</p>
      <template #actions>
        <AppButton autofocus @click="awaitingConsent = null">{{ t('paper.confirm.cancel') }}</AppButton>
        <AppButton variant="danger" @click="run(awaitingConsent, true)">{{ t('paper.confirm.goOn') }}</AppButton>
      </template>
    </AppDialog>
  </div>
</template>
