<script setup lang="ts">
import { ShoppingCart } from '@lucide/vue';
import { api } from '../../transport/api.ts';
import PurchaseListExport from '../printing/PurchaseListExport.vue';
import { useRackEditor } from '../../stores/rack.ts';
import { useSettings } from '../../stores/settings.ts';
import EmptyState from '../../components/layout/EmptyState.vue';
import LoadFailure from '../../components/notices/LoadFailure.vue';
import { useLoaded } from '../../composables/use-loaded.ts';
import { useText } from '../../composables/use-text.ts';
import PurchaseTable from './PurchaseTable.vue';

const { t } = useText();
const workshop = useSettings();
const { value: list, failure, reload } = useLoaded(() => api['purchase/list']({}));
const editor = useRackEditor(() => [...new Set(list.value?.lines.map(({ materialId }) => materialId))], reload);
</script>

<template>
  <LoadFailure :failure @retry="reload" />
  <template v-if="list">
    <div v-if="list.lines.length > 0 || list.longerBars.length > 0" class="row">
      <p class="muted">{{ t('toBuy.lead') }}</p>
      <div class="push-right"><PurchaseListExport :order-id="null" /></div>
    </div>
    <EmptyState v-else :icon="ShoppingCart" :title="t('toBuy.nothing')">{{ t('toBuy.nothingHint') }}</EmptyState>
    <PurchaseTable :list :unit="workshop.settings.unit" :editor />
  </template>
</template>
