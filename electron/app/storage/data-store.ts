import { changesMade, type FileCheck } from '../../../db/connection/backup.ts';
import type { Database } from '../../../db/database.ts';
import { refuseUnlessOurs } from '../../../db/connection/open.ts';
import { DATABASE_LOST, DATABASE_UNUSABLE } from '../../../shared/api/transport.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import type { DataLocation } from './data-location.ts';
import { explainError } from '../explain-error.ts';
import type { Log } from '../log.ts';
import { localDay } from '../records/local-day.ts';
import type { Resources } from '../resources.ts';
import { backUp, checkAside, listBackups } from './backups.ts';
import { openMigrated, refuseLostDatabase } from './data-folder.ts';

const HOUR_MS = 3_600_000;

/** The open database or the reason why there is none, and its automatic backups. */
export class DataStore {
  problem: Message | null = null;
  backupProblem: Message | null = null;
  #location: DataLocation;
  #db: Database | null = null;
  #queue: Promise<unknown> = Promise.resolve();
  #backingUp = Promise.resolve();
  #lastBackup = { at: new Date(0), changes: 0 };
  readonly #log: Log;
  readonly #now: () => Date;
  readonly #resources: Resources;

  constructor(location: DataLocation, log: Log, now: () => Date, resources: Resources) {
    this.#location = location;
    this.#log = log;
    this.#now = now;
    this.#resources = resources;
  }

  get db(): Database {
    if (this.#db) return this.#db;
    const { code, values } = this.problem ?? { code: 'data.locked' };
    throw new Refusal(code, values);
  }

  get folder(): string {
    return this.#location.dataFolder;
  }

  get canChangeFolder(): boolean {
    return this.#location.rememberFolder !== undefined;
  }

  /** Damaged or missing: only then may something else take its place unsaved. */
  get isLost(): boolean {
    return this.problem !== null && DATABASE_LOST.includes(this.problem.code);
  }

  /** Runs work on the files with no other such work beside it. Calls that come meanwhile wait in `ready`. */
  alone<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.inTurn(() => this.#backingUp.then(work));
  }

  /** As `alone`, but a backup that is already copied may still be under its check. */
  inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }

  /** Never throws: what goes wrong becomes the `problem`. */
  async open({ evenIfEmpty = false } = {}): Promise<void> {
    this.release();
    try {
      if (!evenIfEmpty) refuseLostDatabase(this.folder, this.#location.mustExist ?? false);
      this.#db = await openMigrated(this.folder, this.#now());
      this.problem = null;
      const last = listBackups(this.folder).find(({ reason }) => reason === 'daily');
      this.#lastBackup = { at: new Date(last?.madeAt ?? 0), changes: changesMade(this.#db) };
    } catch (error) {
      this.#giveUp(error);
    }
  }

  release(): void {
    this.#db?.close();
    this.#db = null;
  }

  /** From the next start on, and the next `open`, the data is in `folder`. */
  async adopt(folder: string): Promise<void> {
    await this.#location.rememberFolder?.(folder);
    this.#location = { ...this.#location, dataFolder: folder, mustExist: true };
    this.#log.write(`data folder: ${folder}`);
  }

  /** Before each call: another program may have moved or upgraded the database, and a backup may be due. */
  ready(): Promise<void> {
    return this.inTurn(async () => {
      if (!this.#db) return;
      try {
        refuseUnlessOurs(this.#db);
      } catch (error) {
        if (!this.notice(error)) throw error;
        return;
      }
      const [last, now] = [this.#lastBackup.at, this.#now()];
      const isNewDay = localDay(last) !== localDay(now);
      const isDue = isNewDay || (now.getTime() - last.getTime() >= HOUR_MS && this.#hasChanges());
      if (!isDue) return;
      await new Promise<void>((goOn) => {
        this.#backingUp = this.#backingUp.then(() => this.#backUpDaily(checkAside(this.#resources, goOn))).then(goOn);
      });
    });
  }

  /** Stops using a database that `error` shows to be unusable, and tells whether it did. */
  notice(error: unknown): boolean {
    const isUnusable = DATABASE_UNUSABLE.includes(explainError(error).code);
    if (isUnusable) this.#giveUp(error);
    return isUnusable;
  }

  close(): Promise<void> {
    return this.alone(async () => {
      if (this.#hasChanges()) await this.#backUpDaily();
      this.release();
    });
  }

  #hasChanges(): boolean {
    return this.#db !== null && changesMade(this.#db) !== this.#lastBackup.changes;
  }

  // A failed backup does not stop the work. The page tells of it, and it is tried again in an hour.
  async #backUpDaily(check?: FileCheck): Promise<void> {
    const at = this.#now();
    try {
      this.#lastBackup = { at, changes: changesMade(this.db) };
      await backUp(this.db, this.folder, 'daily', at, check);
      this.backupProblem = null;
    } catch (error) {
      this.#lastBackup = { at, changes: -1 };
      this.backupProblem = explainError(error);
      this.#log.write('backup failed', error);
    }
  }

  #giveUp(error: unknown): void {
    this.release();
    this.problem = explainError(error);
    this.#log.write(`cannot use the database in ${this.folder}`, error);
  }
}
