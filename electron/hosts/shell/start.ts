import { app, BrowserWindow, ipcMain, Menu, nativeTheme, screen } from 'electron';
import type { MenuCommand } from '../../../shared/api/transport.ts';
import { fail } from '../../../shared/failure.ts';
import { LANGUAGES } from '../../../shared/messages/language.ts';
import type { Translate } from '../../../shared/messages/translate.ts';
import type { AppThread } from './app-thread.ts';
import { CHANNELS } from './channels.ts';
import { guardClosing } from './closing.ts';
import { hardenSession } from './harden-session.ts';
import type { LocalState } from './local-state.ts';
import { clipboardItems, menuTemplate } from './menu.ts';
import { nativeHost } from './native-host.ts';
import { sendOpenedFiles } from './opened-files.ts';
import { isOwnPage, PAGE_ADDRESS } from './own-page.ts';
import { watchPage } from './page-faults.ts';
import { windowOptions, windowPlace } from './window-options.ts';

/** Opens the one window, and joins it to the app. Electron must be ready; the database need not be. */
export function start(kroj: AppThread, memory: LocalState, t: Translate, giveUp: (cause: unknown) => void): void {
  hardenSession();
  const window = createWindow(memory);
  // A failure to load is told by `did-fail-load`.
  window.loadURL(PAGE_ADDRESS).catch(() => {});
  kroj.setHost(nativeHost(window, memory, t));
  const { log } = kroj;

  ipcMain.handle(CHANNELS.call, (event, name: unknown, request: unknown) =>
    isOwnPage(event) && typeof name === 'string' && typeof request === 'string'
      ? kroj.answer(name, request)
      : fail('shell.foreignPage'),
  );
  installMenus(window, memory, t);
  sendOpenedFiles(window);
  guardClosing(window, memory, t);
  watchPage(window.webContents, log, t, (cause) => {
    log.write('the page failed', cause);
    giveUp(cause);
  });
  process.on('uncaughtExceptionMonitor', (error) => log.write('uncaught', error));
  process.on('unhandledRejection', (error) => log.write('unhandled', error));

  let startsAgain = false;
  app.on('second-instance', () => {
    // The closing backup may take a while, and a start during it must not be lost.
    if (window.isDestroyed()) return void (startsAgain = true);
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  app.on('window-all-closed', async () => {
    await kroj.close();
    if (startsAgain)
      app.relaunch({
        execPath: process.env.PORTABLE_EXECUTABLE_FILE ?? process.env.APPIMAGE,
        args: process.argv.slice(1),
      });
    app.quit();
  });

  if (memory.values.maximized) window.maximize();
  window.show();
}

function createWindow(memory: LocalState): BrowserWindow {
  const screens = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
  const place = windowPlace(memory.values.bounds, screens);
  return new BrowserWindow(windowOptions(place, __dirname, nativeTheme.shouldUseDarkColors));
}

function installMenus(window: BrowserWindow, memory: LocalState, t: Translate): void {
  async function send(command: MenuCommand): Promise<void> {
    // A page may open its file dialog only after a gesture of the user's, and a click in the menu is none to it.
    if (command === 'import' || command === 'open-order') await window.webContents.executeJavaScript('', true);
    window.webContents.send(CHANNELS.menuCommand, command);
  }
  const setMenu = (): void =>
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(t, send, process.platform === 'darwin')));
  setMenu();
  ipcMain.on(CHANNELS.menuLanguage, (event, wanted: unknown) => {
    const language = LANGUAGES.find((known) => known === wanted);
    if (!isOwnPage(event) || !language || language === memory.values.language) return;
    void memory.keep({ language });
    setMenu();
  });
  window.webContents.on('context-menu', (_event, { isEditable }) => {
    if (isEditable) Menu.buildFromTemplate(clipboardItems(t)).popup({ window });
  });
}
