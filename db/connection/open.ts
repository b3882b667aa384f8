import Sqlite from 'better-sqlite3';
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { Refusal } from '../../shared/failure.ts';
import { APPLICATION_ID, applicationId, MOVED_AWAY_ID, type Database } from '../database.ts';
import { LATEST_VERSION, schemaVersion } from './migrate.ts';

const SQLITE_MAGIC = 'SQLite format 3\0';
const HEADER = { bytes: 100, applicationIdAt: 68 };
const LOCK_WAIT_MS = 5000;

/** Opens or creates Kroj's database, not yet migrated. A damaged, newer or foreign file is refused untouched. */
export function openDatabase(file: string): Database {
  refuseByHeader(file);
  const db = new Sqlite(file, { timeout: LOCK_WAIT_MS });
  try {
    refuseUnlessOurs(db);
    if (db.pragma('quick_check(1)', { simple: true }) !== 'ok') throw new Refusal('data.damaged');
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
