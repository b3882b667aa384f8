<script setup lang="ts">
import { Check, LoaderCircle } from '@lucide/vue';
import { computed, onMounted, useTemplateRef } from 'vue';
import type { PlanningProgress } from '../../../shared/api/planning.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import SheetDiagram from '../../components/diagram/SheetDiagram.vue';
import { gapText } from '../../components/plan/proof-text.ts';
import { focusIfNowhere } from '../../composables/focus-if-nowhere.ts';
import { stockWordFor } from '../../composables/stock-words.ts';
import { format, locale, t } from '../../composables/text.ts';

/** As a share of the price. */
const LITTLE = 0.001;

const { materials } = defineProps<{ materials: PlanningProgress['materials']; busy: boolean }>();
defineEmits<{ use: []; compare: []; cancel: [] }>();

const priceIsFinal = computed(() =>
  materials.every(({ done, progress }) => done || progress?.optimal || progress?.stage === 'setups'),
);
const littleAtStake = computed(
  () =>
    !priceIsFinal.value &&
    materials.every(({ progress }) => {
      if (!progress || progress.optimal) return progress !== null;
      return (
        !progress.cutInDoubt && !progress.rackFirst && progress.cost - progress.lowerBound <= LITTLE * progress.cost
      );
    }),
);
const somePriced = computed(() => materials.some(({ priced }) => priced));

function standing({ kind, progress, priced, barCost }: (typeof materials)[number]): string {
  if (!progress) return t('search.waiting');
  if (progress.cutInDoubt === 'short') return t('search.short');
  return progress.optimal ? t('search.proved') : gapText([{ ...progress, kind, priced, barCost }], locale.currency);
}

// The section takes the focus. On a button, an Enter that was meant for the finished plans would stop the search.
const section = useTemplateRef('section');
onMounted(() => focusIfNowhere(section.value));
</script>

<template>
  <section ref="section" class="card stack search" tabindex="-1">
    <h2 class="row" role="status">
      <LoaderCircle class="spinning" :size="18" />{{ t(priceIsFinal ? 'search.setups' : 'search.price') }}
    </h2>
    <table class="data-table">
      <thead>
        <tr>
          <th>{{ t('parts.material') }}</th>
          <th class="num">{{ t('search.bars', { stock: stockWordFor(materials) }) }}</th>
          <th v-if="somePriced" class="num">{{ t('rounding.price') }}</th>
          <th>{{ t('search.standing') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(material, position) in materials" :key="position">
          <th scope="row">{{ material.name }}</th>
          <td class="num">{{ material.progress && format.number(material.progress.bars) }}</td>
          <td v-if="somePriced" class="num">
            {{ material.priced && material.progress ? format.total(material.progress.cost) : '' }}
          </td>
          <td class="standing" :class="{ proved: material.progress?.optimal }">
            <Check v-if="material.progress?.optimal" :size="14" /> {{ standing(material) }}
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="littleAtStake" role="status">{{ t('search.littleAtStake', { share: format.percent(LITTLE) }) }}</p>
    <div class="row">
      <AppButton variant="primary" :busy @click="$emit('use')">{{ t('search.use') }}</AppButton>
      <AppButton @click="$emit('compare')">{{ t('search.compare') }}</AppButton>
      <AppButton class="push-right" variant="quiet" @click="$emit('cancel')">{{ t('ui.cancel') }}</AppButton>
    </div>
    <template v-for="({ name, preview }, position) in materials" :key="position">
      <h3 v-if="preview">{{ t('search.planSoFar', { material: name }) }}</h3>
      <ol v-if="preview" class="sheet-layouts">
        <li v-for="(layout, at) in preview.layouts" :key="at">
          <strong>{{ format.number(layout.count) }}</strong> ×
          <SheetDiagram v-bind="{ layout, job: preview.job, grain: preview.grain }" :unit="preview.job.unit" />
        </li>
      </ol>
    </template>
  </section>
</template>

<style scoped>
.search {
  width: min(100%, 48rem);
  margin: 6vh auto;
}

.spinning {
  color: var(--accent);
}

.standing {
  width: 50%;
  color: var(--text-muted);
}

.proved {
  color: var(--good);
}

.proved svg {
  vertical-align: -2px;
}

.sheet-layouts {
  grid-template-columns: repeat(3, minmax(0, 1fr));
}
</style>
