import type { Effort } from '../search/effort.ts';

export function anyBelow(end: number, effort: Effort): number {
  return Math.floor(effort.random() * end);
}

export function anyOf<Entry>(entries: readonly Entry[], effort: Effort): Entry {
  return entries[anyBelow(entries.length, effort)];
}

export function shuffle<Entry>(entries: Entry[], effort: Effort): Entry[] {
  for (let n = entries.length - 1; n > 0; n--) {
    const other = anyBelow(n + 1, effort);
    [entries[n], entries[other]] = [entries[other], entries[n]];
  }
  return entries;
}
