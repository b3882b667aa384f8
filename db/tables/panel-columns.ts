// The columns that a panel has in the tables of parts, stock and cut pieces.
import { isBanded, type PieceShape } from '../../shared/kinds/shape.ts';
import type { Edging } from '../../shared/panels/edging.ts';
import { parseStored } from '../sql.ts';

export type WithPanelColumns<Row> = Omit<Row, 'grain' | 'edging'> & { grain: number; edging: string | null };

/** An edging that is not given stays as it is in an update. */
export function withEdgingColumn<Row extends Pick<PieceShape, 'edging'>>(
  row: Row,
): Omit<Row, 'edging'> & { edging?: string | null } {
  return { ...row, edging: row.edging === undefined ? undefined : isBanded(row) ? JSON.stringify(row.edging) : null };
}

export function fromPanelColumns<Row extends { grain: number; edging: string | null }>(
  row: Row,
): Omit<Row, 'grain' | 'edging'> & { grain: boolean; edging: Edging | null } {
  return { ...row, grain: Boolean(row.grain), edging: row.edging === null ? null : parseStored<Edging>(row.edging) };
}
