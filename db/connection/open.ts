import Sqlite from 'better-sqlite3';
import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '../../shared/failure.ts';
import { APPLICATION_ID, applicationId, inOneView, MOVED_AWAY_ID, type Database } from '../database.ts';
import { LATEST_VERSION, schemaVersion } from './migrate.ts';

const SQLITE_MAGIC = 'SQLite format 3\0';
const HEADER = { bytes: 100, applicationIdAt: 68 };
export const LOCK_WAIT_MS = 5000;
const LOCK_POLL_MS = 25;
/** A smaller database is checked, or backed up, in about a tenth of a second. */
const LARGE_BYTES = 4_000_000;

/**
 * Opens or creates Kroj's database, not yet migrated. A damaged, newer or foreign file is refused untouched.
 * Checking a large one takes seconds, and is left to the caller.
 */
export function openDatabase(file: string): Database {
  refuseByHeader(file);
  const db = new Sqlite(file, { timeout: LOCK_WAIT_MS });
  try {
    refuseUnlessOurs(db);
    if (!isLargeDatabase(db)) refuseIfBroken(db);
    // WAL does not work on network shares, so the rollback journal stays.
    db.pragma('journal_mode = DELETE');
    db.pragma('synchronous = EXTRA');
    db.pragma('fullfsync = ON');
    db.pragma('foreign_keys = ON');
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

export function isLargeDatabase(db: Database): boolean {
  return (statSync(db.name, { throwIfNoEntry: false })?.size ?? 0) >= LARGE_BYTES;
}

/** SQLite's quick check of the file's structure. */
export function refuseIfBroken(db: Database): void {
  if (db.pragma('quick_check(1)', { simple: true }) !== 'ok') throw new Refusal('data.damaged');
}

/** Waits for another program's lock without blocking this thread, up to `deadline` on `performance.now()`. */
export async function whenReadable<Result>(db: Database, deadline: number, read: () => Result): Promise<Result> {
  const usualWait = db.pragma('busy_timeout', { simple: true });
  for (;;) {
    db.pragma('busy_timeout = 0');
    try {
      return inOneView(db, read);
    } catch (error) {
      const isBusy = error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY');
      if (!isBusy || performance.now() >= deadline) throw error;
    } finally {
      db.pragma(`busy_timeout = ${usualWait}`);
    }
    await sleep(LOCK_POLL_MS);
  }
}

export function refuseUnlessOurs(db: Database): void {
  if (db.pragma('page_count', { simple: true }) === 0) return;
  refuseById(applicationId(db));
  if (schemaVersion(db) > LATEST_VERSION) throw new Refusal('data.newer');
}

/** SQLite would checkpoint another program's WAL on closing, so such a file never reaches it. */
export function refuseByHeader(file: string): void {
  // After a crash, only SQLite's rollback can tell what the header is.
  if (!existsSync(file) || existsSync(`${file}-journal`)) return;
  const header = Buffer.alloc(HEADER.bytes);
  const descriptor = openSync(file, 'r');
  try {
    if (readSync(descriptor, header) === 0) return;
  } finally {
    closeSync(descriptor);
  }
  if (header.toString('latin1', 0, SQLITE_MAGIC.length) !== SQLITE_MAGIC) throw new Refusal('data.damaged');
  refuseById(header.readUInt32BE(HEADER.applicationIdAt));
}

function refuseById(id: number): void {
  if (id !== APPLICATION_ID) throw new Refusal(id === MOVED_AWAY_ID ? 'data.moved' : 'data.foreign');
}
