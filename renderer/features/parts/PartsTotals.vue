<script setup lang="ts">
import { Check } from '@lucide/vue';
import { computed } from 'vue';
import type { OrderProduct } from '../../../shared/api/orders.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import { UNIT_LENGTH, type Unit } from '../../../shared/values/length.ts';
import { format, t } from '../../composables/text.ts';

const INCHES_IN_A_FOOT = 12;

const {
  rows,
  products = [],
  unit,
} = defineProps<{
  rows: readonly PartRow[];
  products?: readonly OrderProduct[];
  unit: Unit;
  saving: boolean;
  failed: boolean;
}>();

const totals = computed(() => {
  let [pieces, length] = [0, 0];
  for (const { count, parts } of [{ count: 1, parts: { rows } }, ...products]) {
    for (const row of parts.rows) {
      pieces += count * (row.quantity ?? 0);
      length += count * (row.quantity ?? 0) * (row.length ?? 0);
    }
  }
  const [size, name] = unit === 'in' ? [UNIT_LENGTH.in * INCHES_IN_A_FOOT, 'ft'] : [UNIT_LENGTH.m, 'm'];
  return t('parts.totals', {
    products: products.length,
    pieces,
    length: `${format.number(length / size, 2)}\u00a0${name}`,
  });
});
</script>

<template>
  <p class="row small muted">
    <span class="num">{{ totals }}</span>
    <span v-if="!failed" class="saved"><Check :size="13" />{{ t(saving ? 'parts.saving' : 'parts.saved') }}</span>
  </p>
</template>

<style scoped>
.saved {
  display: flex;
  align-items: center;
  gap: 2px;
  margin-left: var(--space-2);
}
</style>
