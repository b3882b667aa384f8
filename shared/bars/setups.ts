// A plan as the operator meets it: bars that differ only in their labels are one set-up.
import { measureBar, type MeasuredBar, type PieceRun } from './bar-geometry.ts';
import type { Job } from './job.ts';
import { alikeInARow, totalsByPart, piecesIn, setupKey, shapeKey } from './plan-figures.ts';
import type { Layout, Pieces, PosedPieces } from './plan.ts';

export interface Setup extends MeasuredBar {
  /** From 1 in each material, running on through the leftover plan. Paper and screens call it the layout's number. */
  number: number;
  /** Positions in the plan. */
  layouts: number[];
  count: number;
  leftover: boolean;
  /** Where the leftover plan repeats a set-up of the main plan, each has the other's number. */
  twin: number | null;
  cuts: SetupCut[];
}

/** Pieces that the saw cannot tell apart: `quantity` on each bar, shaped like `part`. */
export interface SetupCut extends PieceRun {
  /** The parts that these pieces are, over all bars of the set-up. */
  shares: Pieces[];
}

/** In sawing order. The leftover plan has set-ups of its own. */
export function setupsOf(job: Job, layouts: readonly Layout[]): Setup[] {
  const keys = layouts.map((layout) => setupKey(job, layout));
  const groups = Map.groupBy(keys.keys(), (position) => `${layouts[position].leftover} ${keys[position]}`);
  const numbers = new Map([...groups.keys()].map((key, index) => [key, index + 1]));
  return [...groups.values()].map((positions, index) => {
    const alike = positions.map((position) => layouts[position]);
    const [{ stock, leftover }] = alike;
    const count = alike.reduce((sum, layout) => sum + layout.count, 0);
    const shares = job.saw.depth ? sharesByPlace(job, alike) : sharesByShape(job, alike);
    const cuts = shares.map((ofRun) => ({ ...ofRun[0], quantity: piecesIn(ofRun) / count }));
    const bar = measureBar(job, { stock, cuts });
    const twin = numbers.get(`${!leftover} ${keys[positions[0]]}`) ?? null;
    const withShares = bar.cuts.map((run, cut) => ({ ...run, shares: totalsByPart(shares[cut]) }));
    return { ...bar, number: index + 1, layouts: positions, count, leftover, twin, cuts: withShares };
  });
}

function sharesByShape(job: Job, layouts: readonly Layout[]): Pieces[][] {
  const shares = totalsByPart(layouts.flatMap(({ count, cuts }) => onAllBars(cuts, count)));
  return [...Map.groupBy(shares, ({ part }) => shapeKey(job.parts[part])).values()];
}

/** With a depth, the layouts of a set-up have the same shapes in the same order. */
function sharesByPlace(job: Job, layouts: readonly Layout[]): PosedPieces[][] {
  const runs = layouts.map(({ count, cuts }) => alikeInARow(job, onAllBars(cuts, count)));
  return runs[0].map((_, place) => runs.flatMap((ofLayout) => ofLayout[place]));
}

function onAllBars(cuts: readonly PosedPieces[], count: number): PosedPieces[] {
  return cuts.map((cut) => ({ ...cut, quantity: count * cut.quantity }));
}
