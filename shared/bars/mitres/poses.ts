// The ways in which a piece may lie on its bar.
import type { Part, Saw, Turning } from '../job.ts';
import { hasSlantedEnds } from '../measurable-length.ts';
import { POSES, type Pieces, type Pose, type PosedPieces } from '../plan.ts';

export type Angles = Pick<Part, 'angleStart' | 'angleEnd'>;

const POSES_ALLOWED: Record<Turning, readonly (Pose | undefined)[]> = {
  none: [undefined],
  flat: [undefined, 'turned'],
  any: [undefined, ...POSES],
};

/** `undefined` is the piece as it was entered. */
export function posesAllowed({ depth, turning = 'any' }: Saw): readonly (Pose | undefined)[] {
  return POSES_ALLOWED[depth ? turning : 'none'];
}

/** The angles of a piece as it lies. */
export function anglesOf({ angleStart, angleEnd }: Angles, pose?: Pose): Angles {
  // Subtracting from 0 never gives −0.
  if (pose === 'turned') return { angleStart: 0 - angleEnd, angleEnd: 0 - angleStart };
  if (pose === 'rolled') return { angleStart: 0 - angleStart, angleEnd: 0 - angleEnd };
  if (pose === 'reversed') return { angleStart: angleEnd, angleEnd: angleStart };
  return { angleStart, angleEnd };
}

/** Whether the order and the poses matter: of a job's pieces, or of those on one bar. */
export function isNested({ saw, parts }: { saw: Saw; parts: readonly Angles[] }, cuts?: readonly Pieces[]): boolean {
  return Boolean(saw.depth) && hasSlantedEnds(cuts?.map(({ part }) => parts[part]) ?? parts);
}

/** Joins neighbours that are of one part and lie the same way. */
export function inRuns(pieces: readonly PosedPieces[]): PosedPieces[] {
  const runs: PosedPieces[] = [];
  for (const { part, quantity, pose } of pieces) {
    const before = runs.at(-1);
    if (before?.part === part && before.pose === pose) before.quantity += quantity;
    else runs.push({ part, quantity, ...(pose && { pose }) });
  }
  return runs;
}
