import { Worker } from 'node:worker_threads';
import { Refusal, type Outcome } from '../../../shared/failure.ts';
import type { Reading, ReadRequest } from '../../../shared/part-lists/list-reading.ts';
import type { Worksheet } from '../../import/structure/table.ts';
import { errorCode } from '../explain-error.ts';
import type { Resources } from '../resources.ts';

// The reader refuses large files by itself. These two stop a file that trips up the workbook library.
const RESOURCE_LIMITS = { maxOldGenerationSizeMb: 160, maxYoungGenerationSizeMb: 24 };
/** In processor time, which a busy computer does not stretch. A sound file needs a fifth of it or less. */
const PATIENCE_SECONDS = { least: 1.5, perMegabyte: 60, most: 20 };

/** Reads in a thread of its own, so that the window answers meanwhile and outlives whatever the file does. */
export function readInWorker(resources: Resources, bytes: Uint8Array, request: ReadRequest): Promise<Reading> {
  return inListsWorker(resources, bytes, request);
}

/** The file's cells as text, without a guess at what they mean. */
export function worksheetsInWorker(resources: Resources, bytes: Uint8Array): Promise<Worksheet[]> {
  return inListsWorker(resources, bytes, null);
}

async function inListsWorker<Result>(
  resources: Resources,
  bytes: Uint8Array,
  request: ReadRequest | null,
): Promise<Result> {
  const worker = new Worker(resources.worker('lists'), {
    workerData: { bytes, request },
    resourceLimits: RESOURCE_LIMITS,
    // The workbook library prints its own doubts, which mean nothing to the user.
    stdout: true,
    stderr: true,
  });
  const { promise, resolve, reject } = Promise.withResolvers<Outcome<Result>>();
  const { least, perMegabyte, most } = PATIENCE_SECONDS;
  const patience = Math.min(least + (perMegabyte * bytes.length) / 1e6, most);
  const watch = setInterval(async () => {
    // A worker that has just ended has no usage to tell.
    const { user, system } = await worker.cpuUsage().catch(() => ({ user: 0, system: 0 }));
    if ((user + system) / 1e6 > patience) reject(new Refusal('list.damaged'));
  }, 200);
  worker.once('message', resolve);
  worker.once('error', (error) =>
    reject(errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? new Refusal('list.tooMuch') : error),
  );
  try {
    const outcome = await promise;
    if (!outcome.ok) throw new Refusal(outcome.failure.code, outcome.failure.values);
    return outcome.value;
  } finally {
    clearInterval(watch);
    void worker.terminate();
  }
}
