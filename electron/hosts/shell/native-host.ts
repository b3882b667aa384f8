import { app, dialog, shell, type BrowserWindow } from 'electron';
import { spawn } from 'node:child_process';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DATABASE_NAME } from '../../../shared/api/transport.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Translate } from '../../../shared/messages/translate.ts';
import type { Host } from '../../app/context.ts';
import { makeFolder, writeWholeFile } from '../../app/files.ts';
import type { LocalState } from './local-state.ts';

const OPENING_MS = 3000;

export function nativeHost(window: BrowserWindow, memory: LocalState, t: Translate): Required<Host> {
  const printFolder = join(app.getPath('userData'), 'print');
  // A viewer may still hold a sheet from the last time.
  const cleared = rm(printFolder, { recursive: true, force: true }).catch(() => {});

  return {
    async saveFile({ name, bytes }) {
      const { saveFolder } = memory.values;
      const isThere = saveFolder && (await stat(saveFolder).catch(() => null));
      const extension = extname(name).slice(1);
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: join(isThere ? saveFolder : app.getPath('documents'), name),
        filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      if (canceled) return false;
      if (basename(filePath).toLowerCase() === DATABASE_NAME)
        throw new Refusal('data.ownFile', { name: DATABASE_NAME });
      await writeWholeFile(filePath, bytes);
      await memory.keep({ saveFolder: dirname(filePath) });
      return true;
    },

    async openPdf({ name, bytes }) {
      await cleared;
      makeFolder(printFolder, { recursive: true });
      // A folder for each, since the last print of the same sheet may still be open.
      const path = join(await mkdtemp(join(printFolder, 'sheet-')), name);
      await writeWholeFile(path, bytes);
      const cause = await openWithSystem(path);
      if (cause) throw new Refusal('shell.noViewer', { cause });
    },

    folders: {
      async pick(startIn) {
        const { canceled, filePaths } = await dialog.showOpenDialog(window, {
          title: t('shell.pickFolder'),
          defaultPath: startIn,
          properties: ['openDirectory', 'createDirectory'],
        });
        return canceled ? null : filePaths[0];
      },
      async show(folder) {
        if (await openWithSystem(folder)) throw new Refusal('disk.noFolder', { folder });
      },
    },
  };
}

/** The text of an error, or '' for none. A failure comes at once, so a slow program is not waited for. */
function openWithSystem(path: string): Promise<string> {
  const opening = process.platform === 'linux' ? runXdgOpen(path) : shell.openPath(path);
  return Promise.race([opening, sleep(OPENING_MS, '', { ref: false })]);
}

/** On Linux, `shell.openPath` starts this too, but never tells how it ended. */
function runXdgOpen(path: string): Promise<string> {
  return new Promise((resolve) => {
    spawn('xdg-open', [path], { stdio: 'ignore', detached: true })
      .on('error', (error) => resolve(error.message))
      .on('exit', (status) => resolve(status ? `xdg-open: ${status}` : ''))
      .unref();
  });
}
