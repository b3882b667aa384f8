import { isLengthHeading, type ColumnHeading } from '../structure/heading.ts';
import { isNumeric, ROWS_SAMPLED } from '../structure/rough-values.ts';
import type { TableRow } from '../structure/table.ts';
import { ONLY_TOTAL } from '../words/cell-words.ts';
import { phrase } from '../words/phrase.ts';

const MAX_VALUES_PER_COLUMN = 30;

/**
 * The rows from which the columns' roles are guessed. They must look like parts, so that a plate's description does not
 * outvote the profiles. Past the first ones, a row is taken where it has a new value for a column that has few so far,
 * so that no column is judged by its top alone.
 */
export function sampleRows(rows: readonly TableRow[], headings: readonly ColumnHeading[]): TableRow[] {
  const lengthColumns = headings.flatMap((heading, at) => (isLengthHeading(heading) ? [at] : []));
  const hasNumber = ({ cells }: TableRow): boolean =>
    lengthColumns.length > 0 ? lengthColumns.some((at) => /\p{N}/u.test(cells[at] ?? '')) : cells.some(isNumeric);
  const seen = headings.map(() => new Set<string>());
  const isNew = (cell: string, at: number): boolean => seen[at]?.size < MAX_VALUES_PER_COLUMN && !seen[at].has(cell);
  const samples: TableRow[] = [];
  for (const row of rows) {
    if (row.isProse || (samples.length >= ROWS_SAMPLED && !row.cells.some(isNew))) continue;
    if (!hasNumber(row) || row.cells.some((cell) => ONLY_TOTAL.test(phrase(cell)))) continue;
    samples.push(row);
    row.cells.forEach((cell, at) => seen[at]?.add(cell));
  }
  return samples;
}
