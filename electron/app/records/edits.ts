import { isDeepStrictEqual } from 'node:util';
import { Refusal } from '../../../shared/failure.ts';

export function refuseIfStale(current: { revision: number }, seenRevision: number): void {
  if (current.revision !== seenRevision) throw new Refusal('edit.stale');
}

/** The changes that change something, or null. An edit that arrives twice is then not stale the second time, but done. */
export function realChanges<Changes extends object>(
  current: Changes & { revision: number },
  seenRevision: number,
  changes: Changes,
): Partial<Changes> | null {
  const differing = Object.entries(changes).filter(
    ([field, value]) => value !== undefined && !isDeepStrictEqual(value, current[field as keyof Changes]),
  );
  if (differing.length === 0) return null;
  refuseIfStale(current, seenRevision);
  return Object.fromEntries(differing) as Partial<Changes>;
}

export function tidyName(name: string): string {
  const tidied = name.replace(/\s+/g, ' ').trim();
  if (tidied === '') throw new Refusal('naming.empty');
  return tidied;
}
