<script setup lang="ts">
import { computed } from 'vue';
import { stockCountText } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { totalsOf, type JobPlan } from './plan-totals.ts';

const { plans, currency } = defineProps<{ plans: readonly JobPlan[]; currency: string | null }>();

const words = computed(() => {
  const totals = totalsOf(plans);
  const amount = totals.price === null ? '' : format.total(totals.price, currency);
  // Without a currency sign, an amount would pass for any number.
  const price = amount && !currency ? `${t('rounding.price')} ${amount}` : amount;
  return [
    stockCountText(totals),
    totals.leavesOutUnpriced ? t('planView.partPrice', { price }) : price,
    ...totals.yields.map(({ stock, share }, _, all) =>
      t('planView.yieldOf', { share: format.percent(share), stock: all.length > 1 ? stock : 'all' }),
    ),
    t('planView.setups', { count: totals.setups }),
  ].filter(Boolean);
});
</script>

<template>
  <span>
    <template v-for="(word, position) in words" :key="position"
      >{{ position ? ' · ' : '' }}<span class="figure">{{ word }}</span></template
    >
  </span>
</template>

<style scoped>
.figure {
  white-space: nowrap;
}
</style>
