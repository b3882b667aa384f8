import { copyFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { checkDatabaseFile, overwriteDatabase } from '../../../db/connection/backup.ts';
import { lastOffcutNumber, skipOffcutNumbers } from '../../../db/tables/stock.ts';
import { DATABASE_UNUSABLE } from '../../../shared/api/transport.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Context } from '../context.ts';
import { explainError } from '../explain-error.ts';
import { makeWholeFile } from '../files.ts';
import { backUp, backupFolder, newestGoodBackup } from './backups.ts';
import { databaseFile, setDatabaseAside } from './data-folder.ts';

/** Replaces the data with that of a backup. `file` must lie outside the rotation, which the safety copy moves on. */
export function restore(context: Context, file: string): Promise<void> {
  const { data } = context;
  return data.alone(async () => {
    checkBackup(file);
    if (!data.isLost) await keepSafetyCopy(context);
    const lastOffcut = data.isLost ? 0 : lastOffcutNumber(data.db);
    if (data.isLost) {
      await makeWholeFile(databaseFile(data.folder), async (unfinished) => {
        await copyFile(file, unfinished);
        await setLostDataAside(context);
      });
    } else {
      await overwriteDatabase(data.db, file);
    }
    context.log.write('restored a backup');
    await data.open();
    // The numbers given since the backup are still written on bars.
    if (lastOffcut > 0) skipOffcutNumbers(data.db, lastOffcut);
  });
}

export function startEmpty(context: Context): Promise<void> {
  return context.data.alone(async () => {
    if (!context.data.isLost) throw new Refusal('data.notLost');
    await setLostDataAside(context);
    await context.data.open({ evenIfEmpty: true });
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
  await backUp(data.db, data.folder, 'before-restore', now()).catch((error) => {
    if (!data.notice(error) || !data.isLost) throw error;
  });
}

async function setLostDataAside({ data, now }: Context): Promise<void> {
  // The best that is left of the lost data must not give way to the day's next backup.
  const best = newestGoodBackup(data.folder);
  if (best?.reason === 'daily') {
    const path = join(backupFolder(data.folder), best.name);
    await rename(path, path.replace(/daily\.sqlite$/, 'before-restore.sqlite'));
  }
  setDatabaseAside(data.folder, 'damaged', now());
}
