import Module, { createRequire } from 'node:module';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ElectronStandIn } from './electron.ts';

const require = createRequire(import.meta.url);
const loader = Module as unknown as { _load(request: string, ...rest: unknown[]): unknown };
const PROCESS_EVENTS = ['uncaughtExceptionMonitor', 'unhandledRejection'];

export async function until(isSo: () => unknown): Promise<void> {
  for (const deadline = Date.now() + 30_000; !isSo(); await sleep(5)) {
    if (Date.now() > deadline) throw new Error(`It never came to this: ${isSo}`);
  }
}

/** Starts the built app in `appFolder` as Electron would, with `home` for the user's folders. Ready comes late. */
export async function launchShell(appFolder: string, home: string, world: Partial<ElectronStandIn['world']> = {}) {
  const electron = new ElectronStandIn(home);
  Object.assign(electron.world, world);
  const main = join(appFolder, JSON.parse(readFileSync(join(appFolder, 'package.json'), 'utf8')).main);
  for (const file of Object.keys(require.cache))
    if (file.startsWith(dirname(main))) Reflect.deleteProperty(require.cache, file);

  // The real package must never load: that starts the download of its binary.
  const load = loader._load;
  loader._load = (request, ...rest) => (request === 'electron' ? electron.module : load.call(Module, request, ...rest));
  const emitter: NodeJS.EventEmitter = process;
  const listeners = PROCESS_EVENTS.flatMap((name) => emitter.listeners(name));
  try {
    require(main);
    await sleep(50);
    electron.fireReady();
    await until(() => electron.windows[0]?.state.shown || electron.seen.exitStatus !== null);
  } finally {
    loader._load = load;
    for (const name of PROCESS_EVENTS) {
      for (const added of emitter.listeners(name)) if (!listeners.includes(added)) emitter.off(name, added as never);
    }
  }

  const [window] = electron.windows;
  const attempt = async (name: string, input: unknown = {}) => window.bridge!.call(name, JSON.stringify({ input }));
  return {
    electron,
    window,
    attempt,
    async call(name: string, input?: unknown) {
      const outcome = await attempt(name, input);
      if (!outcome.ok) throw new Error(`${name}: ${JSON.stringify(outcome.failure)}`);
      return outcome.value;
    },
    async quit() {
      if (!window) return;
      if (!window.state.destroyed) window.api.destroy();
      await until(() => electron.seen.exitStatus !== null);
    },
  };
}
