import { parentPort, workerData } from 'node:worker_threads';
import { Refusal, succeed, type Outcome } from '../../../shared/failure.ts';
import type { ReadRequest } from '../../../shared/part-lists/list-reading.ts';
import { openFile } from '../../import/files/open-file.ts';
import { readList } from '../../import/read-list.ts';

const { bytes, request } = workerData as { bytes: Uint8Array; request: ReadRequest | null };

function asOutcome(error: unknown): Outcome<never> {
  if (error instanceof Refusal) return { ok: false, failure: error.failure };
  throw error;
}

const reading: Promise<unknown> = request ? readList(bytes, request) : openFile(bytes, {}).then(({ sheets }) => sheets);
void reading.then(succeed, asOutcome).then((outcome) => parentPort?.postMessage(outcome));
