import { copyFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { copyDatabase } from '../../../db/connection/backup.ts';
import { retireAfter } from '../../../db/connection/move.ts';
import { openDatabase, refuseByHeader } from '../../../db/connection/open.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Context } from '../context.ts';
import { explainError } from '../explain-error.ts';
import { makeFolder, makeWholeFile } from '../files.ts';
import { backupFolder, listBackups } from './backups.ts';
import { databaseFile, hasDatabase, setDatabaseAside } from './data-folder.ts';

/** Copies the database and its backups, and only then changes over. The old folder keeps its files. */
export function moveData(context: Context): Promise<boolean> {
  const { data, now } = context;
  return inPickedFolder(context, async (target) => {
    const { db, folder: source } = data;
    if (hasDatabase(target) && !isLeftByMove(target)) throw new Refusal('data.folderTaken', { folder: target });
    try {
      await retireAfter(db, async () => {
        await makeWholeFile(databaseFile(target), async (unfinished) => {
          await copyDatabase(db, unfinished);
          await copyBackups(source, target);
          await setDatabaseAside(target, 'moved', now());
        });
        await data.adopt(target).catch(async (error) => {
          await rm(databaseFile(target));
          throw error;
        });
      });
    } finally {
      await data.open();
    }
  });
}

/** How a second computer joins a shared drive, and how Kroj gets away from a folder that it cannot use. */
export function useFolder(context: Context): Promise<boolean> {
  const { data } = context;
  return inPickedFolder(context, async (target) => {
    if (hasDatabase(target)) openDatabase(databaseFile(target)).close();
    else if (!data.problem) throw new Refusal('data.folderEmpty', { folder: target });
    await data.adopt(target);
    await data.open({ evenIfEmpty: listBackups(target).length === 0 });
  });
}

async function inPickedFolder({ data, host }: Context, work: (folder: string) => Promise<void>): Promise<boolean> {
  if (!host.folders || !data.canChangeFolder) throw new Refusal('data.folderFixed');
  const folder = await host.folders.pick(data.folder);
  if (folder === null) return false;
  await data.alone(() => work(folder));
  return true;
}

function isLeftByMove(folder: string): boolean {
  try {
    refuseByHeader(databaseFile(folder));
    return false;
  } catch (error) {
    return explainError(error).code === 'data.moved';
  }
}

async function copyBackups(source: string, target: string): Promise<void> {
  makeFolder(backupFolder(target));
  for (const { name } of listBackups(source)) {
    const original = join(backupFolder(source), name);
    await makeWholeFile(join(backupFolder(target), name), (unfinished) => copyFile(original, unfinished));
  }
}
