// What the editor by hand needs to know of one bar.
import type { Length } from '../../values/length.ts';
import { differentLengths } from '../check-plan.ts';
import { roomLeft } from '../cutting-rules.ts';
import type { Job } from '../job.ts';
import { shapeKey } from '../plan-figures.ts';
import type { Layout, Pieces } from '../plan.ts';

export type BarObjection = { kind: 'does-not-fit'; missing: Length } | { kind: 'too-many-lengths'; most: number };

/** Why the saw cannot cut it. */
export function objectionToBar(job: Job, { stock, cuts }: Pick<Layout, 'stock' | 'cuts'>): BarObjection | null {
  const room = roomLeft(job, job.stock[stock], cuts);
  if (room < 0) return { kind: 'does-not-fit', missing: -room };
  const most = job.saw.maxLengthsPerBar;
  return most !== null && differentLengths(job, cuts) > most ? { kind: 'too-many-lengths', most } : null;
}

/** In cutting order: the longest first, and together what the saw cannot tell apart. */
export function withPieces(job: Job, cuts: readonly Pieces[], pieces: readonly Pieces[], sign: 1 | -1): Pieces[] {
  const quantities = new Map<number, number>();
  for (const { part, quantity } of cuts) quantities.set(part, (quantities.get(part) ?? 0) + quantity);
  for (const { part, quantity } of pieces) quantities.set(part, (quantities.get(part) ?? 0) + sign * quantity);
  return [...quantities]
    .filter(([, quantity]) => quantity > 0)
    .map(([part, quantity]) => ({ part, quantity }))
    .sort((a, b) => {
      const [first, second] = [job.parts[a.part], job.parts[b.part]];
      return second.length - first.length || shapeKey(first).localeCompare(shapeKey(second), 'en') || a.part - b.part;
    });
}
