<script setup lang="ts">
import { FileDown } from '@lucide/vue';
import { computed } from 'vue';
import type { ListExport } from '../../../shared/api/imports.ts';
import ActionMenu from '../../components/buttons/ActionMenu.vue';
import { succeeded } from '../../composables/outcome.ts';
import { flushPendingSaves } from '../../composables/pending-saves.ts';
import { language, t } from '../../composables/text.ts';
import { send } from '../../stores/queries.ts';

const { source } = defineProps<{ source: ListExport['source']; small?: boolean }>();

async function save(format: ListExport['format']): Promise<void> {
  await flushPendingSaves();
  succeeded(await send('list/export', { source, format, language: language.value }));
}

const items = computed(() =>
  (['xlsx', 'csv'] as const).map((format) => ({ label: t('import.exportAs', { format }), run: () => save(format) })),
);
</script>

<template>
  <ActionMenu :items :text="t('import.export')" :icon="FileDown" :small />
</template>
