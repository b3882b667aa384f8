// What the list of orders searches and shows, kept beside each order so that no query has to read part rows.
import type { Database } from '../database.ts';
import { column, run } from '../sql.ts';
import { gramsToIndex, searchableText } from './text-keys.ts';

export function indexOrder(
  db: Database,
  orderId: number,
  texts: readonly string[],
  materialIds: readonly number[],
): void {
  run(db, 'DELETE FROM orderMaterials WHERE orderId = ?', orderId);
  for (const materialId of materialIds) run(db, 'INSERT INTO orderMaterials VALUES (?, ?)', orderId, materialId);

  const text = searchableText(texts);
  if (column(db, 'SELECT text FROM orderTexts WHERE orderId = ?', orderId)[0] === text) return;
  run(db, 'INSERT OR REPLACE INTO orderTexts VALUES (?, ?)', orderId, text);
  run(db, 'INSERT OR REPLACE INTO orderSearch (rowid, grams) VALUES (?, ?)', orderId, gramsToIndex(text));
}

export function materialNamesOf(db: Database, orderId: number): string[] {
  const sql = 'SELECT name FROM orderMaterials JOIN materials ON id = materialId WHERE orderId = ? ORDER BY nameKey';
  return column(db, sql, orderId);
}
