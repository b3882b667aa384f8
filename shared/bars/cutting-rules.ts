// The one home of the cutting arithmetic: what fits, what is left, and what a bar costs.
import { UNIT_LENGTH, type Length } from '../values/length.ts';
import { MONEY_SCALE } from '../values/money.ts';
import type { Job, Part, Saw, Stock } from './job.ts';
import { anglesOf } from './mitres/poses.ts';
import type { Layout, PosedPieces } from './plan.ts';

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

/** What one piece takes from a bar, with the cut after it. Where mitres nest, that holds only for a piece alone. */
export function roomTaken(part: Part, saw: Saw): Length {
  if (saw.depth) return part.length + saw.kerf;
  return part.length + angleAllowance(part.angleStart, saw.kerf) + angleAllowance(part.angleEnd, saw.kerf) + saw.kerf;
}

/** What a bar offers: up to its trim or the clamp, and one kerf more, since the last piece needs no cut there. */
export function roomOffered(stock: Stock, saw: Saw): Length {
  const { start, end } = trimsOf(stock, saw);
  return stock.length - start - Math.max(end, saw.grip ?? 0) + saw.kerf;
}

/** How far an angled end sets its short edge back: depth·tan |angle|, rounded down. */
export function setBack(angle: number, { depth = 0 }: Saw): Length {
  return Math.floor(Number((depth * Math.tan((Math.abs(angle) * Math.PI) / 180)).toPrecision(12)));
}

/** How far one piece's `end` and the next one's `start` reach past each other. They must shorten opposite edges. */
export function overlapOf(end: number, start: number, saw: Saw): Length {
  return end * start < 0 ? setBack(Math.min(Math.abs(end), Math.abs(start)), saw) : 0;
}

/** With a depth: the least distance from one piece's long point to the next one's. It is negative where they nest. */
export function gapBetween(end: number, start: number, saw: Saw): Length {
  const steeper = Math.max(Math.abs(end), Math.abs(start));
  return saw.kerf + angleAllowance(steeper, saw.kerf) - overlapOf(end, start, saw);
}

/** Pieces laid as close as the saw allows, measured from the end of the trim. */
interface LaidPieces {
  /** By cut: piece n, from 0, begins at `start + n·pitch`. */
  runs: { start: Length; pitch: Length }[];
  /** What they take of the room that a bar offers. */
  taken: Length;
  /** Where what is left begins, once it is squared. */
  end: Length;
  /** The length that neighbours have in common, in all. */
  overlap: Length;
}

export function layPieces({ parts, saw }: Pick<Job, 'parts' | 'saw'>, cuts: readonly PosedPieces[]): LaidPieces {
  let [taken, overlap] = [0, 0];
  let lastEnd: number | null = null;
  const runs = cuts.map(({ part, quantity, pose }) => {
    const { length } = parts[part];
    const { angleStart, angleEnd } = anglesOf(parts[part], pose);
    if (!saw.depth) {
      const run = { start: taken + angleAllowance(angleStart, saw.kerf), pitch: roomTaken(parts[part], saw) };
      taken += quantity * run.pitch;
      return run;
    }
    const start = lastEnd === null ? 0 : taken - saw.kerf + gapBetween(lastEnd, angleStart, saw);
    const pitch = length + gapBetween(angleEnd, angleStart, saw);
    overlap += overlapOf(lastEnd ?? 0, angleStart, saw) + (quantity - 1) * overlapOf(angleEnd, angleStart, saw);
    taken = start + (quantity - 1) * pitch + length + saw.kerf;
    lastEnd = angleEnd;
    return { start, pitch };
  });
  return { runs, taken, end: taken + angleAllowance(lastEnd ?? 0, saw.kerf), overlap };
}

/** The room that these cuts leave. They fit when it is not negative; else it is the missing length. */
export function roomLeft(job: Job, stock: Stock, cuts: readonly PosedPieces[]): Length {
  return roomOffered(stock, job.saw) - layPieces(job, cuts).taken;
}

/** parts − overlap + sawdust + trims + offcut + scrap is the bar's length, and remainder = offcut + scrap. */
export interface BarBalance {
  /** From long point to long point. */
  parts: Length;
  /** What nested neighbours have in common, and so stands twice in `parts`. */
  overlap?: Length;
  sawdust: Length;
  trims: Length;
  /** It includes the grip. */
  remainder: Length;
  offcut: Length;
  scrap: Length;
}

export function barBalance(job: Job, layout: Pick<Layout, 'stock' | 'cuts'>): BarBalance {
  const stock = job.stock[layout.stock];
  const usable = usableLength(stock, job.saw);
  const parts = layout.cuts.reduce((sum, { part, quantity }) => sum + quantity * job.parts[part].length, 0);
  const { end, overlap } = layPieces(job, layout.cuts);
  const remainder = Math.max(0, usable - end);
  const offcut = isOffcut(remainder, job.saw) ? remainder : 0;
  const sawdust = usable - (parts - overlap) - remainder;
  const balance = { parts, sawdust, trims: stock.length - usable, remainder, offcut, scrap: remainder - offcut };
  return overlap > 0 ? { ...balance, overlap } : balance;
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
