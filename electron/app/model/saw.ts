import type { Saw } from '../../../shared/bars/job.ts';

/** A material's saw settings alone. */
export function sawOf({ kerf, trimStart, trimEnd, minOffcut, maxLengthsPerBar }: Saw): Saw {
  return { kerf, trimStart, trimEnd, minOffcut, maxLengthsPerBar };
}

export function isSameSaw(one: Saw, other: Saw): boolean {
  return JSON.stringify(sawOf(one)) === JSON.stringify(sawOf(other));
}
