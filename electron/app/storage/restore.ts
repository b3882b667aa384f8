import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { checkDatabaseFile, copyDatabase, overwriteDatabase } from '../../../db/connection/backup.ts';
import { prepareSuccessor, salvageHighWaterMarks } from '../../../db/connection/succession.ts';
import { readHighWaterMarks } from '../../../db/tables/counters.ts';
import { DATABASE_UNUSABLE } from '../../../shared/api/transport.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Context } from '../context.ts';
import { explainError } from '../explain-error.ts';
import { makeWholeFile, renameFile } from '../files.ts';
import { backUp, backupFolder, listBackups, newestGoodBackup } from './backups.ts';
import { databaseFile, setDatabaseAside } from './data-folder.ts';
import { withScratchFile } from './scratch-files.ts';

/** The newest knows the most, but may be as damaged as the database. */
const BACKUPS_TO_SALVAGE = 3;

/** Replaces the data with that of a backup. `file` is a copy outside the rotation, and is changed. */
export function restore(context: Context, file: string): Promise<void> {
  const { data } = context;
  return data.alone(async () => {
    checkBackup(file);
    if (!data.isLost) await keepSafetyCopy(context);
    if (data.isLost) {
      await replaceLostData(context, file);
    } else {
      prepareSuccessor(file, () => [readHighWaterMarks(data.db)]);
      await overwriteDatabase(data.db, file);
    }
    context.log.write('restored a backup');
    await data.open();
    await data.backUpNow();
  });
}

export function startEmpty(context: Context): Promise<void> {
  return context.data.alone(async () => {
    if (!context.data.isLost) throw new Refusal('data.notLost');
    await withScratchFile((file) => replaceLostData(context, file));
    await context.data.open();
  });
}

/** For damage inside single records, which may be of less worth than all that came after the last good backup. */
export function keepDamagedData({ data }: Context): Promise<void> {
  return data.alone(async () => {
    if (data.problem?.code === 'data.damaged') await data.open({ keepDamage: true });
    if (data.problem) throw new Refusal('data.tooDamaged');
  });
}

function checkBackup(file: string): void {
  try {
    checkDatabaseFile(file);
  } catch (error) {
    const { code } = explainError(error);
    if (code === 'data.newer') throw new Refusal('backup.newer');
    throw DATABASE_UNUSABLE.includes(code) ? new Refusal('backup.unusable') : error;
  }
}

/** The copy's check is the thorough one, and may be the first to find damage. */
async function keepSafetyCopy({ data, now }: Context): Promise<void> {
  const { db } = data;
  await backUp(data.folder, 'before-restore', now(), (file) => copyDatabase(db, file)).catch((error) => {
    if (explainError(error).code !== 'data.damaged') throw error;
    data.giveUp(error);
  });
}

async function replaceLostData({ data: { folder }, now }: Context, file: string): Promise<void> {
  const inBackups = (name: string): string => join(backupFolder(folder), name);
  const backups = listBackups(folder).slice(0, BACKUPS_TO_SALVAGE);
  const remains = [databaseFile(folder), ...backups.map(({ name }) => inBackups(name))];
  prepareSuccessor(file, () => remains.map(salvageHighWaterMarks));

  await makeWholeFile(databaseFile(folder), async (unfinished) => {
    await copyFile(file, unfinished);
    // The best that is left of the lost data must not give way to the day's next backup.
    const best = newestGoodBackup(folder);
    if (best?.reason === 'daily') {
      await renameFile(inBackups(best.name), inBackups(best.name.replace('daily', 'before-restore')));
    }
    await setDatabaseAside(folder, 'damaged', now());
  });
}
