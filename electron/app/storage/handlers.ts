import { copyFile, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { copyDatabase } from '../../../db/connection/backup.ts';
import type { Handlers } from '../../../shared/api/call.ts';
import type { DataStatus, storageCalls } from '../../../shared/api/storage.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Context } from '../context.ts';
import { localDay } from '../records/local-day.ts';
import { backupFolder, listBackups, newestGoodBackup } from './backups.ts';
import { moveData, useFolder } from './change-folder.ts';
import { keepDamagedData, restore, startEmpty } from './restore.ts';
import { Uploads, withScratchFile } from './scratch-files.ts';

export function storageHandlers(context: Context): Handlers<typeof storageCalls> {
  const { data, host, log } = context;
  const uploads = new Uploads();
  const today = (): string => localDay(context.now());

  async function copyOfBackup(name: string, file: string): Promise<void> {
    if (!listBackups(data.folder).some((backup) => backup.name === name)) throw new Refusal('backup.gone');
    await copyFile(join(backupFolder(data.folder), name), file);
  }

  return {
    'data/status': () => data.inTurn(() => dataStatus(context)),
    'data/ping': () => null,
    async 'data/showFolder'() {
      await host.folders?.show(data.folder);
      return null;
    },
    'data/move': () => moveData(context),
    'data/useFolder': () => useFolder(context),
    'data/startEmpty': () => startEmpty(context).then(() => null),
    'data/keepDamaged': () => keepDamagedData(context).then(() => null),

    'backup/list': () => data.backupsSettled().then(() => listBackups(data.folder)),
    async 'backup/save'() {
      const bytes = await withScratchFile(async (file) => {
        await data.alone(() => copyDatabase(data.db, file));
        return readFile(file);
      });
      return host.saveFile({ name: `kroj-${today()}.sqlite`, bytes });
    },
    'backup/upload': ({ upload, offset, bytes }) => uploads.add(upload, offset, Buffer.from(bytes, 'base64')),
    'backup/restore': (source) =>
      withScratchFile(async (file) => {
        await ('upload' in source ? uploads.take(source.upload, file) : copyOfBackup(source.name, file));
        await restore(context, file);
        return null;
      }),

    'log/save': () => host.saveFile({ name: `kroj-log-${today()}.txt`, bytes: Buffer.from(log.read()) }),
  };
}

async function dataStatus({ data, host }: Context): Promise<DataStatus> {
  // Damage that a call has run into may pass the quick check of a new opening.
  // A lock has just been waited for, as before every call.
  if (data.problem && !['data.damaged', 'data.locked'].includes(data.problem.code)) await data.open();
  return {
    folder: data.folder,
    canChangeFolder: data.canChangeFolder && host.folders !== undefined,
    canShowFolder: host.folders !== undefined,
    dataId: data.dataId,
    problem: data.problem,
    rescue: data.isLost ? { newestGood: newestGoodBackup(data.folder) } : null,
    backupProblem: data.backupProblem,
  };
}
