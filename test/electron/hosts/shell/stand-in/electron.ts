// A strict stand-in for the `electron` module, checked against Electron's own typings. It is not Electron:
// it shows that the shell keeps the rules that are written down here, and no more.
import type * as Real from 'electron';
import { mkdirSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { Ipc } from './ipc.ts';
import { Events, insist, strict } from './strict.ts';
import { WindowStandIn } from './window.ts';

type Argument<Method extends (...args: never[]) => unknown> = NonNullable<Parameters<Method>[0]>;
type RequestFilter = (details: { url: string }, answer: (response: Real.CallbackResponse) => void) => void;

export class ElectronStandIn {
  readonly events = new Events(['web-contents-created', 'second-instance', 'window-all-closed']);
  readonly ipc = new Ipc();
  readonly windows: WindowStandIn[] = [];
  /** What the computer and its user are like, and what they answer. */
  readonly world = {
    isFirstInstance: true,
    languages: ['en-US'],
    screens: [{ x: 0, y: 0, width: 1920, height: 1040 }],
    savesAs: (suggested: string): string | null => suggested,
    picksFolder: null as string | null,
    pressesButton: 0,
    openPathError: '',
  };
  /** What the shell has asked for. */
  readonly seen = {
    switches: {} as Record<string, string | undefined>,
    schemes: null as Real.CustomScheme[] | null,
    menu: null as Real.MenuItemConstructorOptions[] | null,
    errorBoxes: [] as string[],
    messageBoxes: [] as string[],
    openedPaths: [] as string[],
    spellChecker: { enabled: true, languages: ['en-US'] },
    permissionRequest: null as Argument<Real.Session['setPermissionRequestHandler']> | null,
    permissionCheck: null as Argument<Real.Session['setPermissionCheckHandler']> | null,
    requestFilter: null as RequestFilter | null,
    exitStatus: null as number | null,
  };
  readonly module;
  readonly #protocols = new Map<string, (request: Request) => Response | Promise<Response>>();
  readonly #ready = Promise.withResolvers<void>();
  #isReady = false;

  constructor(home: string) {
    const { seen, world } = this;
    const early = (api: string): void => insist(!this.#isReady, `${api} must come before ready`);
    const late = <Members extends object>(name: string, members: Members): Members =>
      new Proxy(strict(name, members), {
        get: (target, key) => (insist(this.#isReady, `${name} must wait for ready`), Reflect.get(target, key)),
      });
    const display = (workArea: Real.Rectangle): Real.Display => ({ workArea }) as Real.Display;

    const app = strict('app', {
      on: this.events.on,
      whenReady: () => this.#ready.promise,
      requestSingleInstanceLock: () => world.isFirstInstance,
      getPreferredSystemLanguages: () => world.languages,
      getPath: (name) => (mkdirSync(join(home, name), { recursive: true }), join(home, name)),
      commandLine: {
        appendSwitch: (name, value) => (early('appendSwitch'), void (seen.switches[name] = value)),
      } as Real.CommandLine,
      quit: () => void (seen.exitStatus ??= 0),
      exit: (status = 0) => void (seen.exitStatus ??= status),
    } satisfies Partial<Real.App>);

    const protocol = strict('protocol', {
      registerSchemesAsPrivileged: (schemes) => {
        early('registerSchemesAsPrivileged');
        insist(!seen.schemes, 'schemes are registered once');
        seen.schemes = schemes;
      },
      handle: (scheme, handler) => {
        insist(this.#isReady, 'protocol.handle must wait for ready');
        this.#protocols.set(scheme, handler);
      },
    } satisfies Partial<Real.Protocol>);

    const defaultSession = strict('defaultSession', {
      setPermissionRequestHandler: (handler) => void (seen.permissionRequest = handler),
      setPermissionCheckHandler: (handler) => void (seen.permissionCheck = handler),
      setSpellCheckerEnabled: (enabled) => void (seen.spellChecker.enabled = enabled),
      setSpellCheckerLanguages: (languages) => void (seen.spellChecker.languages = languages),
      webRequest: { onBeforeRequest: (filter: RequestFilter) => void (seen.requestFilter = filter) } as never,
    } satisfies Partial<Real.Session>);

    const dialog = strict('dialog', {
      showErrorBox: (_title, text) => void seen.errorBoxes.push(text),
      showSaveDialog: async (_window: unknown, options?: Real.SaveDialogOptions) => {
        insist(isAbsolute(options?.defaultPath ?? ''), 'without a default path, a dialog opens in Downloads');
        const filePath = world.savesAs(options?.defaultPath ?? '');
        return { canceled: filePath === null, filePath: filePath ?? '' };
      },
      showOpenDialog: async () => ({
        canceled: !world.picksFolder,
        filePaths: world.picksFolder ? [world.picksFolder] : [],
      }),
      showMessageBox: async (_window: unknown, options?: Real.MessageBoxOptions) => {
        seen.messageBoxes.push(options?.message ?? '');
        return { response: world.pressesButton, checkboxChecked: false };
      },
    } satisfies Partial<Real.Dialog>);

    const openWindow = (options: Real.BrowserWindowConstructorOptions): object => {
      insist(this.#isReady, 'a window must wait for ready');
      const window = new WindowStandIn(this, options);
      this.windows.push(window);
      this.events.emit('web-contents-created', {}, window.contents);
      return window.api;
    };

    this.module = strict('electron', {
      app,
      protocol,
      dialog,
      ipcMain: this.ipc.ipcMain,
      session: late('session', { defaultSession }),
      screen: late('screen', {
        getPrimaryDisplay: () => display(world.screens[0]),
        getAllDisplays: () => world.screens.map(display),
      } satisfies Partial<Real.Screen>),
      shell: late('shell', {
        openPath: async (path) => (seen.openedPaths.push(path), world.openPathError),
      } satisfies Partial<Real.Shell>),
      Menu: late('Menu', {
        buildFromTemplate: (template) => ({ items: template, popup: () => {} }) as unknown as Real.Menu,
        setApplicationMenu: (menu) => void (seen.menu = menu?.items as never),
      } satisfies Partial<typeof Real.Menu>),
      BrowserWindow: function (options: Real.BrowserWindowConstructorOptions) {
        return openWindow(options);
      },
    });
  }

  fireReady(): void {
    this.#isReady = true;
    this.#ready.resolve();
  }

  isBlocked(url: string): boolean {
    let isBlocked = false;
    this.seen.requestFilter?.({ url }, ({ cancel = false }) => (isBlocked = cancel));
    return isBlocked;
  }

  /** What the page gets for an address of a registered scheme. */
  async request(url: string): Promise<Response> {
    const scheme = new URL(url).protocol.slice(0, -1);
    const privileges = this.seen.schemes?.find((known) => known.scheme === scheme)?.privileges;
    insist(privileges?.standard && privileges.secure, 'relative addresses and modules need a standard, secure scheme');
    const handler = this.#protocols.get(scheme);
    insist(handler && !this.isBlocked(url), `${url} must be let through to a handler`);
    return handler(new Request(url));
  }
}
