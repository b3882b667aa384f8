import type { Consumption, Review } from '../../../shared/api/reports.ts';
import { MONEY_SCALE } from '../../../shared/values/money.ts';

export type Measure = 'bars' | 'cost' | 'yield';

const MAX_SERIES = 6;

export interface Chart {
  /** The materials that take most, by name; null stands for all the others. Yields do not stack, and have none. */
  series: (string | null)[];
  /** `parts` are by series. */
  columns: { month: string; value: number; parts: number[] }[];
  /** From 0 to the top of the scale. */
  ticks: number[];
}

function valueOf(usage: Consumption, measure: Measure): number {
  if (measure === 'bars') return usage.bars + usage.sheets;
  return measure === 'cost' ? (usage.cost?.material ?? 0) : usage.yield;
}

/** About four even steps of 1, 2 or 5 times a power of ten, none finer than `finest`. */
export function ticksUpTo(greatest: number, finest: number): number[] {
  const rough = Math.max(greatest / 4, finest);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  return Array.from({ length: Math.max(1, Math.ceil(greatest / step)) + 1 }, (_, position) => position * step);
}

export function chartOf(review: Review, months: readonly string[], measure: Measure): Chart {
  const ranked = review.materials
    .filter((material) => measure !== 'yield' && valueOf(material, measure) > 0)
    .sort((a, b) => valueOf(b, measure) - valueOf(a, measure));
  const named = ranked.length > MAX_SERIES ? ranked.slice(0, MAX_SERIES - 1) : ranked;
  const series = [...named.map(({ material }) => material), ...(named.length < ranked.length ? [null] : [])];

  const columns = months.map((month) => {
    const used = review.months.find((candidate) => candidate.month === month);
    const parts = series.map(() => 0);
    for (const usage of used?.materials ?? []) {
      const position = named.findIndex(({ materialId }) => materialId === usage.materialId);
      if (series.length > 0) parts[position < 0 ? series.length - 1 : position] += valueOf(usage, measure);
    }
    return { month, value: used ? valueOf(used.total, measure) : 0, parts };
  });
  const greatest = Math.max(0, ...columns.map(({ value }) => value));
  const finest = measure === 'cost' ? MONEY_SCALE : 1;
  return { series, columns, ticks: measure === 'yield' ? [0, 0.25, 0.5, 0.75, 1] : ticksUpTo(greatest, finest) };
}
