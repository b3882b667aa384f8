import Sqlite from 'better-sqlite3';
import { Refusal } from '../../shared/failure.ts';
import type { Database } from '../database.ts';
import { migrations } from '../migrations/index.ts';
import { hasDamagedRecord } from './check.ts';
import { hasBrokenReference, migrate, schemaVersion } from './migrate.ts';
import { LOCK_WAIT_MS, refuseByHeader, refuseUnlessOurs } from './open.ts';

const ALL_PAGES = 2 ** 31 - 1;
const PAGES_PER_STEP = 2000;
/** Each write by another connection sends a copy in steps back to its beginning. */
const RESTARTS_ALLOWED = 3;

/** Copies a live database into a new file, and checks the copy. */
export async function copyDatabase(db: Database, file: string, check: CheckOptions = {}): Promise<void> {
  await transferPages(db, file, 0);
  checkDatabaseFile(file, check);
}

/** As `copyDatabase`, on a connection of its own that lets others write between its steps. */
export async function copyDatabaseInSteps(sourceFile: string, file: string): Promise<void> {
  const source = new Sqlite(sourceFile, { readonly: true, timeout: LOCK_WAIT_MS });
  try {
    await transferPages(source, file, RESTARTS_ALLOWED);
  } finally {
    source.close();
  }
  checkDatabaseFile(file);
}

/** Replaces the content of a live database in one transaction, so other programs on it see either state whole. */
export async function overwriteDatabase(live: Database, sourceFile: string): Promise<void> {
  // SQLite raises this counter when, and only when, such a transfer commits.
  const counter = (): unknown => live.pragma('schema_version', { simple: true });
  const before = counter();
  const source = new Sqlite(sourceFile, { readonly: true });
  try {
    await transferPages(source, live.name, 0);
  } finally {
    source.close();
  }
  if (counter() === before) throw new Refusal('data.locked');
}

export interface CheckOptions {
  /** Lets damage inside single records pass. */
  keepDamage?: boolean;
}

/** Refuses a file that is not a whole database of this Kroj or an earlier one. It never writes. */
export function checkDatabaseFile(file: string, { keepDamage = false }: CheckOptions = {}): void {
  refuseByHeader(file);
  const db = new Sqlite(file, { readonly: true });
  try {
    refuseUnlessOurs(db);
    // An empty file passes the integrity check, which also ignores foreign keys.
    const isWhole =
      schemaVersion(db) > 0 &&
      db.pragma('integrity_check(1)', { simple: true }) === 'ok' &&
      hasEveryTable(db) &&
      !hasBrokenReference(db) &&
      (keepDamage || !hasDamagedRecord(db));
    if (!isWhole) throw new Refusal('data.damaged');
  } finally {
    db.close();
  }
}

/** Rows that this connection has changed since it was opened. */
export function changesMade(db: Database): number {
  return db.prepare('SELECT total_changes()').pluck().get() as number;
}

// better-sqlite3 takes a lock that it could not get for "nothing left to do", or else retries for ever.
async function transferPages(source: Database, file: string, setbacksAllowed: number): Promise<void> {
  let [pagesLeft, setbacks] = [Infinity, 0];
  const progress = ({ remainingPages }: Sqlite.BackupMetadata): number => {
    if (remainingPages >= pagesLeft) setbacks++;
    pagesLeft = remainingPages;
    if (setbacks > setbacksAllowed) throw new Refusal('data.locked');
    // The last try holds the lock to the end.
    return setbacks < setbacksAllowed ? PAGES_PER_STEP : ALL_PAGES;
  };
  const { totalPages } = await source.backup(file, { progress });
  if (totalPages === 0) throw new Refusal('data.locked');
}

function hasEveryTable(db: Database): boolean {
  const tablesOf = (of: Database): unknown[] =>
    of.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  const model = new Sqlite(':memory:');
  try {
    migrate(model, migrations.slice(0, schemaVersion(db)));
    const present = tablesOf(db);
    return tablesOf(model).every((table) => present.includes(table));
  } finally {
    model.close();
  }
}
