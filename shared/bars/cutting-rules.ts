// The one home of the cutting arithmetic: what fits, what is left, and what a bar costs.
import { UNIT_LENGTH, type Length } from '../values/length.ts';
import { MONEY_SCALE } from '../values/money.ts';
import type { Job, Part, Saw, Stock } from './job.ts';
import type { Layout, Pieces } from './plan.ts';

/** Offcuts are not trimmed again. */
export function trimsOf(stock: Stock, saw: Saw): { start: Length; end: Length } {
  return stock.offcut ? { start: 0, end: 0 } : { start: saw.trimStart, end: saw.trimEnd };
}

function usableLength(stock: Stock, saw: Saw): Length {
  const { start, end } = trimsOf(stock, saw);
  return stock.length - start - end;
}

/** A slanted cut is wider along the bar: kerf·(1/cos angle − 1), rounded up. */
export function angleAllowance(angle: number, kerf: Length): Length {
  if (angle === 0) return 0;
  // At 12 digits, 60° gives exactly one kerf, as it does in exact arithmetic.
  return Math.ceil(Number((kerf * (1 / Math.cos((angle * Math.PI) / 180) - 1)).toPrecision(12)));
}

/** What one piece takes from a bar, with the cut after it. */
export function roomTaken(part: Part, saw: Saw): Length {
  return part.length + angleAllowance(part.angleStart, saw.kerf) + angleAllowance(part.angleEnd, saw.kerf) + saw.kerf;
}

/** What a bar offers: one kerf more than is usable, since the last piece needs no cut at the bar's end. */
export function roomOffered(stock: Stock, saw: Saw): Length {
  return usableLength(stock, saw) + saw.kerf;
}

/** The room that these cuts leave. They fit when it is not negative; else it is the missing length. */
export function roomLeft(job: Job, stock: Stock, cuts: readonly Pieces[]): Length {
  return cuts.reduce(
    (left, { part, quantity }) => left - quantity * roomTaken(job.parts[part], job.saw),
    roomOffered(stock, job.saw),
  );
}

/** parts + sawdust + trims + offcut + scrap is the bar's length, and remainder = offcut + scrap. */
export interface BarBalance {
  parts: Length;
  sawdust: Length;
  trims: Length;
  remainder: Length;
  offcut: Length;
  scrap: Length;
}

export function barBalance(job: Job, layout: Pick<Layout, 'stock' | 'cuts'>): BarBalance {
  const stock = job.stock[layout.stock];
  const usable = usableLength(stock, job.saw);
  const parts = layout.cuts.reduce((sum, { part, quantity }) => sum + quantity * job.parts[part].length, 0);
  const remainder = Math.max(0, roomLeft(job, stock, layout.cuts) - job.saw.kerf);
  const offcut = isOffcut(remainder, job.saw) ? remainder : 0;
  const sawdust = usable - parts - remainder;
  return { parts, sawdust, trims: stock.length - usable, remainder, offcut, scrap: remainder - offcut };
}

export function isOffcut(remainder: Length, saw: Saw): boolean {
  return saw.minOffcut > 0 && remainder >= saw.minOffcut;
}

/** How many bars of a stock row a plan may use. */
export function stockLimit(stock: Stock): number {
  return stock.canBuy ? Infinity : stock.onHand;
}

/** A material with `mixed` pricing is refused. An `unpriced` one has no price on screen or paper. */
export function pricingOf(stock: readonly Stock[]): 'priced' | 'unpriced' | 'mixed' {
  const newBars = stock.filter((row) => !row.offcut);
  const pricedBars = newBars.filter((row) => row.price !== null).length;
  if (newBars.length === 0) return stock.some((row) => row.price) ? 'priced' : 'unpriced';
  if (pricedBars === 0) return 'unpriced';
  return pricedBars === newBars.length ? 'priced' : 'mixed';
}

/** What a plan minimises, for each stock row: Money where the material is priced, else a Length. Always whole. */
export function barCosts(job: Job): number[] {
  const priced = pricingOf(job.stock) === 'priced';
  return job.stock.map(({ length, price, offcut }) => {
    if (price === null) return offcut ? 0 : length;
    return priced ? price : Math.floor((price * UNIT_LENGTH[job.unit]) / MONEY_SCALE);
  });
}

/** The cost of a bar where all new bars cost the same and offcuts nothing, so that cost counts bars. */
export function oneBarCost(job: Job): number | null {
  const costs = barCosts(job);
  const first = costs.find((_, row) => !job.stock[row].offcut);
  return first && costs.every((cost, row) => cost === (job.stock[row].offcut ? 0 : first)) ? first : null;
}
