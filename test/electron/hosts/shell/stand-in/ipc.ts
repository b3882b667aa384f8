import type { ContextBridge, IpcMain, IpcRenderer } from 'electron';
import { runInNewContext } from 'node:vm';
import type { ShellBridge } from '../../../../../shared/api/transport.ts';
import { insist, strict } from './strict.ts';

type Listener = (event: never, ...args: unknown[]) => unknown;
export type Frame = { url: string; parent: object | null } | null;

/** Both ends of IPC. Everything that crosses is cloned, a turn later, and needs a listener at the other end. */
export class Ipc {
  readonly handlers = new Map<string, Listener>();
  readonly inMain = new Map<string, Listener>();
  readonly inPage = new Map<string, Listener>();
  senderFrame: Frame = null;

  readonly ipcMain = strict('ipcMain', {
    handle: (channel, listener) => {
      insist(!this.handlers.has(channel), `${channel} may have one handler only`);
      this.handlers.set(channel, listener);
    },
    on: (channel, listener) => this.inMain.set(channel, listener) as never,
  } satisfies Partial<IpcMain>);

  readonly ipcRenderer = strict('ipcRenderer', {
    invoke: (channel, ...args) => this.#deliver(this.handlers, channel, args),
    send: (channel, ...args) => void this.#deliver(this.inMain, channel, args),
    on: (channel, listener) => this.inPage.set(channel, listener) as never,
  } satisfies Partial<IpcRenderer>);

  sendToPage(channel: string, args: unknown[]): void {
    void this.#deliver(this.inPage, channel, args);
  }

  /** Runs a preload as the sandbox does: as one script, with no Node, and `electron` alone to require. */
  runPreload(source: string): ShellBridge {
    const exposed: Record<string, ShellBridge> = {};
    const contextBridge = {
      exposeInMainWorld: (name, api) => void (exposed[name] = api),
    } satisfies Partial<ContextBridge>;
    const require = (name: string): object => {
      insist(name === 'electron', `a sandboxed preload cannot require ${name}`);
      return strict('electron', { contextBridge, ipcRenderer: this.ipcRenderer });
    };
    runInNewContext(source, { require });
    return exposed.kroj;
  }

  async #deliver(listeners: Map<string, Listener>, channel: string, args: unknown[]): Promise<unknown> {
    const [event, cloned] = [{ senderFrame: this.senderFrame }, structuredClone(args)];
    await new Promise(setImmediate);
    const listener = listeners.get(channel);
    insist(listener, `${channel} needs a listener`);
    return structuredClone(await listener(event as never, ...cloned));
  }
}
