import { columnLetter } from '../../../shared/part-lists/list-reading.ts';
import type { ColumnHeading } from '../structure/heading.ts';
import { median, roughLength } from '../structure/rough-values.ts';
import { mostly } from '../structure/table.ts';
import { FINISHED, RAW } from '../words/heading-words.ts';

export interface TableColumn extends ColumnHeading {
  at: number;
  /** The filled cells of the first rows that look like parts. */
  cells: string[];
}

export function columnName({ at, text }: TableColumn): string {
  return text ? `${columnLetter(at)} (${text})` : columnLetter(at);
}

/** Sorts by falling rank. Columns of equal rank keep their order. */
export function ranked(columns: readonly TableColumn[], rank: (column: TableColumn) => number): TableColumn[] {
  return columns.toSorted((a, b) => rank(b) - rank(a));
}

export function rawFirst({ words, cells }: TableColumn): number {
  if (cells.length === 0) return -9;
  return RAW.test(words) ? 2 : FINISHED.test(words) ? -1 : 0;
}

export function differ(a: TableColumn, b: TableColumn): boolean {
  return a.cells.join() !== b.cells.join();
}

export function holdsUnits({ cells }: TableColumn): boolean {
  return mostly(cells, (cell) => /^(?:[cm]?m|in|inch|ft)$/i.test(cell));
}

/** In millimetres. Numbers without a unit are taken as they stand. */
export function medianLength({ cells, unit }: TableColumn): number {
  return median(cells.map((cell) => roughLength(cell, unit ?? 'mm') ?? 0));
}
