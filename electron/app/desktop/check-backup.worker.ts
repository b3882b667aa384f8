import { workerData } from 'node:worker_threads';
import { checkDatabaseFile } from '../../../db/backup.ts';

checkDatabaseFile(workerData as string);
