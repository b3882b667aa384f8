import type { Database } from '../database.ts';
import { get } from '../sql.ts';

/** Whether the workshop has ever entered a count of new bars or sheets. The deliveries that a cut assumes are not such. */
export function countsItsStock(db: Database): boolean {
  const sql = `SELECT 1 FROM stock CROSS JOIN ledger ON stockId = stock.id
    WHERE stock.kind = 'bar' AND ledger.cutId ISNULL LIMIT 1`;
  return get(db, sql) !== undefined;
}
