// The desktop program's app, off the window's thread. app-thread.ts is the other end.
import { createBirpc } from 'birpc';
import { parentPort, workerData } from 'node:worker_threads';
import { Refusal, type Outcome } from '../../../shared/failure.ts';
import type { Host } from '../../app/context.ts';
import { openApp } from '../../app/open-app.ts';
import { findDataLocation } from '../../app/storage/data-location.ts';
import { answerRequest } from '../answer-request.ts';
import { builtResources } from '../built-files.ts';
import type { AppFunctions, AppThreadOptions, HostFunctions } from './app-thread.ts';

function valueOf<Value>(outcome: Outcome<Value>): Value {
  if (outcome.ok) return outcome.value;
  throw new Refusal(outcome.failure.code, outcome.failure.values);
}

const host: Host = {
  saveFile: (file) => shell.saveFile(file).then(valueOf),
  openPdf: (file) => shell.openPdf(file).then(valueOf),
  folders: {
    pick: (startIn) => shell.pickFolder(startIn).then(valueOf),
    show: (folder) => shell.showFolder(folder).then(valueOf),
  },
};

const { dataOption, ownFolder } = workerData as AppThreadOptions;
const opening = openApp({ ...findDataLocation(dataOption, ownFolder), host, resources: builtResources });

const shell = createBirpc<HostFunctions, AppFunctions>(
  {
    answer: async (name, request) => answerRequest(await opening, name, request),
    writeLog: async (entry) => (await opening).context.log.write(entry),
    close: async () => (await opening).close(),
  },
  {
    post: (message) => parentPort?.postMessage(message),
    on: (listener) => parentPort?.on('message', listener),
    timeout: -1,
  },
);

void opening.then(({ context: { log } }) => {
  // A stray error must not end the thread, and with it the window. No transaction outlives its call.
  process.on('uncaughtException', (error) => log.write('uncaught', error));
  process.on('unhandledRejection', (error) => log.write('unhandled', error));
});
