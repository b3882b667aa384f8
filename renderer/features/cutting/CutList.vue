<!-- Each "mark as cut" of a plan, with its undo. -->
<script setup lang="ts">
import { Undo2 } from '@lucide/vue';
import type { CutBooking, StoredPlan } from '../../../shared/api/plans.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import { stockCountText } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';

const { plan } = defineProps<{ plan: StoredPlan }>();
const emit = defineEmits<{ undo: [cutId: number] }>();

/** The materials, each with its layout where the cut was of one. */
function describe({ layouts, bars, sheets }: CutBooking): string {
  const names = [...Map.groupBy(layouts, ({ material }) => material)].map(([material, cut]) => {
    const { name, setups } = plan.sheet.materials[material];
    const only = setups.find((setup) => cut.every(({ layout }) => setup.layouts.includes(layout)));
    return only && setups.length > 1 ? `${name}, ${t('cutting.layout', { number: only.number })}` : name;
  });
  return [...names, stockCountText({ bars, sheets })].join(' · ');
}
</script>

<template>
  <ul :aria-label="t('cutting.bookings')">
    <li v-for="cut in plan.cuts" :key="cut.id">
      <span class="when muted">{{ format.dateAndTime(cut.at) }}</span>
      <span class="what">
        {{ describe(cut) }}
        <span v-if="cut.delivered > 0" class="muted">({{ t('cutting.delivered', { count: cut.delivered }) }})</span>
      </span>
      <AppButton
        small
        variant="quiet"
        :icon="Undo2"
        :aria-label="t('cutting.undoNamed', { name: describe(cut) })"
        @click="emit('undo', cut.id)"
      >
        {{ t('ui.undo') }}
      </AppButton>
    </li>
  </ul>
</template>

<style scoped>
ul {
  padding: var(--space-2) 0 0;
  border-top: 1px solid var(--line);
}

li {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  padding-block: 2px;
}

.when {
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.what {
  flex: 1;
}
</style>
