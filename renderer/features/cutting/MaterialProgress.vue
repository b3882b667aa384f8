<script setup lang="ts">
import { computed, nextTick, shallowRef, useTemplateRef, watch } from 'vue';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import BarDiagram from '../../components/diagram/BarDiagram.vue';
import SheetDiagram from '../../components/diagram/SheetDiagram.vue';
import FoldOut from '../../components/layout/FoldOut.vue';
import { sum } from '../../components/plan/plan-totals.ts';
import { bareSize, stockWordFor } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { useShownCount } from '../../composables/use-shown-count.ts';
import BookCutDialog from './BookCutDialog.vue';
import MarkButton from './MarkButton.vue';

const LAYOUTS_AT_FIRST = 60;

const { plan, position, scanned } = defineProps<{
  plan: StoredPlan;
  position: number;
  /** The number of the layout whose QR code was read. */
  scanned?: number;
}>();
const emit = defineEmits<{ mark: [layouts?: number[]] }>();

const material = computed(() => plan.sheet.materials[position]);
const stock = computed(() => stockWordFor([material.value]));
const state = computed(() => plan.materials[position]);

const setups = computed(() =>
  material.value.setups.map((setup) => ({
    ...setup,
    size: material.value.job.stock[material.value.plan.layouts[setup.layouts[0]].stock],
    name: t('cutting.layout', { number: setup.number }),
    cut: sum(setup.layouts, (layout) => state.value.barsCut[layout]),
    done: setup.layouts.every((layout) => state.value.cut[layout]),
  })),
);

/** The position of the set-up of which some bars are being booked. */
const partly = shallowRef<number | null>(null);
const { shown, showAll } = useShownCount(() => setups.value.length, LAYOUTS_AT_FIRST);

const progress = computed(() => ({
  bars: material.value.figures.bars,
  cut: sum(setups.value, ({ cut }) => cut),
  stock: stock.value,
}));
const fromShelf = computed(() => piecesIn(material.value.fromShelf));
const longest = computed(() => setups.value.reduce((most, { size }) => Math.max(most, size.length), 0));

const isOpen = shallowRef(false);
const list = useTemplateRef('list');

// The focus stays where the scanner types, so that the Enter of a second scan books nothing.
watch(
  () => scanned,
  async (number) => {
    if (!number) return;
    isOpen.value = true;
    if (number > shown.value) showAll();
    await nextTick();
    list.value?.querySelector<HTMLElement>('[aria-current]')?.scrollIntoView({ block: 'center' });
  },
  { immediate: true, flush: 'post' },
);
</script>

<template>
  <div v-if="progress.bars + fromShelf > 0" class="material">
    <div class="row">
      <h3>{{ material.name }}</h3>
      <span v-if="progress.bars > 0" class="muted">{{ t('cutting.progress', progress) }}</span>
      <span v-if="fromShelf > 0" class="muted">{{ t('cutting.fromShelf', { count: fromShelf }) }}</span>
      <MarkButton
        v-if="plan.materials.length > 1 && (plan.open || state.done)"
        class="push-right"
        :name="material.name"
        :done="state.done"
        @mark="emit('mark')"
      />
    </div>
    <FoldOut v-if="progress.bars > 1 || scanned" v-model:open="isOpen" :title="t('cutting.byLayout')">
      <ul ref="list">
        <li
          v-for="(setup, at) in setups.slice(0, shown)"
          :key="setup.name"
          :aria-current="setup.number === scanned || undefined"
        >
          <span>
            {{ setup.name }}
            <span v-if="setup.leftover" class="under small muted">{{ t('cutting.leftover') }}</span>
            <span v-if="setup.cut > 0 && !setup.done" class="under small">{{
              t('cutting.progress', { cut: setup.cut, bars: setup.count, stock })
            }}</span>
          </span>
          <span class="num">{{ format.number(setup.count) }} × {{ bareSize(setup.size, plan.sheet.unit) }}</span>
          <div v-if="material.kind === 'panels'" class="sheet">
            <SheetDiagram
              :job="material.job"
              :layout="material.plan.layouts[setup.layouts[0]]"
              :unit="plan.sheet.unit"
              :grain="material.grain"
              :longest
            />
          </div>
          <BarDiagram
            v-else
            :job="material.job"
            :bar="material.setups[at]"
            :unit="plan.sheet.unit"
            :scale-length="longest"
          />
          <span class="row marks">
            <AppButton
              v-if="plan.open && !setup.done && setup.count > 1"
              small
              variant="quiet"
              :aria-label="t('cutting.someNamed', { stock, name: `${material.name}, ${setup.name}` })"
              @click="partly = at"
              >{{ t('cutting.some') }}</AppButton
            >
            <MarkButton
              v-if="plan.open || setup.done"
              :name="`${material.name}, ${setup.name}`"
              :done="setup.done"
              @mark="emit('mark', setup.layouts)"
            />
          </span>
        </li>
      </ul>
      <div v-if="shown < setups.length">
        <AppButton small @click="showAll">{{ t('rack.showAll', { count: setups.length }) }}</AppButton>
      </div>
    </FoldOut>
    <BookCutDialog
      v-if="partly !== null"
      :plan
      :title="`${material.name}, ${setups[partly].name}`"
      :setup="{
        only: { material: position, layouts: setups[partly].layouts },
        bars: setups[partly].count,
        cut: setups[partly].cut,
        stock,
      }"
      @close="partly = null"
    />
  </div>
</template>

<style scoped>
.material {
  padding-top: var(--space-3);
  border-top: 1px solid var(--line);
}

.material > .row {
  column-gap: var(--space-3);
}

ul {
  display: grid;
  grid-template-columns: auto auto minmax(0, 1fr) minmax(7rem, auto);
  gap: var(--space-2) var(--space-3);
}

li {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: center;
}

.marks {
  flex-wrap: nowrap;
  justify-content: end;
}

.under {
  display: block;
  line-height: 1;
}

.sheet {
  max-width: 16rem;
}

li[aria-current] {
  border-radius: var(--radius);
  outline: 2px solid var(--accent);
  outline-offset: 2px;
}
</style>
