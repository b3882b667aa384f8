// Smaller questions beside a plan, each answered by planning a part of its job.
import { roomLeft } from '../../../shared/bars/cutting-rules.ts';
import type { Stock } from '../../../shared/bars/job.ts';
import { barsUsedBy } from '../../../shared/bars/plan-figures.ts';
import type { Layout, Pieces, Plan } from '../../../shared/bars/plan.ts';
import { isPanelJob, relabelled, type AnyJob } from '../../../shared/kinds/any-job.ts';
import { bareLayout } from '../../../shared/kinds/editor/draft.ts';
import { sizeOf, type Size } from '../../../shared/kinds/shape.ts';
import { stockTaken, type StockTaken } from '../../../shared/kinds/stock-taken.ts';
import { cutSize, panelFits } from '../../../shared/panels/cutting-rules.ts';
import { blankPanel, grainGroups, groupOfPart, type GrainGroup } from '../../../shared/panels/grain-groups.ts';
import type { Dimensions } from '../../../shared/panels/job.ts';
import type { LabelledPart, MaterialJob, Shortage } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Length } from '../../../shared/values/length.ts';
import { offcutsLeftBy } from '../model/planned-bars.ts';

export type SolveBest = (job: AnyJob) => Promise<Plan>;

/** The layouts for some of a job's pieces, from the stock that `taken` leaves. */
export async function planPieces(
  solve: SolveBest,
  job: AnyJob,
  pieces: readonly Pieces[],
  taken: readonly Layout[] = [],
): Promise<Layout[]> {
  if (pieces.length === 0) return [];
  const barsUsed = barsUsedBy(job, taken);
  const stock = job.stock.map((row, position) => ({ ...row, onHand: Math.max(0, row.onHand - barsUsed[position]) }));
  const parts = pieces.map(({ part, quantity }) => ({ ...job.parts[part], quantity }));
  const { layouts } = await solve({ ...job, stock, parts } as AnyJob);
  return layouts.map((layout) => bareLayout({ ...relabelled(layout, (part) => pieces[part].part), leftover: false }));
}

/** What to buy for the uncut pieces, as if each of the material's bars or sheets could be had. */
export async function shortageOf(solve: SolveBest, job: AnyJob, uncut: readonly Pieces[]): Promise<Shortage | null> {
  if (uncut.length === 0) return null;
  const stock = job.stock.filter((row) => !row.offcut).map((row) => ({ ...row, onHand: 0, canBuy: true }));
  const toBuy = { ...job, stock, rackFirst: false } as AnyJob;
  const groups = groupOfPart(isPanelJob(job) ? grainGroups(job) : []);
  const needed = uncut.map(({ part }) => largerStockFor(toBuy, part, groups.get(part)));
  const fitting = uncut.filter((_, at) => needed[at] === null);
  const barsUsed = barsUsedBy(toBuy, await planPieces(solve, toBuy, fitting));
  const most = (side: keyof Dimensions): Length => Math.max(0, ...needed.map((size) => size?.[side] ?? 0));
  return {
    bars: stock
      .map((row, at) => ({ ...sizeOf(row), price: row.price, count: barsUsed[at] }))
      .filter(({ count }) => count > 0),
    longerBar: most('length') || null,
    ...(most('width') && { width: most('width') }),
  };
}

/** The least new bar or sheet that would hold a part, with its grain group; null if one of the job's does. */
function largerStockFor(job: AnyJob, part: number, group?: GrainGroup): Size | null {
  if (isPanelJob(job)) {
    const panel = group ? blankPanel(group) : job.parts[part];
    if (job.stock.some((sheet) => panelFits(job, panel, sheet))) return null;
    const { length, width } = cutSize(panel, job.banding);
    const sides = panel.grain || length >= width ? [length, width] : [width, length];
    return { length: sides[0] + 2 * job.saw.trim, width: sides[1] + 2 * job.saw.trim };
  }
  const cuts = [{ part, quantity: 1 }];
  if (job.stock.some((bar) => roomLeft(job, bar, cuts) >= 0)) return null;
  const { length } = job.parts[part];
  return { length: length - roomLeft(job, { length, price: null, onHand: 0, canBuy: true, offcut: false }, cuts) };
}

/** Each order by itself, from the rack as the orders before it leave it, their offcuts included. */
export async function cutApart(solve: SolveBest, job: MaterialJob['job']): Promise<StockTaken> {
  // `row` is the position in today's stock, and null for an offcut that one of the orders leaves.
  let rack = job.stock.map((stock, row): Stock & Size & { row: number | null } => ({ ...stock, row }));
  const taken: Layout[] = [];
  const uncut: Pieces[] = [];
  for (const parts of Map.groupBy<number, LabelledPart>(job.parts, ({ order }) => order).values()) {
    const own = { ...job, stock: rack, parts } as AnyJob;
    const plan = await solve(own);
    uncut.push(...plan.uncut);
    for (const layout of plan.layouts) {
      const { row } = rack[layout.stock];
      if (row !== null) taken.push({ ...layout, stock: row, cuts: [] });
    }
    const barsUsed = barsUsedBy(own, plan.layouts);
    const left = plan.layouts.flatMap((layout) =>
      offcutsLeftBy(own, layout).map((offcut) => {
        const onHand = layout.count * offcut.quantity;
        return { ...sizeOf(offcut), price: null, onHand, canBuy: false, offcut: true, row: null };
      }),
    );
    // In the order in which the rack lists its rows, so that each plan is the one that the order would really get.
    rack = [...rack.map((stock, at) => ({ ...stock, onHand: Math.max(0, stock.onHand - barsUsed[at]) })), ...left]
      .filter(({ offcut, onHand }) => !offcut || onHand > 0)
      .sort((a, b) => Number(a.offcut) - Number(b.offcut) || b.length - a.length || (b.width ?? 0) - (a.width ?? 0));
  }
  return stockTaken(job, taken, uncut);
}
