<script setup lang="ts">
import { computed } from 'vue';
import type { OrderState } from '../../../shared/api/orders.ts';
import { readQrText } from '../../../shared/printing/qr-text.ts';
import { TEXT_LIMITS } from '../../../shared/values/text-limits.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import DateField from '../../components/fields/DateField.vue';
import SelectField from '../../components/fields/SelectField.vue';
import TextField from '../../components/fields/TextField.vue';
import { t } from '../../composables/text.ts';
import { openScanned } from '../../stores/scan.ts';
import { OPEN_STATES, useOrderQuery } from './order-query.ts';

const STATES: readonly OrderState[] = [...OPEN_STATES, 'cut', 'cancelled'];

const emit = defineEmits<{ down: [] }>();
const list = useOrderQuery();
const { filters } = list;

const states = computed(() => [
  { value: null, label: t('history.allStates') },
  { value: 'open' as const, label: t('history.openStates') },
  ...STATES.map((state) => ({ value: state, label: t(`history.state.${state}`) })),
]);
const dates = computed(() => [
  { value: null, label: t('history.anyDate') },
  { value: 'created' as const, label: t('history.createdBetween') },
  { value: 'dueDate' as const, label: t('history.dueBetween') },
]);
const archives = computed(() => [
  { value: false, label: t('history.withoutArchive') },
  { value: null, label: t('history.withArchive') },
  { value: true, label: t('history.onlyArchive') },
]);

function openIfScanned(): void {
  const text = filters.search;
  if (!readQrText(text)) return;
  filters.search = '';
  void openScanned(text);
}
</script>

<template>
  <div class="row" role="search">
    <TextField
      v-model="filters.search"
      class="search"
      type="search"
      :maxlength="TEXT_LIMITS.name"
      :label="t('history.search')"
      :placeholder="t('history.searchFor')"
      hide-label
      @keydown.down.prevent="emit('down')"
      @keydown.enter="openIfScanned"
    />
    <SelectField v-model="filters.state" :label="t('history.state')" :options="states" hide-label />
    <SelectField v-model="filters.archived" :label="t('history.archive')" :options="archives" hide-label />
    <div class="row">
      <SelectField v-model="filters.date" :label="t('history.date')" :options="dates" hide-label />
      <template v-if="filters.date">
        <DateField v-model="filters.from" :year-rule="list.yearRule" optional :label="t('history.from')" hide-label />
        <span class="muted" aria-hidden="true">–</span>
        <DateField
          v-model="filters.to"
          :year-rule="filters.from ? { from: filters.from } : list.yearRule"
          optional
          :label="t('history.to')"
          hide-label
        />
      </template>
    </div>
    <AppButton v-if="list.isFiltered" variant="quiet" @click="list.clearFilters">{{ t('history.clear') }}</AppButton>
  </div>
</template>

<style scoped>
.search {
  flex: 1 1 12rem;
  max-width: 22rem;
}
</style>
