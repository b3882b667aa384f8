import type Sqlite from 'better-sqlite3';

export type Database = Sqlite.Database;

/** Takes the write lock at once, so that what `work` reads cannot change under it. Calls may nest. */
export function inTransaction<Result>(db: Database, work: () => Result): Result {
  return db.transaction(work).immediate();
}
