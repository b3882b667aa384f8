// Copies and checks a large database while the app goes on. It answers with what went wrong, or null.
import { parentPort, workerData } from 'node:worker_threads';
import { copyDatabaseInSteps } from '../../../db/connection/backup.ts';
import { explainError } from '../explain-error.ts';

const { source, target } = workerData as { source: string; target: string };

void copyDatabaseInSteps(source, target)
  .then(() => null, explainError)
  .then((failure) => parentPort?.postMessage(failure));
