// In an edge's cell, x stands for the edging that was used last: x bands this edge, xx the next too, and xxxx all four.
import type { PartRow } from '../../../shared/api/parts.ts';
import { EDGE_CELLS } from '../../../shared/panels/edging.ts';
import { isEdgeCell, type PartColumn } from '../../stores/row-changes.ts';
import { cellText, type Notation } from './part-cells.ts';

export function isEdgeShorthand(text: string): boolean {
  return /^x{1,4}$/i.test(text.trim());
}

/** The name of the last edging in these rows, or of the workshop's only one. It may be of one that is yet to be made. */
export function lastEdging(
  rows: readonly PartRow[],
  notation: Notation,
  edgings: readonly string[],
): string | undefined {
  const nameIn = (row: PartRow): string | undefined =>
    EDGE_CELLS.map((cell) => cellText(row, cell, notation).text).findLast((text) => text && !isEdgeShorthand(text));
  const row = rows.findLast(nameIn);
  return row ? nameIn(row) : edgings.length === 1 ? edgings[0] : undefined;
}

/** The cells that a text fills, each with its own text. */
export function expanded(cell: PartColumn, text: string, edging: () => string | undefined): [PartColumn, string][] {
  const name = isEdgeCell(cell) && isEdgeShorthand(text) && edging();
  if (!name) return [[cell, text]];
  const first = EDGE_CELLS.indexOf(cell);
  return EDGE_CELLS.slice(first, first + text.trim().length).map((edge) => [edge, name]);
}
