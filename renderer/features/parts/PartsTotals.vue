<script setup lang="ts">
import { Check } from '@lucide/vue';
import { computed } from 'vue';
import type { OrderProduct } from '../../../shared/api/orders.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import { UNIT_LENGTH, type Unit } from '../../../shared/values/length.ts';
import { areaText } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { useMaterials } from '../../stores/materials.ts';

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

const materials = useMaterials();

const totals = computed(() => {
  const { isItem } = materials;
  let [pieces, length, area] = [0, 0, 0];
  for (const { count, parts } of [{ count: 1, parts: { rows } }, ...products]) {
    for (const row of parts.rows) {
      if (isItem(row.materialId ?? 0)) continue;
      pieces += count * (row.quantity ?? 0);
      const all = count * (row.quantity ?? 0) * (row.length ?? 0);
      if (row.width) area += all * row.width;
      else length += all;
    }
  }
  const [size, name] = unit === 'in' ? [UNIT_LENGTH.in * INCHES_IN_A_FOOT, 'ft'] : [UNIT_LENGTH.m, 'm'];
  return t('parts.totals', {
    products: products.length,
    pieces,
    length: [
      (length > 0 || area === 0) && `${format.number(length / size, 2)}\u00a0${name}`,
      area > 0 && areaText(area, unit),
    ]
      .filter(Boolean)
      .join(' · '),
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
