import { workerData } from 'node:worker_threads';
import { checkDatabaseFile } from '../../../db/connection/backup.ts';

checkDatabaseFile(workerData as string);
