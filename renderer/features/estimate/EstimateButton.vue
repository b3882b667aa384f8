<!-- Offered only once the workshop has a price. -->
<script setup lang="ts">
import { Calculator } from '@lucide/vue';
import { shallowRef } from 'vue';
import type { Order } from '../../../shared/api/orders.ts';
import type { Product } from '../../../shared/api/products.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import { t } from '../../composables/text.ts';
import { useQuery } from '../../stores/queries.ts';
import EstimateDialog from './EstimateDialog.vue';
defineProps<{ of: { order: Order } | { product: Product } }>();
const { data: stock } = useQuery('stock/list', () => ({}));
const open = shallowRef(false);
</script>

<template>
  <AppButton v-if="stock?.some(({ price }) => price !== null)" :icon="Calculator" @click="open = true">{{
    t('estimate.ask')
  }}</AppButton>
  <EstimateDialog v-if="open" :of @close="open = false" />
</template>
