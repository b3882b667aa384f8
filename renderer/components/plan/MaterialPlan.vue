<!-- One material's plan, before it is chosen and after. -->
<script setup lang="ts">
import { Pencil } from '@lucide/vue';
import { computed } from 'vue';
import { piecesIn } from '../../../shared/bars/plan-figures.ts';
import { edgingUse } from '../../../shared/snapshot/edging-use.ts';
import type { MaterialSnapshot, SnapshotOrder } from '../../../shared/snapshot/plan-snapshot.ts';
import { lengthInUnit, type Unit } from '../../../shared/values/length.ts';
import { format, t } from '../../composables/text.ts';
import AppButton from '../buttons/AppButton.vue';
import FoldOut from '../layout/FoldOut.vue';
import StateBadge from '../notices/StateBadge.vue';
import LayoutList from './LayoutList.vue';
import MethodFigures from './MethodFigures.vue';
import PartByPart from './PartByPart.vue';
import type { JobPlan } from './plan-totals.ts';
import { usableOffcutsLeft } from './rack-after-plan.ts';
import TotalsLine from './TotalsLine.vue';

const { material, unit } = defineProps<{
  material: JobPlan & Pick<MaterialSnapshot, 'name' | 'relaxation' | 'fromShelf' | 'cutBefore'>;
  orders: SnapshotOrder[];
  unit: Unit;
  currency: string | null;
  /** How long the search took. */
  seconds?: number;
  /** Where the screen's own totals are of several materials. */
  withTotals: boolean;
  editable: boolean;
}>();
defineEmits<{ edit: [] }>();

/** A plan may be empty since its editor left everything in the tray. */
const hasWork = computed(() => material.plan.layouts.length > 0 || material.plan.edited);

const pieces = computed(() => {
  const [cut, left] = [piecesIn(material.cutBefore ?? []), piecesIn([...material.job.parts, ...material.fromShelf])];
  return { ordered: cut + left, cut, left };
});

const offcutsLeft = computed(() => usableOffcutsLeft(material));

const sawText = computed(() => {
  if (material.kind === 'panels') {
    const { kerf, trim, stages } = material.job.saw;
    return [
      t('planView.saw', { unit, kerf: format.length(kerf, unit) }),
      ...(trim > 0 ? [t('planView.sheetTrim', { trim: format.length(trim, unit) })] : []),
      t('planView.stages', { stages }),
    ].join(' · ');
  }
  const { kerf, trimStart, trimEnd, depth, grip } = material.job.saw;
  const [start, end] = [trimStart, trimEnd].map((trim) => format.length(trim, unit));
  const trims = trimStart + trimEnd > 0 ? ` · ${t('planView.trims', { start, end })}` : '';
  return [
    t('planView.saw', { unit, kerf: format.length(kerf, unit) }) + trims,
    ...(depth ? [t('mitres.depth', { length: format.length(depth, unit) })] : []),
    ...(grip ? [t('mitres.grip', { length: format.length(grip, unit) })] : []),
  ].join(' · ');
});
</script>

<template>
  <section class="card material stack" :aria-label="material.name">
    <header class="row">
      <h2>{{ material.name }}</h2>
      <TotalsLine v-if="withTotals && hasWork" :plans="[material]" :currency />
      <span class="small muted">{{ sawText }}</span>
      <StateBadge v-if="material.plan.edited" tone="warning" :icon="Pencil">{{ t('hand.edited') }}</StateBadge>
      <span class="row push-right">
        <slot name="actions" />
        <AppButton v-if="editable && hasWork" small :icon="Pencil" @click="$emit('edit')">{{
          t('hand.open')
        }}</AppButton>
      </span>
    </header>
    <slot />
    <p v-if="pieces.cut > 0">{{ t('planView.alreadyCut', pieces) }}</p>
    <p v-if="material.fromShelf.length > 0">
      {{ t('planView.shelfGives', { count: piecesIn(material.fromShelf) }) }}
    </p>
    <p v-for="edging in edgingUse(material)" :key="edging.materialId">
      {{
        t('planView.edging', {
          name: edging.name,
          length: format.number(lengthInUnit(edging.length, 'm'), 2),
          metres: edging.metres,
        })
      }}
      <template v-if="edging.total !== null">({{ format.total(edging.total, currency) }})</template>
    </p>
    <LayoutList :material :unit>
      <template #leftover>
        <AppButton v-if="editable" small :icon="Pencil" @click="$emit('edit')">{{ t('hand.openLeftover') }}</AppButton>
      </template>
    </LayoutList>
    <p v-if="offcutsLeft > 0 && hasWork" class="small muted">
      {{ t('planView.offcutsLeft', { count: offcutsLeft, proved: String(material.plan.optimal) }) }}
    </p>
    <div class="folds">
      <FoldOut :title="t('planView.partByPart')"><PartByPart :material :orders :unit /></FoldOut>
      <FoldOut v-if="hasWork" :title="t('methodView.title')"
        ><MethodFigures :material :relaxation="material.relaxation" :currency :seconds
      /></FoldOut>
    </div>
  </section>
</template>

<style scoped>
.material {
  gap: var(--space-2);
  padding-block: var(--space-3) var(--space-2);
}

header {
  gap: var(--space-1) var(--space-3);
}

h2 {
  overflow-wrap: anywhere;
}

.folds {
  padding-top: var(--space-2);
  border-top: 1px solid var(--line);
}
</style>
