import { dialog, ipcMain, type BrowserWindow } from 'electron';
import type { Saving } from '../../../shared/api/transport.ts';
import type { Translate } from '../../../shared/messages/translate.ts';
import { CHANNELS } from './channels.ts';
import type { LocalState } from './local-state.ts';
import { isOwnPage } from './own-page.ts';

/** Longer than a save waits for a locked database. */
const SAVING_MS = 8000;

/** The window closes once its page has saved what is being typed, or the user lets that go. */
export function guardClosing(window: BrowserWindow, memory: LocalState, t: Translate): void {
  let isClosing = false;
  let answer: (saving: Saving) => void = () => {};
  ipcMain.on(CHANNELS.readyToClose, (event, saving: Saving) => isOwnPage(event) && answer(saving));

  async function letPageSave(): Promise<Saving> {
    const { webContents } = window;
    if (webContents.isCrashed() || webContents.isLoadingMainFrame()) return 'saved';
    return new Promise((resolve) => {
      answer = resolve;
      setTimeout(resolve, SAVING_MS, 'failed').unref();
      webContents.send(CHANNELS.closing);
    });
  }

  async function mayClose(saving: Saving): Promise<boolean> {
    if (saving === 'saved') return true;
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      title: 'Kroj',
      message: t(saving === 'set-aside' ? 'shell.setAside' : 'shell.unsaved'),
      buttons: [t('shell.stayOpen'), t('shell.closeAnyway')],
      defaultId: 0,
      cancelId: 0,
      noLink: true,
    });
    return response === 1;
  }

  window.on('close', async (event) => {
    event.preventDefault();
    if (isClosing) return;
    isClosing = true;
    if (await mayClose(await letPageSave())) {
      await memory.keep({ bounds: window.getNormalBounds(), maximized: window.isMaximized() });
      window.destroy();
    }
    isClosing = false;
  });
  // Windows shuts down without closing windows first.
  window.on('query-session-end', () => window.webContents.send(CHANNELS.closing));
}
