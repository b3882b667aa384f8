<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef, watch, type ComponentPublicInstance } from 'vue';
import type { ListPreview } from '../../../shared/api/imports.ts';
import type { Field, RowEdit } from '../../../shared/part-lists/list-reading.ts';
import IconButton from '../../components/buttons/IconButton.vue';
import PageTabs from '../../components/layout/PageTabs.vue';
import { say, t } from '../../composables/text.ts';
import PreviewRow from './PreviewRow.vue';
import VirtualTable from './VirtualTable.vue';

const TABS = ['read', 'faulty', 'skipped'] as const;

const { preview, edits } = defineProps<{
  preview: ListPreview;
  edits: ReadonlyMap<number, RowEdit>;
  materialNames: ReadonlyMap<string, string>;
}>();
const emit = defineEmits<{ mend: [id: number, field: Field, text: string]; take: [ids: number[], taken: boolean] }>();
const tab = ref<(typeof TABS)[number]>('read');
const table = useTemplateRef<ComponentPublicInstance>('table');

const faulty = computed(() => preview.rows.filter(({ faults }) => faults.length > 0));
// A row that has just been mended stays in sight, and keeps the focus.
const faultyOrMended = computed(() =>
  preview.rows.filter(({ id, faults }) => faults.length > 0 || edits.get(id)?.cells),
);
const options = computed(() => {
  const counts = { read: preview.rows.length, faulty: faulty.value.length, skipped: preview.skipped.length };
  return TABS.map((value) => ({ value, label: t(`import.tab.${value}`, { count: counts[value] }) }));
});
const isStock = computed(() => preview.rows.some(({ stock }) => stock));
const hasPanels = computed(() => preview.rows.some(({ panel }) => panel));
const fields = computed((): Field[] => {
  const hasAngles = preview.used.roles.some((role) => role.startsWith('angle'));
  const angles = ['angleStart', 'angleEnd'] as const;
  const size: Field[] = hasPanels.value ? ['length', 'width'] : ['length'];
  if (!isStock.value) return ['label', 'material', ...size, 'quantity', ...(hasAngles ? angles : [])];
  // Only a surplus part keeps its label and its angles.
  const surplus = preview.rows.filter(({ stock }) => stock?.kind === 'surplus');
  const label: Field[] = surplus.some((row) => row.label) ? ['label'] : [];
  return [
    'material',
    ...label,
    ...size,
    'quantity',
    'price',
    ...(surplus.some((row) => row.angleStart || row.angleEnd) ? angles : []),
  ];
});
const settings = computed(() => [
  ...(['canBuy', 'location'] as const).filter((role) => preview.used.roles.includes(role)),
  ...(hasPanels.value && !isStock.value ? (['grain', 'edging'] as const) : []),
]);
const showsEffect = computed(() => Object.keys(preview.matchedBars).length > 0);

watch(
  () => preview.rows.length === 0 && preview.skipped.length > 0,
  (isAllSkipped) => (tab.value = isAllSkipped ? 'skipped' : 'read'),
  { immediate: true },
);

async function showFaults(): Promise<void> {
  tab.value = 'faulty';
  await nextTick();
  table.value?.$el.scrollIntoView({ block: 'nearest' });
}
defineExpose({ showFaults });
</script>

<template>
  <PageTabs v-model="tab" class="tabs" :label="t('import.rows')" :options>
    <VirtualTable v-if="tab === 'skipped'" :rows="preview.skipped" :label="t('import.rows')">
      <template #head>
        <th class="num place">{{ t('list.row') }}</th>
        <th>{{ t('import.content') }}</th>
        <th class="reason">{{ t('import.reason') }}</th>
        <th class="place">
          <span class="visually-hidden">{{ t('import.actions') }}</span>
        </th>
      </template>
      <template #default="{ row }">
        <tr>
          <th scope="row" class="num muted">{{ row.row }}</th>
          <td class="ellipsis" :title="row.text">{{ row.text }}</td>
          <td>{{ say(row.reason) }}</td>
          <td class="num">
            <IconButton
              v-if="row.reason.code !== 'list.skip.title' && row.reason.code !== 'list.skip.header'"
              small
              :icon="Plus"
              :label="t('import.takeIn', { row: row.row })"
              @click="emit('take', [row.id], true)"
            />
          </td>
        </tr>
      </template>
    </VirtualTable>
    <VirtualTable v-else ref="table" :rows="tab === 'read' ? preview.rows : faultyOrMended" :label="t('import.rows')">
      <template #head>
        <th class="num place">{{ t('list.row') }}</th>
        <th v-if="isStock" class="kind">{{ t('list.column.type') }}</th>
        <th v-for="field in fields" :key="field" :class="[field, { num: field !== 'label' && field !== 'material' }]">
          {{ t(`list.column.${field}`) }}{{ field === 'length' || field === 'width' ? ` (${preview.unit})` : '' }}
        </th>
        <th v-for="setting in settings" :key="setting" :class="setting">{{ t(`list.column.${setting}`) }}</th>
        <th class="tools">
          <span class="visually-hidden">{{ t('import.actions') }}</span>
        </th>
      </template>
      <template #default="{ row }">
        <PreviewRow
          :row
          :fields
          :settings
          :shows-effect
          :matched="preview.matchedBars[row.id]"
          :material-names
          :unit="preview.unit"
          :typed="edits.get(row.id)?.cells"
          @mend="(field, text) => emit('mend', row.id, field, text)"
          @leave-out="emit('take', [row.id], false)"
        />
      </template>
    </VirtualTable>
  </PageTabs>
</template>

<style scoped>
.tabs,
.tabs :deep(.panel) {
  flex: 1;
  gap: 0;
  min-height: 0;
}

th.num {
  width: 5.5rem;
}

th.length {
  width: 7.5rem;
}

th.length:has(+ .width),
th.width {
  width: 6.25rem;
}

th.kind,
th.location {
  width: 7rem;
}

th.price,
th.canBuy {
  width: 6rem;
}

/* Beside the many columns of a stock list, a text would be left no room. */
th.kind ~ :is(.material, .label) {
  width: 8rem;
}

th.grain {
  width: 5.25rem;
}

th.place {
  width: 4rem;
}

.tools {
  width: 5rem;
}

.reason {
  width: 40%;
}
</style>
