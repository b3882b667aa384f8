// The folder of automatic backups. A file's name is all that is recorded about it.
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { checkDatabaseFile, copyDatabase, type FileCheck } from '../../../db/connection/backup.ts';
import type { Database } from '../../../db/database.ts';
import { BACKUP_REASONS, type Backup, type BackupReason } from '../../../shared/api/storage.ts';
import { makeWholeFile, UNFINISHED_FILE } from '../files.ts';
import { localTime } from '../records/local-day.ts';
import type { Resources } from '../resources.ts';

const KEPT = { days: 14, months: 12, ofEachOtherReason: 10 };
const DAY_MS = 86_400_000;
/** A smaller file is checked in a tenth of a second. */
const LARGE_BYTES = 16_000_000;
const NAME = new RegExp(
  `^kroj-(\\d{4}-\\d\\d-\\d\\d)-(\\d\\d)(\\d\\d)(\\d\\d)-(${BACKUP_REASONS.join('|')})\\.sqlite$`,
);

export function backupFolder(dataFolder: string): string {
  return join(dataFolder, 'backups');
}

/** A path that no file has yet, such as kroj-2026-12-21-143005-daily.sqlite. */
export function freePath(folder: string, moment: Date, ending: string): string {
  const path = join(folder, `kroj-${localTime(moment).replace('T', '-').replaceAll(':', '')}-${ending}.sqlite`);
  return existsSync(path) ? freePath(folder, new Date(moment.getTime() + 1000), ending) : path;
}

/** The newest first. */
export function listBackups(dataFolder: string): Backup[] {
  const folder = backupFolder(dataFolder);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder)
    .sort()
    .reverse()
    .flatMap((name) => {
      const [, day, hours, minutes, seconds, reason] = NAME.exec(name) ?? [];
      // Another program may be rotating the same folder.
      const file = day && statSync(join(folder, name), { throwIfNoEntry: false });
      if (!file) return [];
      return {
        name,
        reason: reason as BackupReason,
        madeAt: `${day}T${hours}:${minutes}:${seconds}`,
        bytes: file.size,
      };
    });
}

export function newestGoodBackup(dataFolder: string): Backup | null {
  const isGood = ({ name }: Backup): boolean => {
    try {
      checkDatabaseFile(join(backupFolder(dataFolder), name));
      return true;
    } catch {
      return false;
    }
  };
  return listBackups(dataFolder).find(isGood) ?? null;
}

/** Older backups go only once the new one is checked and on the disk. */
export async function backUp(
  db: Database,
  dataFolder: string,
  reason: BackupReason,
  now: Date,
  check?: FileCheck,
): Promise<void> {
  const folder = backupFolder(dataFolder);
  mkdirSync(folder, { recursive: true });
  const path = freePath(folder, now, reason);
  await makeWholeFile(path, (unfinished) => copyDatabase(db, unfinished, check));

  // With a clock set back, the new one would count as the oldest.
  const expired = expiredBackups(listBackups(dataFolder)).map(({ name }) => join(folder, name));
  for (const old of expired) if (old !== path) rmSync(old, { force: true });
  for (const place of [dataFolder, folder]) removeLeftovers(place);
}

/** Checks a large copy in a thread of its own, and calls `goOn` first: the live database is free by then. */
export function checkAside(resources: Resources, goOn: () => void): FileCheck {
  return async (file) => {
    if (statSync(file).size < LARGE_BYTES) return checkDatabaseFile(file);
    goOn();
    // If the thread fails, the same check here tells whether the file is to blame, and why.
    await once(new Worker(resources.worker('check-backup'), { workerData: file }), 'exit').catch(() =>
      checkDatabaseFile(file),
    );
  };
}

/** The rotation. It counts days and months of use, so a long pause expires nothing. */
export function expiredBackups(newestFirst: readonly Backup[]): Backup[] {
  const of = (wanted: BackupReason): Backup[] => newestFirst.filter(({ reason }) => reason === wanted);
  const lastOfEach = (period: string): Backup[] =>
    [...Map.groupBy(of('daily'), ({ madeAt }) => madeAt.slice(0, period.length)).values()].map(([last]) => last);
  const kept = new Set([
    ...lastOfEach('yyyy-mm-dd').slice(0, KEPT.days),
    ...lastOfEach('yyyy-mm').slice(0, KEPT.months),
    ...of('before-update').slice(0, KEPT.ofEachOtherReason),
    ...of('before-restore').slice(0, KEPT.ofEachOtherReason),
  ]);
  return newestFirst.filter((backup) => !kept.has(backup));
}

/** What a crash has left half-written. A young one may be another program's work in hand. */
function removeLeftovers(folder: string): void {
  for (const name of readdirSync(folder).filter((name) => UNFINISHED_FILE.test(name))) {
    const file = statSync(join(folder, name), { throwIfNoEntry: false });
    if (file && Date.now() - file.mtimeMs > DAY_MS) rmSync(join(folder, name), { force: true });
  }
}
