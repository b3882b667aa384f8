import type { PartRow } from '../../shared/api/parts.ts';
import type { Database } from '../database.ts';
import { get, insert, update } from '../sql.ts';

/** All that one import has added. */
export interface Added {
  materialIds: number[];
  /** Set where the import made the order itself. */
  newOrderId: number | null;
  listId: number | null;
  rowIds: string[];
  stockIds: number[];
  /** Deliveries on stock types that were there before; after an undo or a redo, their latest reversals. */
  entryIds: number[];
  /** What the last undo took out, for a redo. */
  removed?: { rows: PartRow[]; materialIds: number[] };
}

export function insertAddition(db: Database, added: Added): number {
  return insert(db, 'additions', { added: JSON.stringify(added) });
}

export function findAddition(db: Database, id: number): { added: Added; undone: boolean } | undefined {
  const row = get<{ added: string; undone: number }>(db, 'SELECT added, undone FROM additions WHERE id = ?', id);
  return row && { added: JSON.parse(row.added), undone: Boolean(row.undone) };
}

export function updateAddition(db: Database, id: number, added: Added, undone: boolean): void {
  update(db, 'additions', id, { added: JSON.stringify(added), undone });
}
