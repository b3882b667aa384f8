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
  /** Deliveries on stock types that were there before. */
  entryIds: number[];
}

export function insertAddition(db: Database, added: Added): number {
  return insert(db, 'additions', { added: JSON.stringify(added) });
}

export function findAddition(db: Database, id: number): { added: Added; undone: boolean } | undefined {
  const row = get<{ added: string; undone: number }>(db, 'SELECT added, undone FROM additions WHERE id = ?', id);
  return row && { added: JSON.parse(row.added), undone: Boolean(row.undone) };
}

export function markAdditionUndone(db: Database, id: number): void {
  update(db, 'additions', id, { undone: true });
}
