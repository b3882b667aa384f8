<script setup lang="ts">
import { computed, nextTick, useTemplateRef } from 'vue';
import type { StockValueLine } from '../../../shared/api/office/stocktake.ts';
import { countWithUnit, stockKindText, stockSizeText } from '../../../shared/kinds/size-text.ts';
import type { MessageCode } from '../../../shared/messages/catalogue.ts';
import { toCents } from '../../../shared/values/money.ts';
import DataGrid from '../../components/grid/DataGrid.vue';
import { widthForNames, type GridCell, type GridColumn, type GridContent } from '../../components/grid/grid.ts';
import { useSelection } from '../../components/grid/use-selection.ts';
import { format, language, say, t } from '../../composables/text.ts';
import { useSettings } from '../../stores/settings.ts';
import { useStocktake } from './use-stocktake.ts';

const { lines, counting } = defineProps<{ lines: readonly StockValueLine[]; counting: boolean }>();
const workshop = useSettings();
const stocktake = useStocktake();
const grid = useTemplateRef('grid');

const COUNTED_COLUMN = 5;

const priced = computed(() => lines.some(({ value }) => value !== null));
const columns = computed((): GridColumn[] => {
  const shown = (label: MessageCode, width: string, numeric = true): GridColumn => ({
    label: t(label),
    width,
    numeric,
    kind: 'readOnly',
  });
  const last = counting
    ? [{ label: t('count.counted'), width: '5.5rem', numeric: true }, shown('count.difference', '5.5rem')]
    : priced.value
      ? [shown('report.each', '7.5rem'), shown('report.value', '8rem')]
      : [];
  return [
    shown('rack.material', `minmax(8rem, max(12rem, ${widthForNames(lines.map(({ material }) => material))}))`, false),
    shown('report.kind', 'minmax(7rem, 9rem)', false),
    shown('report.size', '9.5rem'),
    shown('rack.location', 'minmax(5rem, 6rem)', false),
    shown('count.onHand', '5.5rem'),
    ...last,
  ];
});

function countCells(line: StockValueLine): GridCell[] {
  const [typed, count] = [stocktake.typed.get(line.stockId), stocktake.countOf(line)];
  const difference = count?.ok ? count.value - line.onHand : 0;
  return [
    {
      text: count?.ok ? String(count.value) : (typed?.text ?? ''),
      fault: count && !count.ok ? say(count.failure) : undefined,
      warning: typed && typed.before !== line.onHand ? t('count.hasMoved') : undefined,
    },
    { text: difference === 0 ? '' : `${difference < 0 ? '−' : '+'}${format.number(Math.abs(difference))}` },
  ];
}

function cellsOf(row: number): GridCell[] {
  const line = lines.at(row);
  if (!line) return columns.value.map(() => ({ text: '' }));
  const { material, materialKind, location, onHand, valueEach, value } = line;
  const size = stockSizeText(materialKind, line, workshop.settings.unit, language.value);
  const texts = [material, stockKindText(t, line), size, location, countWithUnit(materialKind, onHand, language.value)];
  // Only a price is worth its four decimals.
  const each = line.kind === 'bar' ? valueEach : valueEach && toCents(valueEach);
  const money = [each, value && toCents(value)].map((amount) => ({
    text: amount === null ? '–' : format.money(amount),
  }));
  return [...texts.map((text) => ({ text })), ...(counting ? countCells(line) : priced.value ? money : [])];
}

const content: GridContent = {
  get columns() {
    return columns.value;
  },
  get rowCount() {
    return Math.max(1, lines.length);
  },
  endsInNewRow: false,
  cellsOf,
  write({ row, column, texts }) {
    texts.forEach((cells, down) => {
      const [line, text] = [lines.at(row + down), cells[COUNTED_COLUMN - column]];
      if (counting && line && text !== undefined) stocktake.type(line, text.trim());
    });
  },
};
const selection = useSelection(() => content);

async function focusCount(row = 0): Promise<void> {
  await nextTick();
  selection.select({ row, column: COUNTED_COLUMN });
  grid.value?.focus();
}

defineExpose({ focusCount });
</script>

<template>
  <DataGrid ref="grid" class="grid" :content :selection :label="t(counting ? 'count.sheet' : 'worth.title')" />
</template>

<style scoped>
.grid {
  flex: 1;
  min-height: 10rem;
}
</style>
