// Everything that can be worked out from a job and its layouts.
import type { Length } from '../values/length.ts';
import type { Money } from '../values/money.ts';
import { barBalance, barCosts, pricingOf } from './cutting-rules.ts';
import type { Job, Part, Stock } from './job.ts';
import { anglesOf } from './mitres/poses.ts';
import type { Layout, Pieces, PosedPieces } from './plan.ts';

/** The figures that plans of bars and of panels both have. */
export interface PlanCounts {
  bars: number;
  leftoverBars: number;
  /** In the terms of `barCosts`. */
  cost: number;
  /** Null for an unpriced material. */
  price: Money | null;
  /** Different saw settings; one that the leftover plan repeats counts once. */
  setups: number;
  yield: number;
  /** By stock row. */
  barsUsed: number[];
  /** By part. */
  piecesCut: number[];
  surplus: Pieces[];
  /** What the layouts before the leftover plan leave missing. */
  missing: Pieces[];
}

export interface PlanFigures extends PlanCounts {
  stockLength: Length;
  /** Of the ordered pieces that are cut; surplus is not in it. */
  cutLength: Length;
  offcutLength: Length;
  scrapLength: Length;
}

/** Equal for parts that the saw cannot tell apart. */
export function shapeKey(part: Omit<Part, 'quantity'>): string {
  return `${part.length}/${part.angleStart}/${part.angleEnd}`;
}

/** Equal for bars that differ only in their labels. */
export function setupKey(job: Job, layout: Pick<Layout, 'stock' | 'cuts'>): string {
  const { length, offcut } = job.stock[layout.stock];
  const bar = `${length}${offcut ? 'o' : ''}`;
  if (job.saw.depth) {
    return `${bar} ${alikeInARow(job, layout.cuts).map((run) => `${lyingKey(job, run[0])}×${piecesIn(run)}`)}`;
  }
  const quantities = new Map<string, number>();
  for (const { part, quantity } of layout.cuts) {
    const shape = shapeKey(job.parts[part]);
    quantities.set(shape, (quantities.get(shape) ?? 0) + quantity);
  }
  return `${bar} ${[...quantities].map((entry) => entry.join('×')).sort()}`;
}

/** The cuts in their order, with neighbours together that are of one shape as they lie. */
export function alikeInARow(job: Job, cuts: readonly PosedPieces[]): PosedPieces[][] {
  const runs: PosedPieces[][] = [];
  cuts.forEach((cut, n) => {
    if (n > 0 && lyingKey(job, cuts[n - 1]) === lyingKey(job, cut)) runs[runs.length - 1].push(cut);
    else runs.push([cut]);
  });
  return runs;
}

function lyingKey({ parts }: Job, { part, pose }: PosedPieces): string {
  return shapeKey({ length: parts[part].length, ...anglesOf(parts[part], pose) });
}

/** One entry for each part, in the order in which they first come. */
export function totalsByPart(cuts: readonly Pieces[]): Pieces[] {
  // Most bars have a few parts, each once, and a plan can have thousands of bars.
  const isFirst = ({ part }: Pieces, n: number): boolean => cuts.findIndex((cut) => cut.part === part) === n;
  if (cuts.length < 10 && cuts.every(isFirst)) return cuts.map(({ part, quantity }) => ({ part, quantity }));
  const totals = new Map<number, number>();
  for (const { part, quantity } of cuts) totals.set(part, (totals.get(part) ?? 0) + quantity);
  return [...totals].map(([part, quantity]) => ({ part, quantity }));
}

export function piecesCutBy(job: { parts: readonly unknown[] }, layouts: readonly Layout[]): number[] {
  const pieces = job.parts.map(() => 0);
  for (const { count, cuts } of layouts) for (const { part, quantity } of cuts) pieces[part] += count * quantity;
  return pieces;
}

export function planFigures(job: Job, layouts: readonly Layout[]): PlanFigures {
  const counts = countsOf(job, layouts, barCosts(job));
  const stockLength = overLayouts(layouts, (layout) => job.stock[layout.stock].length);
  const cutLength = job.parts.reduce(
    (sum, part, i) => sum + Math.min(part.quantity, counts.piecesCut[i]) * part.length,
    0,
  );
  return {
    ...counts,
    setups: new Set(layouts.map((layout) => setupKey(job, layout))).size,
    // Nested pieces overlap, so their lengths can add up to more than their bars.
    yield: stockLength && Math.min(1, cutLength / stockLength),
    stockLength,
    cutLength,
    offcutLength: overLayouts(layouts, (layout) => barBalance(job, layout).offcut),
    scrapLength: overLayouts(layouts, (layout) => barBalance(job, layout).scrap),
  };
}

/** The figures that need no cutting rule. `costs` is by stock row. */
export function countsOf(
  job: { stock: readonly Stock[]; parts: readonly { quantity: number }[] },
  layouts: readonly Layout[],
  costs: readonly number[],
): Omit<PlanCounts, 'setups' | 'yield'> {
  const cost = overLayouts(layouts, (layout) => costs[layout.stock]);
  const piecesCut = piecesCutBy(job, layouts);
  const beforeLeftover = piecesCutBy(
    job,
    layouts.filter((layout) => !layout.leftover),
  );
  return {
    bars: overLayouts(layouts, () => 1),
    leftoverBars: overLayouts(layouts, (layout) => Number(layout.leftover)),
    cost,
    price: pricingOf(job.stock) === 'priced' ? cost : null,
    barsUsed: barsUsedBy(job, layouts),
    piecesCut,
    surplus: positivePieces(job.parts.map((part, i) => piecesCut[i] - part.quantity)),
    missing: positivePieces(job.parts.map((part, i) => part.quantity - beforeLeftover[i])),
  };
}

/** By stock row. */
export function barsUsedBy(job: { stock: readonly unknown[] }, layouts: readonly Layout[]): number[] {
  const used = job.stock.map(() => 0);
  for (const { stock, count } of layouts) used[stock] += count;
  return used;
}

/** Sums a figure of one bar or sheet over all that the layouts cut. */
export function overLayouts<Each extends Layout>(layouts: readonly Each[], ofOne: (layout: Each) => number): number {
  return layouts.reduce((sum, layout) => sum + layout.count * ofOne(layout), 0);
}

/** From quantities by part. */
export function positivePieces(quantities: readonly number[]): Pieces[] {
  return quantities.flatMap((quantity, part) => (quantity > 0 ? [{ part, quantity }] : []));
}

export function piecesIn(lots: readonly { quantity: number }[]): number {
  return lots.reduce((sum, lot) => sum + lot.quantity, 0);
}
