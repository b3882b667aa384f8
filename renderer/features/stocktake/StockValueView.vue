<!-- All stock with its value, and the stocktake. -->
<script setup lang="ts">
import { ClipboardList, FileUp, Warehouse } from '@lucide/vue';
import { computed, shallowRef, useTemplateRef } from 'vue';
import AppButton from '../../components/buttons/AppButton.vue';
import ExportMenu from '../../components/buttons/ExportMenu.vue';
import DateField from '../../components/fields/DateField.vue';
import SearchField from '../../components/fields/SearchField.vue';
import EmptyState from '../../components/layout/EmptyState.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import UnsavedNotice from '../../components/notices/UnsavedNotice.vue';
import { hasWords } from '../../composables/has-words.ts';
import { succeeded } from '../../composables/outcome.ts';
import { flushTyping } from '../../composables/pending-saves.ts';
import { format, say, t } from '../../composables/text.ts';
import { useAction } from '../../composables/use-action.ts';
import { useAutosave } from '../../composables/use-autosave.ts';
import { reportMaker } from '../../stores/export-report.ts';
import { useQuery } from '../../stores/queries.ts';
import StockValueGrid from './StockValueGrid.vue';
import { useStocktake } from './use-stocktake.ts';

const FAULTS_SHOWN = 5;

const stocktake = useStocktake();
const autosave = useAutosave(stocktake.autosave);
const day = shallowRef<string | null>(null);
const search = shallowRef('');
const grid = useTemplateRef('grid');
const picker = useTemplateRef('picker');
const { busy, run } = useAction();

const shownDay = computed(() => (stocktake.isCounting ? undefined : (day.value ?? undefined)));
const { data: stock, failure } = useQuery('stock/value', () => ({ day: shownDay.value }));
const all = computed(() => stock.value?.lines ?? []);
const lines = computed(() =>
  all.value.filter((line) =>
    hasWords([line.material, line.location, line.article, line.offcutNumber, line.label].join(' '), search.value),
  ),
);
const differences = computed(() => stocktake.differencesIn(all.value).length);

function start(): void {
  stocktake.isCounting = true;
  void grid.value?.focusCount();
}

function importPicked(event: Event): void {
  const input = event.target as HTMLInputElement;
  const [file] = input.files ?? [];
  if (file) void stocktake.importFile(file, all.value);
  // Otherwise choosing the same file again would be no change.
  input.value = '';
}

async function book(): Promise<void> {
  flushTyping();
  const unread = all.value.findIndex((line) => stocktake.countOf(line)?.ok === false);
  if (unread >= 0) {
    search.value = '';
    return grid.value?.focusCount(unread);
  }
  const outcome = await run((actionId) => stocktake.book(actionId, all.value));
  if (outcome) succeeded(outcome);
}

void stocktake.resume();
</script>

<template>
  <LoadFailure :failure />
  <UnsavedNotice :autosave />
  <div v-if="stocktake.isCounting" class="row">
    <p class="muted lead">{{ t('count.lead') }}</p>
    <SearchField v-model="search" :label="t('rack.findMaterial')" :count="all.length" />
    <AppButton :icon="FileUp" @click="picker?.click()">{{ t('count.import') }}</AppButton>
    <AppButton @click="stocktake.cancel">{{ t('ui.cancel') }}</AppButton>
    <AppButton variant="primary" :busy @click="book">{{ t('count.book', { count: differences }) }}</AppButton>
    <input ref="picker" type="file" hidden accept=".csv,.tsv,.txt,.xlsx,.xls,.ods" @change="importPicked" />
  </div>
  <div v-else class="tools row">
    <DateField
      v-model="day"
      class="day"
      :label="t('worth.day')"
      :placeholder="t('worth.today')"
      year-rule="past"
      optional
    />
    <SearchField v-model="search" :label="t('rack.findMaterial')" :count="all.length" />
    <span class="push-right" />
    <template v-if="all.length > 0">
      <ExportMenu :make="reportMaker({ kind: 'stockValue', day: shownDay })" />
      <ExportMenu :text="t('count.sheet')" :make="reportMaker({ kind: 'countSheet' })" />
      <AppButton :icon="ClipboardList" @click="start">{{ t('count.start') }}</AppButton>
    </template>
  </div>
  <NoticeBanner v-if="stocktake.fileFaults.length > 0" tone="warning">
    <p v-for="{ row, message } in stocktake.fileFaults.slice(0, FAULTS_SHOWN)" :key="row">
      {{ t('count.fault', { row, cause: say(message) }) }}
    </p>
    <p v-if="stocktake.fileFaults.length > FAULTS_SHOWN">
      {{ t('count.moreFaults', { count: stocktake.fileFaults.length - FAULTS_SHOWN }) }}
    </p>
  </NoticeBanner>
  <template v-if="stock && all.length > 0">
    <StockValueGrid ref="grid" :lines :counting="stocktake.isCounting" />
    <p v-if="!stocktake.isCounting && all.some(({ value }) => value !== null)" class="row">
      <span v-if="all.some(({ value, onHand }) => value === null && onHand > 0)" class="small muted">{{
        t('worth.someUnpriced')
      }}</span>
      <strong class="push-right">{{ t('worth.total', { amount: format.total(stock.total) }) }}</strong>
    </p>
  </template>
  <EmptyState v-else-if="stock" :icon="Warehouse" :title="t(day ? 'worth.nothing' : 'rack.noMaterials')" />
</template>

<style scoped>
.tools {
  align-items: end;
}

.day {
  width: 11rem;
}

.lead {
  flex: 1;
  min-width: 12rem;
}
</style>
