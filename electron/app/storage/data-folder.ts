import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { copyDatabase, type CheckOptions } from '../../../db/connection/backup.ts';
import { LATEST_VERSION, migrate, schemaVersion } from '../../../db/connection/migrate.ts';
import { openDatabase, refuseIfBroken } from '../../../db/connection/open.ts';
import type { Database } from '../../../db/database.ts';
import { DATABASE_NAME } from '../../../shared/api/transport.ts';
import { Refusal } from '../../../shared/failure.ts';
import { makeFolder, renameFile } from '../files.ts';
import { keepDerivedState } from '../model/derived-state.ts';
import { backUp, backupFolder, freePath, listBackups } from './backups.ts';

export function databaseFile(folder: string): string {
  return join(folder, DATABASE_NAME);
}

export function hasDatabase(folder: string): boolean {
  return Boolean(statSync(databaseFile(folder), { throwIfNoEntry: false })?.size);
}

/** Tells one file at the database's path from another. Null where there is none. */
export function databaseIdentity(folder: string): string | null {
  try {
    const { dev, ino } = statSync(databaseFile(folder), { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return null;
  }
}

/** A drive that goes offline takes the folder with it, or leaves the empty one that it was mounted on. */
export function hasVanished(folder: string): boolean {
  return !existsSync(databaseFile(folder)) && !existsSync(backupFolder(folder));
}

/** Where there has been data, an absent database is a loss to report, and no reason to begin an empty one. */
export function refuseLostDatabase(folder: string, mustExist: boolean): void {
  if (mustExist && !existsSync(folder)) throw new Refusal('disk.noFolder', { folder });
  if (!hasDatabase(folder) && (mustExist || listBackups(folder).length > 0)) throw new Refusal('data.missing');
}

/** Opens or creates the folder's database at the latest version. Without a backup first, none is migrated. */
export async function openMigrated(folder: string, now: () => Date, check: CheckOptions): Promise<Database> {
  makeFolder(folder, { recursive: true, mode: 0o700 });
  const db = openDatabase(databaseFile(folder));
  try {
    // Work on a file whose structure is broken would spread the damage.
    if (check.keepDamage) refuseIfBroken(db);
    const version = schemaVersion(db);
    if (version > 0 && version < LATEST_VERSION) {
      await backUp(folder, 'before-update', now(), (file) => copyDatabase(db, file, check));
    }
    migrate(db);
    keepDerivedState(db, now);
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** Renames a closed database. Its journal goes with it, or SQLite would play that into the next one. */
export async function setDatabaseAside(folder: string, ending: 'damaged' | 'moved', now: Date): Promise<void> {
  const aside = freePath(folder, now, ending);
  for (const suffix of ['-journal', '-wal', '-shm', '']) {
    if (existsSync(databaseFile(folder) + suffix)) await renameFile(databaseFile(folder) + suffix, aside + suffix);
  }
}
