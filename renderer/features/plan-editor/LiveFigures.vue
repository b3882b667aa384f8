<script setup lang="ts">
import { Check } from '@lucide/vue';
import { computed } from 'vue';
import { piecesIn, type PlanCounts } from '../../../shared/bars/plan-figures.ts';
import type { Plan } from '../../../shared/bars/plan.ts';
import { figuresOf } from '../../../shared/kinds/any-job.ts';
import { editedPlan } from '../../../shared/kinds/edited-plan.ts';
import StateBadge from '../../components/notices/StateBadge.vue';
import { provedText } from '../../components/plan/proof-text.ts';
import { format } from '../../composables/text.ts';
import { useWorkbench } from './workbench/workbench.ts';

const MAX_SURPLUS_NAMED = 20;

const { original } = defineProps<{ original: Plan }>();
const { job, plan, currency, layouts, words, t } = useWorkbench();

const atStart = figuresOf(job, plan.layouts);
const now = computed(() => figuresOf(job, layouts.value));
const edited = computed(() => editedPlan(job, original, layouts.value));

function figure(name: string, show: (figures: PlanCounts) => string): { name: string; now: string; before: string } {
  return { name, now: show(now.value), before: show(atStart) };
}

const figures = computed(() => [
  figure(t('hand.bars'), ({ bars }) => format.number(bars)),
  ...(atStart.price === null ? [] : [figure(t('hand.price'), ({ price }) => format.total(price ?? 0, currency))]),
  figure(t('hand.yield'), (of) => format.percent(of.yield)),
  figure(t('hand.setups'), ({ setups }) => format.number(setups)),
]);
const surplus = computed(() => {
  const named = words.pieces(now.value.surplus.slice(0, MAX_SURPLUS_NAMED));
  return {
    count: piecesIn(now.value.surplus),
    named: now.value.surplus.length > MAX_SURPLUS_NAMED ? `${named} …` : named,
  };
});
</script>

<template>
  <div class="figures">
    <dl>
      <div v-for="{ name, now: value, before } in figures" :key="name">
        <dt class="muted">{{ name }}</dt>
        <dd class="num">
          <span v-if="value !== before" class="before small muted">{{ t('hand.before', { value: before }) }}</span>
          <strong>{{ value }}</strong>
        </dd>
      </div>
    </dl>
    <div class="row claims">
      <StateBadge v-if="edited.optimal" tone="good" :icon="Check">{{ provedText([{ job, plan: edited }]) }}</StateBadge>
      <StateBadge v-if="surplus.count > 0" tone="warning" :title="surplus.named">
        {{ t('hand.surplus', { count: surplus.count }) }}
      </StateBadge>
    </div>
  </div>
</template>

<style scoped>
.figures,
dl {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 2px;
}

dl > div,
dd {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  justify-content: end;
  gap: 0 var(--space-2);
}

dt {
  margin-right: auto;
}

strong {
  font-size: var(--text-large);
}

.claims {
  gap: var(--space-1);
  min-height: 26px;
}

.claims > * {
  min-width: 0;
  white-space: normal;
}

@media (max-width: 1000px) {
  .before {
    display: none;
  }

  strong {
    font-size: inherit;
  }
}
</style>
