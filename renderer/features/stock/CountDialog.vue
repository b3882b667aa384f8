<!-- Explains the count of one stock row: who holds it, and the entries that led to it. -->
<script setup lang="ts">
import type { StockRow } from '../../../shared/api/stock.ts';
import OrderLinks from '../../components/orders/OrderLinks.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import { t } from '../../composables/text.ts';
import { stockName } from '../../stores/stock-name.ts';
import LedgerTable from './LedgerTable.vue';

defineProps<{ row: StockRow }>();
const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <AppDialog :title="stockName(row)" size="large" @close="emit('close')">
    <div>
      <p>{{ t('book.standing', { onHand: row.onHand, reserved: row.reserved, free: row.onHand - row.reserved }) }}</p>
      <p v-for="({ orders, quantity }, position) in row.reservations" :key="position" class="muted">
        {{ t('book.reservedFor', { count: quantity }) }} <OrderLinks :orders />
      </p>
    </div>
    <LedgerTable :stock-id="row.id" />
  </AppDialog>
</template>
