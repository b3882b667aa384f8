import { existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { LATEST_VERSION, migrate, schemaVersion } from '../../../db/connection/migrate.ts';
import { openDatabase } from '../../../db/connection/open.ts';
import type { Database } from '../../../db/database.ts';
import { Refusal } from '../../../shared/failure.ts';
import { keepDerivedState } from '../model/derived-state.ts';
import { backUp, freePath, listBackups } from './backups.ts';

export const DATABASE_NAME = 'kroj.sqlite';

export function databaseFile(folder: string): string {
  return join(folder, DATABASE_NAME);
}

export function hasDatabase(folder: string): boolean {
  return Boolean(statSync(databaseFile(folder), { throwIfNoEntry: false })?.size);
}

/** Where there has been data, an absent database is a loss to report, and no reason to begin an empty one. */
export function refuseLostDatabase(folder: string, mustExist: boolean): void {
  if (mustExist && !existsSync(folder)) throw new Refusal('disk.noFolder', { folder });
  if (!hasDatabase(folder) && (mustExist || listBackups(folder).length > 0)) throw new Refusal('data.missing');
}

/** Opens or creates the folder's database at the latest version. Without a backup first, none is migrated. */
export async function openMigrated(folder: string, now: Date): Promise<Database> {
  mkdirSync(folder, { recursive: true });
  const db = openDatabase(databaseFile(folder));
  try {
    const version = schemaVersion(db);
    if (version > 0 && version < LATEST_VERSION) await backUp(db, folder, 'before-update', now);
    migrate(db);
    keepDerivedState(db);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** Renames a closed database. Its journal goes with it, or SQLite would play that into the next one. */
export function setDatabaseAside(folder: string, ending: 'damaged' | 'moved', now: Date): void {
  const aside = freePath(folder, now, ending);
  for (const suffix of ['-journal', '-wal', '-shm', '']) {
    if (existsSync(databaseFile(folder) + suffix)) renameSync(databaseFile(folder) + suffix, aside + suffix);
  }
}
