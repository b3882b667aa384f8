// Smaller questions beside a plan, each answered by planning a part of its job.
import { roomOffered, roomTaken } from '../../../shared/bars/cutting-rules.ts';
import type { Job, Stock } from '../../../shared/bars/job.ts';
import { planFigures } from '../../../shared/bars/plan-figures.ts';
import type { Layout, Pieces, Plan } from '../../../shared/bars/plan.ts';
import { setupsOf } from '../../../shared/bars/setups.ts';
import { stockTaken, type StockTaken } from '../../../shared/bars/stock-taken.ts';
import type { LabelledJob, Shortage } from '../../../shared/snapshot/plan-snapshot.ts';
import { keptLength } from '../model/tally.ts';

export type SolveBest = (job: Job) => Promise<Plan>;

/** The layouts for some of a job's pieces, from the stock that `taken` leaves. */
export async function planPieces(
  solve: SolveBest,
  job: Job,
  pieces: readonly Pieces[],
  taken: readonly Layout[] = [],
): Promise<Layout[]> {
  if (pieces.length === 0) return [];
  const { barsUsed } = planFigures(job, taken);
  const stock = job.stock.map((row, position) => ({ ...row, onHand: Math.max(0, row.onHand - barsUsed[position]) }));
  const parts = pieces.map(({ part, quantity }) => ({ ...job.parts[part], quantity }));
  const { layouts } = await solve({ ...job, stock, parts });
  return layouts.map(({ stock, count, cuts }) => {
    return {
      stock,
      count,
      leftover: false,
      cuts: cuts.map(({ part, quantity }) => ({ part: pieces[part].part, quantity })),
    };
  });
}

/** What to buy for the uncut pieces, as if each of the material's bar lengths could be had. */
export async function shortageOf(solve: SolveBest, job: Job, uncut: readonly Pieces[]): Promise<Shortage | null> {
  if (uncut.length === 0) return null;
  const { saw } = job;
  const stock = job.stock.filter((row) => !row.offcut).map((row) => ({ ...row, onHand: 0, canBuy: true }));
  const mostRoom = Math.max(0, ...stock.map((row) => roomOffered(row, saw)));
  const roomOf = ({ part }: Pieces): number => roomTaken(job.parts[part], saw);
  const toBuy = { ...job, stock, rackFirst: false };
  const { barsUsed } = planFigures(
    toBuy,
    await planPieces(
      solve,
      toBuy,
      uncut.filter((pieces) => roomOf(pieces) <= mostRoom),
    ),
  );
  const roomNeeded = Math.max(...uncut.map(roomOf));
  return {
    bars: stock
      .map(({ length, price }, row) => ({ length, price, count: barsUsed[row] }))
      .filter(({ count }) => count > 0),
    longerBar: roomNeeded > mostRoom ? roomNeeded - saw.kerf + saw.trimStart + saw.trimEnd : null,
  };
}

/** Each order by itself, from the rack as the orders before it leave it, their offcuts included. */
export async function cutApart(solve: SolveBest, job: LabelledJob): Promise<StockTaken> {
  // `row` is the position in today's stock, and null for an offcut that one of the orders leaves.
  let rack = job.stock.map((stock, row): Stock & { row: number | null } => ({ ...stock, row }));
  const taken: Layout[] = [];
  const uncut: Pieces[] = [];
  for (const parts of Map.groupBy(job.parts, ({ order }) => order).values()) {
    const own = { ...job, stock: rack, parts };
    const plan = await solve(own);
    uncut.push(...plan.uncut);
    for (const layout of plan.layouts) {
      const { row } = rack[layout.stock];
      if (row !== null) taken.push({ ...layout, stock: row, cuts: [] });
    }
    const { barsUsed } = planFigures(own, plan.layouts);
    const left = setupsOf(own, plan.layouts).map(({ layouts, count, balance }) => {
      const length = keptLength(own, plan.layouts[layouts[0]], balance.offcut);
      return { length, price: null, onHand: length && count, canBuy: false, offcut: true, row: null };
    });
    // In the order in which the rack lists its rows, so that each plan is the one that the order would really get.
    rack = [...rack.map((stock, at) => ({ ...stock, onHand: Math.max(0, stock.onHand - barsUsed[at]) })), ...left]
      .filter(({ offcut, onHand }) => !offcut || onHand > 0)
      .sort((a, b) => Number(a.offcut) - Number(b.offcut) || b.length - a.length);
  }
  return stockTaken(job, taken, uncut);
}
