// Order files that the system hands over after a double click. The page gets their bytes, never a path.
import { app, ipcMain, type BrowserWindow } from 'electron';
import { readFile, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ORDER_FILE } from '../../../shared/api/office/order-file.ts';
import type { SystemFile } from '../../../shared/api/transport.ts';
import { fail, succeed, type Outcome } from '../../../shared/failure.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { CHANNELS } from './channels.ts';
import { isOwnPage } from './own-page.ts';

const waiting: string[] = [];
let show: ((path: string) => Promise<void>) | undefined;

function take(path: string): void {
  if (show) void show(path);
  else waiting.push(path);
}

/** A Linux desktop may give a file's address in place of its path. */
function takeArguments(args: readonly string[], folder: string): void {
  for (const arg of args.filter(
    (each) => !each.startsWith('-') && each.toLowerCase().endsWith(`.${ORDER_FILE.extension}`),
  )) {
    take(arg.startsWith('file:///') ? fileURLToPath(arg) : resolve(folder, arg));
  }
}

/** Call it before Electron is ready, since macOS tells of the first file by then. */
export function collectOpenedFiles(): void {
  takeArguments(process.argv.slice(1), process.cwd());
  app.on('second-instance', (_event, args, folder) => takeArguments(args.slice(1), folder));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    take(path);
  });
}

export function sendOpenedFiles({ webContents }: BrowserWindow): void {
  ipcMain.on(CHANNELS.readyForFiles, (event) => {
    if (!isOwnPage(event)) return;
    show = async (path) => {
      const file: SystemFile = { name: basename(path), content: await contentOf(path) };
      if (!webContents.isDestroyed()) webContents.send(CHANNELS.orderFile, file);
    };
    waiting.splice(0).forEach(take);
  });
  // The page starts again after a restore.
  webContents.on('did-navigate', () => (show = undefined));
}

async function contentOf(path: string): Promise<Outcome<string>> {
  const unreadable = fail('import.cannotOpen', { name: basename(path) });
  const found = await stat(path).catch(() => null);
  if (!found?.isFile()) return unreadable;
  if (found.size > LIMITS.fileBytes) return fail('limit.fileBytes');
  return readFile(path, 'base64').then(succeed, () => unreadable);
}
