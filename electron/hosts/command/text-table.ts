import type { Part } from '../../../shared/bars/job.ts';
import { formatLength } from '../../../shared/values/format-length.ts';
import type { Unit } from '../../../shared/values/length.ts';

export const SEPARATOR = ' · ';

/** The first `numbers` columns stand to the right, and the others to the left. */
export function aligned(rows: string[][], numbers: number): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const padded = (cell: string, column: number): string =>
    column < numbers ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(padded).join('   ').trimEnd());
}

export function lengthAndAngles({ length, angleStart, angleEnd }: Part, unit: Unit): string {
  return formatLength(length, unit) + (angleStart || angleEnd ? ` (${angleStart}°/${angleEnd}°)` : '');
}
