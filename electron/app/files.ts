import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, statSync, type MakeDirectoryOptions } from 'node:fs';
import { open, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '../../shared/failure.ts';
import { errorCode, explainError } from './explain-error.ts';

export const UNFINISHED_FILE = /^\.kroj-[0-9a-f]+\.part(-journal)?$/;
const RENAME_RETRIES = 20;
const RENAME_PAUSE_MS = 100;

/** Afterwards `path` holds all of `bytes`, or else what it held before. */
export async function writeWholeFile(path: string, bytes: Uint8Array | string): Promise<void> {
  // A rename would replace a device or pipe, such as /dev/stdout.
  const existing = await stat(path).catch(() => null);
  if (existing?.isDirectory()) throw new Refusal('disk.isFolder', { name: path });
  if (existing && !existing.isFile()) return writeFile(path, bytes).catch((error) => refuseWriting(path, error));
  await makeWholeFile(path, (unfinished) => writeFile(unfinished, bytes));
}

/** Lets `make` fill a file beside `path`, then syncs it and renames it into place. */
export async function makeWholeFile(path: string, make: (unfinished: string) => Promise<void>): Promise<void> {
  const unfinished = join(dirname(path), `.kroj-${randomBytes(6).toString('hex')}.part`);
  try {
    await writeFile(unfinished, '', { flag: 'wx' });
    await make(unfinished);
    await syncToDisk(unfinished, 'r+');
    await renameFile(unfinished, path);
  } catch (error) {
    await rm(unfinished, { force: true }).catch(() => {});
    refuseWriting(path, error);
  }
  // Windows and some shares cannot sync a folder.
  await syncToDisk(dirname(path), 'r').catch(() => {});
}

/** On Windows it keeps trying for a while, since virus scanners hold a new file briefly. */
export async function renameFile(from: string, to: string): Promise<void> {
  for (let retries = process.platform === 'win32' ? RENAME_RETRIES : 0; ; retries--) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!['EBUSY', 'EPERM', 'EACCES'].includes(errorCode(error))) throw error;
      if (retries === 0) throw new Refusal('disk.inUse', { name: basename(to) });
      await sleep(RENAME_PAUSE_MS);
    }
  }
}

/** Leaves an existing folder alone: Windows refuses even a recursive `mkdir` of a drive's root. */
export function makeFolder(path: string, options: MakeDirectoryOptions = {}): void {
  try {
    if (!isFolder(path)) mkdirSync(path, options);
  } catch (error) {
    // Another program may have made it meanwhile.
    if (!isFolder(path)) throw error;
  }
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

function refuseWriting(path: string, error: unknown): never {
  if (['ENOENT', 'ENOTDIR'].includes(errorCode(error))) throw new Refusal('disk.noFolder', { folder: dirname(path) });
  const { code, values } = explainError(error);
  throw new Refusal(code, values);
}

async function syncToDisk(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}
