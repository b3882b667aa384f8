// Smaller questions beside a plan, each answered by planning a part of its job.
import type { PlannedMaterial } from '../../../shared/api/planning.ts';
import { roomOffered, roomTaken } from '../../../shared/bars/cutting-rules.ts';
import type { Job } from '../../../shared/bars/job.ts';
import { planFigures } from '../../../shared/bars/plan-figures.ts';
import type { Layout, Pieces, Plan } from '../../../shared/bars/plan.ts';
import type { LabelledJob, Shortage } from '../../../shared/snapshot/plan-snapshot.ts';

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

/** Each order by itself, from the rack as the orders before it leave it. */
export async function cutApart(solve: SolveBest, job: LabelledJob): Promise<PlannedMaterial['apart']> {
  const pieces = job.parts.map(({ quantity, order }, part) => ({ part, quantity, order }));
  let layouts: Layout[] = [];
  for (const ofOneOrder of Map.groupBy(pieces, ({ order }) => order).values()) {
    layouts = layouts.concat(await planPieces(solve, job, ofOneOrder, layouts));
  }
  const { bars, price, stockLength } = planFigures(job, layouts);
  return { bars, price, stockLength };
}
