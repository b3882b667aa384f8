import type Sqlite from 'better-sqlite3';
import { Refusal } from '../shared/failure.ts';

export type Database = Sqlite.Database;

/** "Kroj" in ASCII. */
export const APPLICATION_ID = 0x4b726f6a;
/** "Kro>": marks the database that a move of the data folder has left behind. */
export const MOVED_AWAY_ID = 0x4b726f3e;

const views = new WeakMap<Database, Map<string, unknown>>();
const writing = new WeakSet<Database>();
const writeGuards = new WeakMap<Database, () => void>();
const followUps = new WeakMap<Database, () => void>();

export function applicationId(db: Database): number {
  return db.pragma('application_id', { simple: true }) as number;
}

/** Takes the write lock at once, so that what `work` reads cannot change under it. Calls may nest. */
export function inTransaction<Result>(db: Database, work: () => Result): Result {
  const workAndFollowUp = (): Result => {
    const result = work();
    followUps.get(db)?.();
    return result;
  };
  if (isWriting(db)) return db.transaction(workAndFollowUp)();
  writing.add(db);
  try {
    return db
      .transaction(() => {
        // Another program may have moved or replaced the data while this one waited for the lock.
        if (applicationId(db) === MOVED_AWAY_ID) throw new Refusal('data.moved');
        writeGuards.get(db)?.();
        return workAndFollowUp();
      })
      .immediate();
  } finally {
    writing.delete(db);
  }
}

/** Whether the caller runs inside `inTransaction`. A view, or a transaction begun in any other way, does not count. */
export function isWriting(db: Database): boolean {
  return writing.has(db);
}

/** Runs `guard` under the lock before every write. It throws to refuse the write. */
export function guardWrites(db: Database, guard: () => void): void {
  writeGuards.set(db, guard);
}

/** Runs `followUp` as the last step of every transaction, nested ones too. */
export function followWrites(db: Database, followUp: () => void): void {
  followUps.set(db, followUp);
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
