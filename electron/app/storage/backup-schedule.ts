import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { changesMade, copyDatabase } from '../../../db/connection/backup.ts';
import { isLargeDatabase, refuseIfBroken } from '../../../db/connection/open.ts';
import type { Database } from '../../../db/database.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { explainError } from '../explain-error.ts';
import { localDay } from '../records/local-day.ts';
import type { Resources } from '../resources.ts';
import { backUp, listBackups } from './backups.ts';

const HOUR_MS = 3_600_000;
/** The first screen is drawn before a large backup competes for the disk. */
const HEAD_START_MS = 2000;

export interface BackupScheduleOptions {
  folder: string;
  now: () => Date;
  resources: Resources;
  /** Hears of each backup's end: with what was thrown, or null. */
  onResult: (error: unknown) => void;
}

/** The automatic backups of one open database. Those of a large one are made in the background. */
export class BackupSchedule {
  readonly #db: Database;
  readonly #options: BackupScheduleOptions;
  #last: { at: Date; changes: number };
  /** A large database was opened without a check, which its first backup makes up for. */
  #isUnchecked: boolean;
  #running: { done: Promise<void>; callOff: AbortController } | null = null;

  constructor(db: Database, options: BackupScheduleOptions) {
    this.#db = db;
    this.#options = options;
    const last = listBackups(options.folder).find(({ reason }) => reason === 'daily');
    this.#last = { at: new Date(last?.madeAt ?? 0), changes: changesMade(db) };
    this.#isUnchecked = isLargeDatabase(db);
  }

  async runIfDue(): Promise<void> {
    if (!this.#running && this.#isDue()) await this.run();
  }

  /** Waits for the backup of a small database, and only begins that of a large one. */
  async run(): Promise<void> {
    if (!isLargeDatabase(this.#db)) return this.#backUp();
    const callOff = new AbortController();
    const done = sleep(HEAD_START_MS, null, { signal: callOff.signal })
      .then(() => this.#backUp())
      .catch(() => {})
      .finally(() => (this.#running = null));
    this.#running = { done, callOff };
  }

  /** Waits for a backup in the background. */
  async settled(): Promise<void> {
    await this.#running?.done;
  }

  /** As `settled`, but one that has not begun is left for later. */
  pause(): Promise<void> {
    this.#running?.callOff.abort();
    return this.settled();
  }

  /** The last backup, at closing. */
  async finish(): Promise<void> {
    await this.pause();
    if (this.#db.open && this.#hasChanges()) await this.#backUp();
  }

  /** Counts the data as changed, though this connection has not written it. */
  markChanged(): void {
    this.#last = { ...this.#last, changes: -1 };
  }

  #isDue(): boolean {
    const [last, now] = [this.#last.at, this.#options.now()];
    if (this.#isUnchecked || localDay(last) !== localDay(now)) return true;
    // After the clock was set back, nobody knows how long it has been.
    return (now < last || now.getTime() - last.getTime() >= HOUR_MS) && this.#hasChanges();
  }

  #hasChanges(): boolean {
    return changesMade(this.#db) !== this.#last.changes;
  }

  // A failed backup is tried again in an hour.
  async #backUp(): Promise<void> {
    const { folder, now, onResult } = this.#options;
    const wasUnchecked = this.#isUnchecked;
    this.#isUnchecked = false;
    this.#last = { at: now(), changes: changesMade(this.#db) };
    try {
      await backUp(folder, 'daily', this.#last.at, (file) => this.#copy(file)).catch((error) => {
        // A full disk, say, must not keep the check from being made.
        if (wasUnchecked && this.#db.open && explainError(error).code !== 'data.damaged') refuseIfBroken(this.#db);
        throw error;
      });
      onResult(null);
    } catch (error) {
      this.markChanged();
      onResult(error);
    }
  }

  async #copy(target: string): Promise<void> {
    if (!isLargeDatabase(this.#db)) return copyDatabase(this.#db, target);
    const workerData = { source: this.#db.name, target };
    const worker = new Worker(this.#options.resources.worker('backup'), { workerData });
    const [failure] = (await once(worker, 'message')) as [Message | null];
    if (failure) throw new Refusal(failure.code, failure.values);
  }
}
