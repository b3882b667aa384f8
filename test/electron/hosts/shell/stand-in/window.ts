import type { BrowserWindow, BrowserWindowConstructorOptions, Rectangle, WebContents } from 'electron';
import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { ShellBridge } from '../../../../../shared/api/transport.ts';
import type { ElectronStandIn } from './electron.ts';
import { Events, insist, strict } from './strict.ts';

export class WindowStandIn {
  readonly events = new Events(['close', 'query-session-end']);
  readonly pageEvents = new Events([
    'will-navigate',
    'will-attach-webview',
    'preload-error',
    'did-fail-load',
    'console-message',
    'render-process-gone',
    'context-menu',
  ]);
  readonly options: BrowserWindowConstructorOptions;
  readonly api;
  readonly contents;
  bounds: Rectangle;
  state = {
    shown: false,
    maximized: false,
    minimized: false,
    focused: false,
    destroyed: false,
    hadGesture: false,
    loads: 0,
  };
  openHandler?: Parameters<WebContents['setWindowOpenHandler']>[0];
  /** What the preload has given the page. */
  bridge?: ShellBridge;
  readonly #electron: ElectronStandIn;

  constructor(electron: ElectronStandIn, options: BrowserWindowConstructorOptions) {
    const { x = 0, y = 0, width = 800, height = 600, icon, webPreferences } = options;
    for (const path of [webPreferences?.preload, icon]) {
      if (typeof path === 'string') insist(isAbsolute(path) && existsSync(path), `${path} must exist`);
    }
    this.#electron = electron;
    this.options = options;
    this.bounds = { x, y, width, height };

    this.contents = strict('webContents', {
      on: this.pageEvents.on,
      send: (channel, ...args) => this.#alive(() => electron.ipc.sendToPage(channel, args)),
      setWindowOpenHandler: (handler) => void (this.openHandler = handler),
      executeJavaScript: async (_code, isGesture) => void (this.state.hadGesture ||= isGesture === true),
      isCrashed: () => false,
      isLoadingMainFrame: () => !this.bridge,
      reload: () => void this.state.loads++,
    } satisfies Partial<WebContents>);

    const change = (state: Partial<typeof this.state>) => () =>
      this.#alive(() => void Object.assign(this.state, state));
    this.api = strict('BrowserWindow', {
      on: this.events.on,
      webContents: this.contents as unknown as WebContents,
      loadURL: (address) => this.#alive(() => this.#load(address)),
      show: change({ shown: true }),
      focus: change({ focused: true }),
      maximize: change({ maximized: true }),
      restore: change({ minimized: false }),
      isMaximized: () => this.#alive(() => this.state.maximized),
      isMinimized: () => this.#alive(() => this.state.minimized),
      isDestroyed: () => this.state.destroyed,
      getNormalBounds: () => this.#alive(() => this.bounds),
      destroy: () => this.#destroy(),
    } satisfies Partial<BrowserWindow>);
  }

  /** The user's click on the window's close button. */
  close(): void {
    if (!this.events.emit('close')) this.#destroy();
  }

  #alive<Result>(work: () => Result): Result {
    insist(!this.state.destroyed, 'a destroyed window cannot be used');
    return work();
  }

  #destroy(): void {
    this.#alive(() => (this.state.destroyed = true));
    setImmediate(() => this.#electron.events.emit('window-all-closed'));
  }

  async #load(url: string): Promise<void> {
    if (!(await this.#electron.request(url)).ok) {
      this.pageEvents.emit('did-fail-load', {}, -6, 'ERR_FILE_NOT_FOUND', url, true);
      throw new Error('ERR_FILE_NOT_FOUND');
    }
    const preload = this.options.webPreferences?.preload ?? '';
    this.state.loads++;
    this.#electron.ipc.senderFrame = { url, parent: null };
    try {
      this.bridge = this.#electron.ipc.runPreload(readFileSync(preload, 'utf8'));
    } catch (error) {
      this.pageEvents.emit('preload-error', {}, preload, error);
    }
  }
}
