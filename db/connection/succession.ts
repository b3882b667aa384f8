// Data that takes the place of other data must not give its ids and numbers again.
import Sqlite from 'better-sqlite3';
import { readHighWaterMarks, succeedData, type HighWaterMarks } from '../tables/counters.ts';
import { migrate } from './migrate.ts';
import { openDatabase } from './open.ts';

/** Upgrades the database in `file`, or creates it, and has it number on from the marks that `earlier` gives last. */
export function prepareSuccessor(file: string, earlier: () => HighWaterMarks[]): void {
  const db = openDatabase(file);
  try {
    migrate(db);
    succeedData(db, earlier());
  } finally {
    db.close();
  }
}

/** As much as can be read of a file that may be damaged or gone. It never writes. */
export function salvageHighWaterMarks(file: string): HighWaterMarks {
  let db;
  try {
    db = new Sqlite(file, { readonly: true });
    // Only so does SQLite read a file that has lost its end, or a part of its schema.
    db.unsafeMode().pragma('writable_schema = ON');
    return readHighWaterMarks(db, { isDamaged: true });
  } catch {
    return new Map();
  } finally {
    db?.close();
  }
}
