import type { PartRow } from '../../../shared/api/parts.ts';

/** A row with other numbers for its material and its edgings. */
export function renumbered<Row extends Pick<PartRow, 'materialId' | 'edging'>>(
  row: Row,
  idOf: (id: number) => number,
): Row {
  const renumber = (id: number | null): number | null => id && idOf(id);
  return { ...row, materialId: renumber(row.materialId), ...(row.edging && { edging: row.edging.map(renumber) }) };
}
