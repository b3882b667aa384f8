// The prices that stock types have had, for the value of the stock at a past date.
import type { Money } from '../../shared/values/money.ts';
import type { Database } from '../database.ts';
import { column, insert } from '../sql.ts';

/** Notes a stock type's present price, if it is a new one. */
export function recordPrice(db: Database, stockId: number, at: string): void {
  const [price] = column<Money | null>(db, 'SELECT price FROM stock WHERE id = ?', stockId);
  const [last = null] = column<Money | null>(
    db,
    'SELECT price FROM prices WHERE stockId = ? ORDER BY id DESC LIMIT 1',
    stockId,
  );
  if (price !== undefined && price !== last) insert(db, 'prices', { stockId, at, price });
}

/** The last price before a moment. Stock that had none yet takes its first. */
export function priceBefore(db: Database, stockId: number, moment: string): Money | null {
  const sql = `SELECT price FROM prices WHERE stockId = @stockId
    ORDER BY at < @moment DESC, iif(at < @moment, -id, id) LIMIT 1`;
  return column<Money | null>(db, sql, { stockId, moment })[0] ?? null;
}
