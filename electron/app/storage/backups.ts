// The folder of automatic backups. A file's name is all that is recorded about it, as in
// kroj-2026-12-21-143005-n42-daily.sqlite. The serial number orders them, since the clock may have been wrong.
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { checkDatabaseFile } from '../../../db/connection/backup.ts';
import { BACKUP_REASONS, type Backup, type BackupReason } from '../../../shared/api/storage.ts';
import { explainError } from '../explain-error.ts';
import { isFolder, makeFolder, makeWholeFile, UNFINISHED_FILE } from '../files.ts';
import { localTime } from '../records/local-day.ts';

const KEPT = { days: 14, months: 12, ofEachOtherReason: 10 };
const DAY_MS = 86_400_000;
// The first release wrote no serial number.
const NAME = new RegExp(
  `^kroj-(\\d{4}-\\d\\d-\\d\\d)-(\\d\\d)(\\d\\d)(\\d\\d)(?:-n\\d{1,15})?-(${BACKUP_REASONS.join('|')})\\.sqlite$`,
);

export function backupFolder(dataFolder: string): string {
  return join(dataFolder, 'backups');
}

/** A path that no file has yet, such as kroj-2026-12-21-143005-damaged.sqlite. */
export function freePath(folder: string, moment: Date, ending: string): string {
  const path = join(folder, `kroj-${localTime(moment).replace('T', '-').replaceAll(':', '')}-${ending}.sqlite`);
  return existsSync(path) ? freePath(folder, new Date(moment.getTime() + 1000), ending) : path;
}

function serialNumber(name: string): number {
  return Number(/-n(\d+)-/.exec(name)?.[1] ?? 0);
}

/** The last one made comes first, whatever its date. */
export function listBackups(dataFolder: string): Backup[] {
  const folder = backupFolder(dataFolder);
  if (!isFolder(folder)) return [];
  return readdirSync(folder)
    .sort((one, other) => serialNumber(other) - serialNumber(one) || (one < other ? 1 : -1))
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

/** The check of a large file takes seconds, and the page asks again and again. */
const verdicts = new Map<string, boolean>();

export function newestGoodBackup(dataFolder: string): Backup | null {
  return listBackups(dataFolder).find(({ name }) => isGoodBackup(join(backupFolder(dataFolder), name))) ?? null;
}

function isGoodBackup(file: string): boolean {
  const key = `${file} ${statSync(file, { throwIfNoEntry: false })?.ctimeMs}`;
  try {
    if (!verdicts.has(key)) checkDatabaseFile(file);
    verdicts.set(key, verdicts.get(key) ?? true);
  } catch (error) {
    // Trouble with the drive says nothing about the file.
    if (explainError(error).code === 'data.damaged') verdicts.set(key, false);
  }
  return verdicts.get(key) ?? false;
}

/** `copy` fills a file and checks it. Older backups go only once the new one is on the disk. */
export async function backUp(
  dataFolder: string,
  reason: BackupReason,
  now: Date,
  copy: (file: string) => Promise<void>,
): Promise<void> {
  const folder = backupFolder(dataFolder);
  makeFolder(folder);
  const serial = 1 + serialNumber(listBackups(dataFolder).at(0)?.name ?? '');
  await makeWholeFile(freePath(folder, now, `n${serial}-${reason}`), copy);

  for (const { name } of expiredBackups(listBackups(dataFolder))) rmSync(join(folder, name), { force: true });
  for (const place of [dataFolder, folder]) removeLeftovers(place);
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
