import type { Database } from '../../db/database.ts';
import type { Log } from './log.ts';
import type { Resources } from './resources.ts';
import type { DataStore } from './storage/data-store.ts';
import type { SolverPool } from './workers/solver-pool.ts';

export interface OutputFile {
  /** A suggestion, already safe as a file name. */
  name: string;
  bytes: Uint8Array;
}

/** The few abilities in which the two windows differ. */
export interface Host {
  /** Lets the user keep a file; false if they decline. */
  saveFile(file: OutputFile): Promise<boolean>;
  /** Shows a PDF in the system's viewer, for printing. */
  openPdf(file: OutputFile): Promise<void>;
  /** A browser has no way to these. */
  folders?: {
    /** Null if the user declines. */
    pick(startIn: string): Promise<string | null>;
    show(folder: string): Promise<void>;
  };
}

/** What every use case is given. */
export interface Context {
  /** Read it anew in each call: a restore or a move of the data folder replaces it. */
  readonly db: Database;
  readonly data: DataStore;
  readonly log: Log;
  readonly solver: SolverPool;
  readonly host: Host;
  readonly resources: Resources;
  now(): Date;
}
