<script setup lang="ts">
import { FileSpreadsheet, Plus, Sparkles } from '@lucide/vue';
import { measureBar } from '../../../shared/bars/bar-geometry.ts';
import { lengthOfNumber } from '../../../shared/values/length.ts';
import type { LabelledJob } from '../../../shared/snapshot/plan-snapshot.ts';
import BarDiagram from '../../components/diagram/BarDiagram.vue';
import UnitSetting from '../settings/UnitSetting.vue';
import AppButton from '../../components/buttons/AppButton.vue';
import { t } from '../../composables/text.ts';
import { adoptLocalCustoms } from './first-start.ts';
import { newOrder, openExampleOrder } from './new-order.ts';

const mm = (value: number): number => lengthOfNumber(value, 'mm');

const PICTURED_JOB: LabelledJob = {
  unit: 'mm',
  rackFirst: false,
  saw: { kerf: mm(12), trimStart: 0, trimEnd: 0, minOffcut: 0, maxLengthsPerBar: null },
  stock: [
    {
      stockId: 0,
      length: mm(6000),
      price: null,
      onHand: 0,
      canBuy: true,
      offcut: false,
      offcutNumber: null,
      location: '',
    },
  ],
  parts: [1480, 1100, 720].map((length, mark) => {
    return { length: mm(length), quantity: 2, angleStart: 0, angleEnd: 0, label: '', mark, order: 0 };
  }),
};
const PICTURED_BAR = measureBar(PICTURED_JOB, {
  stock: 0,
  cuts: [1, 2, 3].map((quantity, part) => ({ part, quantity })),
});

void adoptLocalCustoms();
</script>

<template>
  <section class="welcome">
    <div aria-hidden="true"><BarDiagram :job="PICTURED_JOB" :bar="PICTURED_BAR" unit="mm" /></div>
    <div>
      <h2>{{ t('welcome.title') }}</h2>
      <p class="muted">{{ t('welcome.lead') }}</p>
    </div>
    <div class="ways">
      <div class="card stack">
        <Sparkles class="sign" :size="20" />
        <p>{{ t('welcome.exampleText') }}</p>
        <AppButton @click="openExampleOrder">{{ t('welcome.example') }}</AppButton>
      </div>
      <div class="card stack">
        <Plus class="sign" :size="20" />
        <p>{{ t('welcome.newText') }}</p>
        <AppButton variant="primary" @click="newOrder">{{ t('welcome.new') }}</AppButton>
      </div>
      <div class="card stack">
        <FileSpreadsheet class="sign" :size="20" />
        <p>{{ t('welcome.importText') }}</p>
        <slot name="import" />
      </div>
    </div>
    <div class="unit"><UnitSetting /></div>
  </section>
</template>

<style scoped>
.welcome {
  display: grid;
  gap: var(--space-5);
  width: min(100%, 48rem);
  margin: auto;
  padding-bottom: 6vh;
}

h2 {
  margin-bottom: var(--space-1);
  font-size: var(--text-figure);
  letter-spacing: -0.02em;
}

p {
  text-wrap: pretty;
}

.ways {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr));
  gap: var(--space-3);
}

.ways p {
  flex: 1;
}

.unit {
  justify-self: start;
}

.sign {
  color: var(--accent);
}
</style>
