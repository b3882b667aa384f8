import { parentPort, workerData } from 'node:worker_threads';
import { Refusal, succeed, type Outcome } from '../../../shared/failure.ts';
import type { Reading, ReadRequest } from '../../../shared/part-lists/list-reading.ts';
import { readList } from '../../import/read-list.ts';

const { bytes, request } = workerData as { bytes: Uint8Array; request: ReadRequest };

function asOutcome(error: unknown): Outcome<Reading> {
  if (error instanceof Refusal) return { ok: false, failure: error.failure };
  throw error;
}

void readList(bytes, request)
  .then(succeed, asOutcome)
  .then((outcome) => parentPort?.postMessage(outcome));
