import type { PartRow } from '../../shared/api/parts.ts';
import type { StockFields } from '../../shared/api/stock.ts';
import type { Database } from '../database.ts';
import { get, insert, update } from '../sql.ts';

export type BarSettings = Partial<Pick<StockFields, 'price' | 'rate' | 'canBuy' | 'location'>>;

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
  /** The settings of bars that were there before, as they were and as the import made them. */
  updates?: { stockId: number; before: BarSettings; after: BarSettings }[];
  /** The rows of a stock list that added or changed something. */
  stockRows?: number;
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
