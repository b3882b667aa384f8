<!-- Prints or saves a document from one small button. -->
<script setup lang="ts">
import { FileDown } from '@lucide/vue';
import { computed } from 'vue';
import type { ExportResult, Output } from '../../../shared/api/printing.ts';
import type { Outcome } from '../../../shared/failure.ts';
import { valueOrNotify } from '../../composables/outcome.ts';
import { t } from '../../composables/text.ts';
import { notify } from '../../composables/toasts.ts';
import ActionMenu from './ActionMenu.vue';

const LABELS = { print: 'paper.print', pdf: 'paper.savePdf', csv: 'paper.saveCsv', xlsx: 'paper.saveXlsx' } as const;

const { make, outputs = ['print', 'pdf', 'xlsx', 'csv'] } = defineProps<{
  text?: string;
  outputs?: readonly Output[];
  make: (as: Output) => Promise<Outcome<ExportResult>>;
  small?: boolean;
}>();

async function run(as: Output): Promise<void> {
  if (valueOrNotify(await make(as))?.done) notify(t(as === 'print' ? 'paper.opened' : 'paper.saved'));
}

const items = computed(() => outputs.map((as) => ({ label: t(LABELS[as]), run: () => run(as) })));
</script>

<template>
  <ActionMenu :items :text="text ?? t('import.export')" :icon="FileDown" :small />
</template>
