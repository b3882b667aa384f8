<script setup lang="ts">
import { computed } from 'vue';
import type { Unit } from '../../shared/length.ts';
import type { Pieces, Plan } from '../../shared/plan.ts';
import type { SheetJob, SheetOrder, ShelfPieces } from '../../shared/sheet.ts';
import { anglesText } from '../diagram/part-text.ts';
import PartChip from '../diagram/PartChip.vue';
import AppButton from '../ui/AppButton.vue';
import { useShownCount } from '../ui/use-shown-count.ts';
import { useText } from '../ui/use-text.ts';
import { figuresOf, sum } from './plan-totals.ts';

const PARTS_AT_FIRST = 100;
const COUNTS = ['ordered', 'fromShelf', 'missing', 'cut', 'surplus', 'uncut'] as const;

type Row = Pick<ShelfPieces, 'label' | 'mark' | 'order' | 'length'> & { angles: string } & Record<
    (typeof COUNTS)[number],
    number
  >;

const { job, plan, fromShelf } = defineProps<{
  job: SheetJob;
  plan: Plan;
  fromShelf: ShelfPieces[];
  orders: SheetOrder[];
  unit: Unit;
}>();
const { t, format } = useText();

function byPart(pieces: readonly Pieces[]): number[] {
  const counts = job.parts.map(() => 0);
  for (const { part, quantity } of pieces) counts[part] += quantity;
  return counts;
}

const rows = computed(() => {
  const figures = figuresOf({ job, plan });
  const [surplus, missing, uncut] = [figures.surplus, figures.missing, plan.uncut].map(byPart);
  const byMark = new Map<number, Row>();
  job.parts.forEach((part, i) => {
    const counts = { cut: figures.piecesCut[i], surplus: surplus[i], missing: missing[i] - uncut[i], uncut: uncut[i] };
    byMark.set(part.mark, { ...part, angles: anglesText(part), ordered: part.quantity, fromShelf: 0, ...counts });
  });
  for (const pieces of fromShelf) {
    const row = byMark.get(pieces.mark) ?? {
      ...pieces,
      angles: anglesText(pieces),
      ordered: 0,
      fromShelf: 0,
      missing: 0,
      cut: 0,
      surplus: 0,
      uncut: 0,
    };
    byMark.set(row.mark, {
      ...row,
      ordered: row.ordered + pieces.quantity,
      fromShelf: row.fromShelf + pieces.quantity,
    });
  }
  return [...byMark.values()].sort((one, other) => one.mark - other.mark);
});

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
        <th class="num">{{ t('parts.length', { unit }) }}</th>
        <th v-for="{ name } in columns" :key="name" class="num">{{ t(`planView.${name}`) }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="row in rows.slice(0, shown)" :key="row.mark">
        <th scope="row">
          <PartChip :mark="row.mark" /> {{ row.label }} <span class="small muted">{{ row.angles }}</span>
        </th>
        <td v-if="orders.length > 1">{{ orders[row.order].number }}</td>
        <td class="num">{{ format.length(row.length, unit) }}</td>
        <td v-for="{ name } in columns" :key="name" class="num" :class="{ muted: row[name] === 0 }">
          {{ format.number(row[name]) }}
        </td>
      </tr>
    </tbody>
    <tfoot>
      <tr>
        <th scope="row" :colspan="orders.length > 1 ? 3 : 2">{{ t('planView.total') }}</th>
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
