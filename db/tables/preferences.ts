import type { z } from 'zod';
import type { Database } from '../database.ts';
import { get, parseStored, run } from '../sql.ts';

/** Undefined where nothing is stored, or what is stored no longer fits the schema. */
export function readPreference<Schema extends z.ZodType>(
  db: Database,
  key: string,
  schema: Schema,
): z.output<Schema> | undefined {
  const row = get<{ value: string }>(db, 'SELECT value FROM preferences WHERE key = ?', key);
  return row && schema.safeParse(parseStored(row.value)).data;
}

export function writePreference(db: Database, key: string, value: unknown): void {
  run(db, 'INSERT OR REPLACE INTO preferences (key, value) VALUES (?, ?)', key, JSON.stringify(value));
}
