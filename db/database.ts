import type Sqlite from 'better-sqlite3';
import { Refusal } from '../shared/failure.ts';

export type Database = Sqlite.Database;

/** "Kroj" in ASCII. */
export const APPLICATION_ID = 0x4b726f6a;
/** "Kro>": marks the database that a move of the data folder has left behind. */
export const MOVED_AWAY_ID = 0x4b726f3e;

const views = new WeakMap<Database, Map<string, unknown>>();

export function applicationId(db: Database): number {
  return db.pragma('application_id', { simple: true }) as number;
}

/** Takes the write lock at once, so that what `work` reads cannot change under it. Calls may nest. */
export function inTransaction<Result>(db: Database, work: () => Result): Result {
  const isOutermost = !db.inTransaction;
  return db
    .transaction(() => {
      // Another program may have moved the data while this one waited for the lock.
      if (isOutermost && applicationId(db) === MOVED_AWAY_ID) throw new Refusal('data.moved');
      return work();
    })
    .immediate();
}

/** Reads one state of the database under one lock, which is also far quicker than a lock for each query. */
export function inOneView<Result>(db: Database, read: () => Result): Result {
  if (db.inTransaction) return read();
  views.set(db, new Map());
  try {
    return db.transaction(read).deferred();
  } finally {
    views.delete(db);
  }
}

/** Within a view nothing changes, so what `key` stands for is worked out once. Elsewhere it is, every time. */
export function oncePerView<Result>(db: Database, key: string, read: () => Result): Result {
  const known = views.get(db);
  if (!known) return read();
  if (!known.has(key)) known.set(key, read());
  return known.get(key) as Result;
}
