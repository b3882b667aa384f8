import { columnLetter } from '../../shared/part-lists/list-reading.ts';
import type { Heading } from './heading.ts';
import { mostly } from './table.ts';
import { median, roughLength } from './values.ts';
import { FINISHED, RAW } from './words/heading-words.ts';

export interface Column extends Heading {
  at: number;
  /** The filled cells of the first rows that look like parts. */
  cells: string[];
}

export function columnName({ at, text }: Column): string {
  return text ? `${columnLetter(at)} (${text})` : columnLetter(at);
}

/** The best first; of equals, the leftmost. */
export function ranked(columns: readonly Column[], rank: (column: Column) => number): Column[] {
  return columns.toSorted((a, b) => rank(b) - rank(a));
}

export function rawFirst({ words, cells }: Column): number {
  if (cells.length === 0) return -9;
  return RAW.test(words) ? 2 : FINISHED.test(words) ? -1 : 0;
}

export function differ(a: Column, b: Column): boolean {
  return a.cells.join() !== b.cells.join();
}

export function holdsUnits({ cells }: Column): boolean {
  return mostly(cells, (cell) => /^(?:[cm]?m|in|inch|ft)$/i.test(cell));
}

/** The middle one of its numbers, in millimetres if a unit is named. */
export function typical({ cells, unit }: Column): number {
  return median(cells.map((cell) => roughLength(cell, unit ?? 'mm') ?? 0));
}
