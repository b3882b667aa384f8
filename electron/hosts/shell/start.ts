import { app, BrowserWindow, ipcMain, Menu, screen } from 'electron';
import { parseArgs } from 'node:util';
import type { MenuCommand } from '../../../shared/api/transport.ts';
import { fail } from '../../../shared/failure.ts';
import { LANGUAGES } from '../../../shared/messages/language.ts';
import type { Translate } from '../../../shared/messages/translate.ts';
import { findDataLocation } from '../../app/storage/data-location.ts';
import { openApp } from '../../app/open-app.ts';
import { answerRequest } from '../answer-request.ts';
import { builtResources } from '../built-files.ts';
import { CHANNELS } from './channels.ts';
import { guardClosing } from './closing.ts';
import type { LocalState } from './local-state.ts';
import { clipboardItems, menuTemplate } from './menu.ts';
import { nativeHost } from './native-host.ts';
import { isOwnPage, PAGE_ADDRESS } from './own-page.ts';
import { watchPage } from './page-faults.ts';
import { secludeSession } from './harden-session.ts';
import { windowOptions, windowPlace } from './window-options.ts';

/** Opens the one window and the app behind it. Electron must be ready. */
export async function start(memory: LocalState, t: Translate, giveUp: (cause: unknown) => void): Promise<void> {
  secludeSession();
  const window = createWindow(memory);
  const location = findDataLocation(dataOption(), app.getPath('userData'));
  const kroj = await openApp({ ...location, host: nativeHost(window, memory, t), resources: builtResources });
  const { log } = kroj.context;

  ipcMain.handle(CHANNELS.call, (event, name: unknown, request: unknown) =>
    isOwnPage(event) && typeof name === 'string' && typeof request === 'string'
      ? answerRequest(kroj, name, request)
      : fail('shell.foreignPage'),
  );
  installMenus(window, memory, t);
  guardClosing(window, memory, t);
  watchPage(window.webContents, log, t, (cause) => {
    log.write('the page failed', cause);
    giveUp(cause);
  });
  process.on('uncaughtExceptionMonitor', (error) => log.write('uncaught', error));
  process.on('unhandledRejection', (error) => log.write('unhandled', error));

  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  app.on('window-all-closed', () => void kroj.close().finally(() => app.quit()));

  // A failure to load is told by `did-fail-load`.
  await window.loadURL(PAGE_ADDRESS).catch(() => {});
  if (memory.values.maximized) window.maximize();
  window.show();
}

function createWindow(memory: LocalState): BrowserWindow {
  const screens = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea);
  return new BrowserWindow(windowOptions(windowPlace(memory.values.bounds, screens), __dirname));
}

function installMenus(window: BrowserWindow, memory: LocalState, t: Translate): void {
  async function send(command: MenuCommand): Promise<void> {
    // A page may open its file dialog only after a gesture of the user's, and a click in the menu is none to it.
    if (command === 'import') await window.webContents.executeJavaScript('', true);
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

// Chromium's own switches stand among the arguments.
function dataOption(): string | undefined {
  const { data } = parseArgs({
    args: process.argv.slice(1),
    options: { data: { type: 'string' } },
    strict: false,
  }).values;
  return typeof data === 'string' ? data : undefined;
}
