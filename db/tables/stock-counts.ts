import type { MaterialKind } from '../../shared/kinds/material-settings.ts';
import type { Database } from '../database.ts';
import { get } from '../sql.ts';

/** Whether the workshop has ever entered a count of new stock of this kind. The deliveries that a cut assumes are not such. */
export function countsItsStock(db: Database, kind: MaterialKind): boolean {
  const sql = `SELECT 1 FROM stock CROSS JOIN ledger ON stockId = stock.id
    WHERE materialId IN (SELECT id FROM materials WHERE kind = ?) AND stock.kind = 'bar' AND ledger.cutId ISNULL LIMIT 1`;
  return get(db, sql, kind) !== undefined;
}
