import { LOCK_WAIT_MS, refuseUnlessOurs, whenReadable } from '../../../db/connection/open.ts';
import { guardWrites, type Database } from '../../../db/database.ts';
import { readDataId } from '../../../db/tables/counters.ts';
import { DATABASE_LOST, DATABASE_UNUSABLE } from '../../../shared/api/transport.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { explainError } from '../explain-error.ts';
import type { Log } from '../log.ts';
import type { Resources } from '../resources.ts';
import { BackupSchedule } from './backup-schedule.ts';
import { databaseIdentity, hasVanished, openMigrated, refuseLostDatabase } from './data-folder.ts';
import type { DataLocation } from './data-location.ts';

/** The open database, or the reason why there is none. */
export class DataStore {
  problem: Message | null = null;
  backupProblem: Message | null = null;
  /** As of the last call. A restore, by any program, changes it. */
  dataId: number | null = null;
  #location: DataLocation;
  #open: { db: Database; backups: BackupSchedule } | null = null;
  /** Outlives `#open`, since a backup may still be running. */
  #backups: BackupSchedule | null = null;
  /** Of the file at the last opening. Undefined asks for a new opening. */
  #identity: string | null | undefined;
  #wasOpen = false;
  #keepsDamage = false;
  #queue: Promise<unknown> = Promise.resolve();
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
    if (this.#open) return this.#open.db;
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
    return this.inTurn(async () => {
      await this.#backups?.pause();
      return work();
    });
  }

  /** As `alone`, but a backup may be running in the background. */
  inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }

  /** Waits for a backup in the background, and holds no other call up. */
  async backupsSettled(): Promise<void> {
    await this.#backups?.settled();
  }

  /** For data that has just taken the place of other data. */
  async backUpNow(): Promise<void> {
    this.#open?.backups.markChanged();
    await this.#open?.backups.run();
  }

  /**
   * Never throws: what goes wrong becomes the `problem`.
   * With `keepDamage`, a damaged record fails only the calls that read it.
   */
  async open({ evenIfEmpty = false, keepDamage = false } = {}): Promise<void> {
    await this.#backups?.pause();
    this.#release();
    this.#keepsDamage = keepDamage;
    try {
      if (!evenIfEmpty) refuseLostDatabase(this.folder, this.#wasOpen || Boolean(this.#location.mustExist));
      this.#use(await openMigrated(this.folder, this.#now, { keepDamage }));
      if (this.canChangeFolder) this.#location.expectFolder?.(this.folder);
    } catch (error) {
      this.giveUp(error);
    }
  }

  /** From the next start on, and the next `open`, the data is in `folder`. */
  async adopt(folder: string): Promise<void> {
    await this.#location.rememberFolder?.(folder);
    this.#location = { ...this.#location, dataFolder: folder, mustExist: true };
    this.#log.write(`data folder: ${folder}`);
  }

  /**
   * Before each call. The drive may have gone or come back, another program may hold the lock or may have moved,
   * replaced or upgraded the database, and a backup may be due.
   */
  ready(): Promise<void> {
    // Counted from here, so that calls wait for a lock side by side, and not one after the other.
    const deadline = performance.now() + LOCK_WAIT_MS;
    return this.inTurn(async () => {
      if (this.#identity !== databaseIdentity(this.folder)) await this.open({ keepDamage: this.#keepsDamage });
      if (!this.#open) return;
      const { db, backups } = this.#open;
      try {
        this.dataId = await whenReadable(db, deadline, () => (refuseUnlessOurs(db), readDataId(db)));
      } catch (error) {
        this.notice(error);
        if (this.#open) throw error;
        return;
      }
      await backups.runIfDue();
    });
  }

  /** What to tell the user. A drive that has gone shows itself in all sorts of errors. */
  explain(error: unknown): Message {
    const message = explainError(error);
    const mayBeOffline = /^(disk\.|data\.missing|data\.damaged|call\.failed)/.test(message.code);
    if (!mayBeOffline || !this.#wasOpen || !hasVanished(this.folder)) return message;
    return { code: 'data.offline', values: { folder: this.folder } };
  }

  /** Stops using a database that `error` shows to be unusable. */
  notice(error: unknown): void {
    const { code } = this.explain(error);
    if (!this.#open || (code === 'data.damaged' && this.#keepsDamage)) return;
    if (code === 'data.offline' || DATABASE_UNUSABLE.includes(code)) this.giveUp(error);
    // A drive that was away for a moment leaves the open file dead.
    else if (code === 'disk.unreachable') this.#identity = undefined;
  }

  giveUp(error: unknown): void {
    this.#release();
    this.problem = this.explain(error);
    const mayPass = ['data.locked', 'disk.unreachable'].includes(this.problem.code);
    this.#identity = mayPass ? undefined : databaseIdentity(this.folder);
    if (this.problem.code === 'data.offline') this.#location.expectFolder?.(this.folder);
    this.#log.write(`cannot use the database in ${this.folder}`, error);
  }

  close(): Promise<void> {
    return this.alone(async () => {
      if (this.#open && hasVanished(this.folder)) this.giveUp(new Refusal('data.missing'));
      await this.#open?.backups.finish();
      this.#release();
      this.#identity = databaseIdentity(this.folder);
    });
  }

  #use(db: Database): void {
    const onResult = (error: unknown): void => {
      this.backupProblem = error ? this.explain(error) : null;
      if (!error) return;
      this.#log.write('backup failed', error);
      // The check of a copy may be the first to find damage. Other failures do not stop the work.
      this.notice(error);
    };
    this.#backups = new BackupSchedule(db, {
      folder: this.folder,
      now: this.#now,
      resources: this.#resources,
      onResult,
    });
    this.#open = { db, backups: this.#backups };
    this.#identity = databaseIdentity(this.folder);
    this.#wasOpen = true;
    if (this.problem) this.#log.write('the database is open again');
    this.problem = null;
    this.dataId = readDataId(db);
    guardWrites(db, () => {
      refuseUnlessOurs(db);
      if (readDataId(db) !== this.dataId) throw new Refusal('data.replaced');
    });
  }

  #release(): void {
    this.#open?.db.close();
    this.#open = null;
    this.dataId = null;
  }
}
