// Everything that can be worked out from a job and its layouts.
import type { Length } from '../values/length.ts';
import type { Money } from '../values/money.ts';
import { barBalance, barCosts, pricingOf } from './cutting-rules.ts';
import type { Job, Part } from './job.ts';
import type { Layout, Pieces } from './plan.ts';

export interface PlanFigures {
  bars: number;
  leftoverBars: number;
  /** In the terms of `barCosts`. */
  cost: number;
  /** Null for an unpriced material. */
  price: Money | null;
  /** Different saw settings; one that the leftover plan repeats counts once. */
  setups: number;
  yield: number;
  stockLength: Length;
  /** Of the ordered pieces that are cut; surplus is not in it. */
  cutLength: Length;
  offcutLength: Length;
  scrapLength: Length;
  /** By stock row. */
  barsUsed: number[];
  /** By part. */
  piecesCut: number[];
  surplus: Pieces[];
  /** What the layouts before the leftover plan leave missing. */
  missing: Pieces[];
}

/** Equal for parts that the saw cannot tell apart. */
export function shapeKey(part: Omit<Part, 'quantity'>): string {
  return `${part.length}/${part.angleStart}/${part.angleEnd}`;
}

/** Equal for bars that differ only in their labels. */
export function setupKey(job: Job, layout: Pick<Layout, 'stock' | 'cuts'>): string {
  const quantities = new Map<string, number>();
  for (const { part, quantity } of layout.cuts) {
    const shape = shapeKey(job.parts[part]);
    quantities.set(shape, (quantities.get(shape) ?? 0) + quantity);
  }
  const { length, offcut } = job.stock[layout.stock];
  return `${length}${offcut ? 'o' : ''} ${[...quantities].map((entry) => entry.join('×')).sort()}`;
}

export function piecesCutBy(job: Job, layouts: readonly Layout[]): number[] {
  const pieces = job.parts.map(() => 0);
  for (const { count, cuts } of layouts) for (const { part, quantity } of cuts) pieces[part] += count * quantity;
  return pieces;
}

export function planFigures(job: Job, layouts: readonly Layout[]): PlanFigures {
  const overBars = (perBar: (layout: Layout) => number): number =>
    layouts.reduce((sum, layout) => sum + layout.count * perBar(layout), 0);
  const costs = barCosts(job);
  const cost = overBars((layout) => costs[layout.stock]);
  const stockLength = overBars((layout) => job.stock[layout.stock].length);
  const piecesCut = piecesCutBy(job, layouts);
  const cutLength = job.parts.reduce((sum, part, i) => sum + Math.min(part.quantity, piecesCut[i]) * part.length, 0);
  const barsUsed = job.stock.map(() => 0);
  for (const { stock, count } of layouts) barsUsed[stock] += count;
  const beforeLeftover = piecesCutBy(
    job,
    layouts.filter((layout) => !layout.leftover),
  );
  return {
    bars: overBars(() => 1),
    leftoverBars: overBars((layout) => Number(layout.leftover)),
    cost,
    price: pricingOf(job.stock) === 'priced' ? cost : null,
    setups: new Set(layouts.map((layout) => setupKey(job, layout))).size,
    yield: stockLength && cutLength / stockLength,
    stockLength,
    cutLength,
    offcutLength: overBars((layout) => barBalance(job, layout).offcut),
    scrapLength: overBars((layout) => barBalance(job, layout).scrap),
    barsUsed,
    piecesCut,
    surplus: positivePieces(job.parts.map((part, i) => piecesCut[i] - part.quantity)),
    missing: positivePieces(job.parts.map((part, i) => part.quantity - beforeLeftover[i])),
  };
}

/** From quantities by part. */
export function positivePieces(quantities: readonly number[]): Pieces[] {
  return quantities.flatMap((quantity, part) => (quantity > 0 ? [{ part, quantity }] : []));
}

export function piecesIn(lots: readonly { quantity: number }[]): number {
  return lots.reduce((sum, lot) => sum + lot.quantity, 0);
}
