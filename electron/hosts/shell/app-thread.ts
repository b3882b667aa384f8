// The app runs in a thread of its own, since SQLite blocks while it waits for a lock or a drive, and whatever blocks
// Electron's main thread freezes the window. This is the main thread's end; app.worker.ts is the other.
import { createBirpc } from 'birpc';
import { once } from 'node:events';
import { inspect } from 'node:util';
import { Worker } from 'node:worker_threads';
import { succeed, type Outcome } from '../../../shared/failure.ts';
import type { Host, OutputFile } from '../../app/context.ts';
import { explainError } from '../../app/explain-error.ts';
import type { Log } from '../../app/log.ts';
import type { Resources } from '../../app/resources.ts';

export interface AppThreadOptions {
  /** The value of `--data`. */
  dataOption: string | undefined;
  ownFolder: string;
}

/** What the main thread may ask of the app. */
export interface AppFunctions {
  answer(name: string, request: string): Promise<Outcome<unknown>>;
  writeLog(entry: string): Promise<void>;
  close(): Promise<void>;
}

/** What the app may ask of the main thread. A thrown refusal would lose its code on the way, so it travels as a value. */
export interface HostFunctions {
  saveFile(file: OutputFile): Promise<Outcome<boolean>>;
  openPdf(file: OutputFile): Promise<Outcome<void>>;
  pickFolder(startIn: string): Promise<Outcome<string | null>>;
  showFolder(folder: string): Promise<Outcome<void>>;
}

export interface AppThread extends Pick<AppFunctions, 'answer' | 'close'> {
  /** The thread starts before there is a window to show dialogs on. */
  setHost(host: Required<Host>): void;
  log: Pick<Log, 'write'>;
  /** Rejects if the thread fails. */
  ended: Promise<unknown>;
}

export function startAppThread(resources: Resources, options: AppThreadOptions): AppThread {
  const worker = new Worker(resources.worker('app'), { workerData: options });
  const ended = once(worker, 'exit');
  // The caller may listen only later.
  const over = ended.catch(() => {});
  const host = Promise.withResolvers<Required<Host>>();
  const ask = <Value>(use: (host: Required<Host>) => Promise<Value>): Promise<Outcome<Value>> =>
    host.promise.then(use).then(succeed, (error) => ({ ok: false, failure: explainError(error) }));

  const app = createBirpc<AppFunctions, HostFunctions>(
    {
      saveFile: (file) => ask(({ saveFile }) => saveFile(file)),
      openPdf: (file) => ask(({ openPdf }) => openPdf(file)),
      pickFolder: (startIn) => ask(({ folders }) => folders.pick(startIn)),
      showFolder: (folder) => ask(({ folders }) => folders.show(folder)),
    },
    { post: (message) => worker.postMessage(message), on: (listener) => worker.on('message', listener), timeout: -1 },
  );

  return {
    answer: (name, request) => app.answer(name, request),
    setHost: host.resolve,
    log: { write: (event, cause) => void app.writeLog(cause === undefined ? event : `${event}: ${inspect(cause)}`) },
    ended,
    async close() {
      await Promise.race([app.close().catch(() => {}), over]);
      await worker.terminate();
    },
  };
}
