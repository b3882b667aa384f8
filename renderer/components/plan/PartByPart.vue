<script setup lang="ts">
import { computed } from 'vue';
import { sizeKey, type Size } from '../../../shared/kinds/shape.ts';
import type {
  LabelledPanel,
  LabelledPart,
  MaterialJob,
  SnapshotOrder,
} from '../../../shared/snapshot/plan-snapshot.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { bareSize } from '../../composables/stock-words.ts';
import { format, t } from '../../composables/text.ts';
import { useShownCount } from '../../composables/use-shown-count.ts';
import AppButton from '../buttons/AppButton.vue';
import { anglesText } from '../diagram/part-text.ts';
import PartChip from '../diagram/PartChip.vue';
import { sum, type JobPlan } from './plan-totals.ts';

const PARTS_AT_FIRST = 100;
const COUNTS = ['ordered', 'cutBefore', 'fromShelf', 'missing', 'cut', 'surplus', 'uncut'] as const;

type Count = (typeof COUNTS)[number];

const { material } = defineProps<{
  material: JobPlan & Pick<MaterialJob, 'fromShelf' | 'cutBefore'>;
  orders: SnapshotOrder[];
  unit: Unit;
}>();

const rows = computed(() => {
  const byMark = new Map<number, LabelledPart & Record<Count, number> & { cutSize: Size }>();
  const add = (part: LabelledPart | LabelledPanel, name: Count, count: number): void => {
    const row = byMark.get(part.mark) ?? {
      ...part,
      cutSize: 'cut' in part ? part.cut : part,
      ordered: 0,
      cutBefore: 0,
      fromShelf: 0,
      missing: 0,
      cut: 0,
      surplus: 0,
      uncut: 0,
    };
    row[name] += count;
    byMark.set(part.mark, row);
  };
  const { job, plan, figures, fromShelf, cutBefore = [] } = material;
  const { piecesCut, surplus, missing } = figures;
  for (const part of [...job.parts, ...fromShelf, ...cutBefore]) add(part, 'ordered', part.quantity);
  for (const part of cutBefore) add(part, 'cutBefore', part.quantity);
  for (const part of fromShelf) add(part, 'fromShelf', part.quantity);
  job.parts.forEach((part, position) => add(part, 'cut', piecesCut[position]));
  for (const { part, quantity } of surplus) add(job.parts[part], 'surplus', quantity);
  for (const { part, quantity } of missing) add(job.parts[part], 'missing', quantity);
  for (const { part, quantity } of plan.uncut) {
    add(job.parts[part], 'uncut', quantity);
    add(job.parts[part], 'missing', -quantity);
  }
  return [...byMark.values()].sort((one, other) => one.mark - other.mark);
});

const hasCutSizes = computed(() => rows.value.some((row) => sizeKey(row) !== sizeKey(row.cutSize)));
const columns = computed(() =>
  COUNTS.map((name) => ({ name, total: sum(rows.value, (row) => row[name]) })).filter(
    ({ name, total }) => total > 0 || name === 'cut' || name === 'surplus',
  ),
);
const { shown, showAll } = useShownCount(() => rows.value.length, PARTS_AT_FIRST);
</script>

<template>
  <table class="data-table">
    <thead>
      <tr>
        <th>{{ t('planView.part') }}</th>
        <th v-if="orders.length > 1">{{ t('planView.order') }}</th>
        <th class="num">
          {{
            t(hasCutSizes ? 'parts.finishedSize' : material.kind === 'panels' ? 'parts.size' : 'parts.length', { unit })
          }}
        </th>
        <th v-if="hasCutSizes" class="num">{{ t('parts.cutSize') }}</th>
        <th v-for="{ name } in columns" :key="name" class="num">{{ t(`planView.${name}`) }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in rows.slice(0, shown)" :key="row.mark">
        <th scope="row">
          <PartChip :mark="row.mark" /> {{ row.label }} <span class="small muted">{{ anglesText(row) }}</span>
        </th>
        <td v-if="orders.length > 1">{{ orders[row.order].number }}</td>
        <td class="num">{{ bareSize(row, unit) }}</td>
        <td v-if="hasCutSizes" class="num">{{ bareSize(row.cutSize, unit) }}</td>
        <td v-for="{ name } in columns" :key="name" class="num" :class="{ muted: row[name] === 0 }">
          {{ format.number(row[name]) }}
        </td>
      </tr>
    </tbody>
    <tfoot>
      <tr>
        <th scope="row" :colspan="2 + Number(orders.length > 1) + Number(hasCutSizes)">{{ t('planView.total') }}</th>
        <td v-for="{ name, total } in columns" :key="name" class="num">{{ format.number(total) }}</td>
      </tr>
    </tfoot>
  </table>
  <div v-if="shown < rows.length">
    <AppButton small @click="showAll">{{ t('planView.showRest', { count: rows.length - shown }) }}</AppButton>
  </div>
</template>

<style scoped>
tbody th {
  overflow-wrap: anywhere;
}
</style>
