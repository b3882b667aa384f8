// What the editor by hand needs to know of one bar.
import type { Length } from '../../values/length.ts';
import { differentLengths } from '../check-plan.ts';
import { barBalance, roomLeft } from '../cutting-rules.ts';
import type { Job } from '../job.ts';
import { inCuttingOrder } from '../mitres/cutting-order.ts';
import { anglesOf, posesAllowed } from '../mitres/poses.ts';
import { totalsByPart } from '../plan-figures.ts';
import type { Layout, Pieces, Pose, PosedPieces } from '../plan.ts';

export type BarObjection = { kind: 'does-not-fit'; missing: Length } | { kind: 'too-many-lengths'; most: number };

/** Why the saw cannot cut it. */
export function objectionToBar(job: Job, { stock, cuts }: Pick<Layout, 'stock' | 'cuts'>): BarObjection | null {
  const room = roomLeft(job, job.stock[stock], cuts);
  if (room < 0) return { kind: 'does-not-fit', missing: -room };
  const most = job.saw.maxLengthsPerBar;
  return most !== null && differentLengths(job, cuts) > most ? { kind: 'too-many-lengths', most } : null;
}

/** The bar's cuts with pieces added or taken off, put into cutting order afresh. */
export function withPieces(
  job: Job,
  { stock, cuts }: Pick<Layout, 'stock' | 'cuts'>,
  pieces: readonly Pieces[],
  sign: 1 | -1,
): PosedPieces[] {
  const totals = totalsByPart([...cuts, ...pieces.map(({ part, quantity }) => ({ part, quantity: sign * quantity }))]);
  return inCuttingOrder(
    job,
    job.stock[stock],
    totals.filter(({ quantity }) => quantity > 0),
  );
}

/** What is left of a bar, but for what the clamp needs. */
export function freeLength(job: Job, layout: Pick<Layout, 'stock' | 'cuts'>): Length {
  const clearOfClamp = Math.max(0, roomLeft(job, job.stock[layout.stock], layout.cuts) - job.saw.kerf);
  return Math.min(barBalance(job, layout).remainder, clearOfClamp);
}

/** An entry for each piece, so that each can be moved and turned. */
export function singly(cuts: readonly PosedPieces[]): PosedPieces[] {
  return cuts.flatMap((cut) => Array.from({ length: cut.quantity }, () => ({ ...cut, quantity: 1 })));
}

/** The piece in the next pose that the material allows and that looks different. Null if there is none. */
export function turnedPiece({ parts, saw }: Job, { part, quantity, pose }: PosedPieces): PosedPieces | null {
  const looks = (each?: Pose): string => JSON.stringify(anglesOf(parts[part], each));
  const poses = [...Map.groupBy(posesAllowed(saw), looks).values()].map(([first]) => first);
  const next = poses[(poses.findIndex((each) => looks(each) === looks(pose)) + 1) % poses.length];
  return poses.length > 1 ? { part, quantity, ...(next && { pose: next }) } : null;
}
