<script setup lang="ts">
import { computed, useId } from 'vue';
import type { Rounding } from '../../../shared/bars/plan.ts';
import StateBadge from '../../components/notices/StateBadge.vue';
import { totalsOf, type JobPlan } from '../../components/plan/plan-totals.ts';
import { excessText, proofTextOf, setupsProofOf } from '../../components/plan/proof-text.ts';
import ProofLine from '../../components/plan/ProofLine.vue';
import { format, t } from '../../composables/text.ts';

const { plans, cheapest, currency } = defineProps<{
  rounding: Rounding;
  /** Both by material. */
  plans: JobPlan[];
  cheapest: JobPlan[];
  currency: string | null;
  checked: boolean;
  /** The name that the three radio buttons share. */
  group: string;
}>();
defineEmits<{ choose: [] }>();
const id = useId();

const totals = computed(() => totalsOf(plans));
const counts = computed(() =>
  totals.value.yields.map(({ stock }) => ({
    stock,
    count: totals.value[stock],
    leftover: totals.value.leftover[stock],
  })),
);
const proof = computed(() => {
  const excess = excessText(plans, cheapest, currency);
  return excess ? { proved: false, text: t('rounding.thanCheapest', { excess }) } : proofTextOf(plans, currency);
});
const setupsProof = computed(() => setupsProofOf(plans));
const setups = computed(() => {
  const { setups: all, leftoverSetups } = totals.value;
  return (
    [all - leftoverSetups, leftoverSetups]
      .filter(Boolean)
      .map((count) => format.number(count))
      .join(' + ') || '0'
  );
});
const quantities = computed(() => {
  const { surplus, uncut } = totals.value;
  const words = [surplus && t('rounding.surplus', { count: surplus }), uncut && t('rounding.uncut', { count: uncut })];
  return words.filter(Boolean).join(', ') || t('rounding.exact');
});
</script>

<template>
  <label class="card rounding">
    <span class="title">
      <input
        type="radio"
        :name="group"
        :checked
        :aria-labelledby="id"
        :aria-describedby="`${id}-figures`"
        @change="$emit('choose')"
      />
      <strong :id>{{ t(`rounding.${rounding}`) }}</strong>
    </span>
    <span :id="`${id}-figures`" class="figures">
      <span class="bars">
        <span v-for="{ stock, count, leftover } in counts" :key="stock" class="count">
          <span v-if="leftover > 0" class="muted">
            {{ format.number(count - leftover) }} + {{ format.number(leftover) }} =
          </span>
          <strong>{{ format.number(count) }}</strong> {{ t('rounding.barsWord', { count, stock }) }}
        </span>
        <span v-if="totals.offcuts > 0" class="small muted">{{
          t('rounding.withOffcuts', { count: totals.offcuts })
        }}</span>
      </span>
      <span class="facts" :class="{ mixed: counts.length > 1 }">
        <span v-if="totals.price !== null"
          ><span class="small muted">{{ t('rounding.price') }}{{ totals.leavesOutUnpriced ? '*' : '' }} </span
          >{{ format.total(totals.price, currency) }}</span
        >
        <span v-for="{ stock, share } in totals.yields" :key="stock"
          ><span class="small muted">{{ t(counts.length > 1 ? `rounding.yield.${stock}` : 'rounding.yield') }} </span
          >{{ format.percent(share) }}</span
        >
        <span
          ><span class="small muted">{{ t('rounding.setups') }} </span>{{ setups }}</span
        >
      </span>
      <span class="verdict">
        <span>{{ quantities }} </span>
        <ProofLine v-if="proof" :proof />
        <ProofLine v-if="setupsProof" :proof="setupsProof" />
        <StateBadge v-if="plans.some(({ plan }) => plan.edited)" tone="warning">{{ t('hand.edited') }}</StateBadge>
      </span>
    </span>
  </label>
</template>

<style scoped>
.rounding {
  display: grid;
  grid-row: span 4;
  grid-template-rows: subgrid;
  gap: 6px;
  padding-block: var(--space-3);
  cursor: pointer;
}

.rounding:hover {
  border-color: var(--line-strong);
}

.rounding:has(:checked) {
  border-color: var(--accent);
  background: color-mix(in srgb, var(--accent-soft) 45%, var(--surface));
  box-shadow: 0 0 0 1px var(--accent);
}

.title {
  display: flex;
  gap: var(--space-2);
}

input {
  flex: none;
  width: 16px;
  height: 16px;
  margin: 2px 0 0;
}

input:focus-visible {
  outline-offset: 2px;
}

.figures {
  display: contents;
}

.bars strong {
  font-size: var(--text-figure);
  letter-spacing: -0.02em;
  line-height: 1.15;
}

.bars .small {
  display: inline-block;
}

.facts {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-5);
  font-weight: 500;
}

.facts .small {
  display: block;
  font-weight: 400;
}

.verdict {
  display: grid;
  align-content: start;
  justify-items: start;
  padding-top: 6px;
  border-top: 1px solid var(--line);
  font-size: 0.8125rem;
}

@media (max-width: 1000px) {
  .rounding {
    padding-inline: var(--space-3);
  }

  .facts {
    column-gap: var(--space-3);
  }
}

.count {
  display: inline-block;
  margin-right: var(--space-2);
}

.facts.mixed {
  display: grid;
  grid-template-columns: auto auto;
  justify-content: start;
}
</style>
