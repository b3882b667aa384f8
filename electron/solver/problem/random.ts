import type { Effort } from './effort.ts';

export function randomInt(end: number, effort: Effort): number {
  return Math.floor(effort.random() * end);
}

export function randomEntry<Entry>(entries: readonly Entry[], effort: Effort): Entry {
  return entries[randomInt(entries.length, effort)];
}

export function shuffle<Entry>(entries: Entry[], effort: Effort): Entry[] {
  for (let n = entries.length - 1; n > 0; n--) {
    const other = randomInt(n + 1, effort);
    [entries[n], entries[other]] = [entries[other], entries[n]];
  }
  return entries;
}
