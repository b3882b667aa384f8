<script setup lang="ts">
import { ShoppingCart } from '@lucide/vue';
import PurchaseListExport from '../../printing/PurchaseListExport.vue';
import { useSettings } from '../../../stores/settings.ts';
import EmptyState from '../../../components/layout/EmptyState.vue';
import LoadFailure from '../../../components/notices/LoadFailure.vue';
import { t } from '../../../composables/text.ts';
import { useQuery } from '../../../stores/queries.ts';
import PurchaseTable from './PurchaseTable.vue';

const workshop = useSettings();
const { data: list, failure } = useQuery('purchase/list', () => ({}));
</script>

<template>
  <LoadFailure :failure />
  <template v-if="list">
    <div v-if="list.lines.length > 0 || list.longerBars.length > 0" class="row">
      <p class="muted">{{ t('toBuy.lead') }}</p>
      <div class="push-right"><PurchaseListExport :order-id="null" /></div>
    </div>
    <EmptyState v-else :icon="ShoppingCart" :title="t('toBuy.nothing')">{{ t('toBuy.nothingHint') }}</EmptyState>
    <PurchaseTable :list :unit="workshop.settings.unit" />
  </template>
</template>
