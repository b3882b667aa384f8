// The data folder, its backups, and what support needs. No call takes a path: folders come from the host's own dialog.
import { z } from 'zod';
import type { Message } from '../messages/translate.ts';
import { call } from './call.ts';
import { name, nothing, position } from './fields.ts';
import { UPLOAD_PIECE_BYTES } from './transport.ts';

export const BACKUP_REASONS = ['daily', 'before-update', 'before-restore'] as const;
export type BackupReason = (typeof BACKUP_REASONS)[number];

export interface Backup {
  name: string;
  reason: BackupReason;
  /** Local time, as 2026-12-21T14:30:05. */
  madeAt: string;
  bytes: number;
}

export interface DataStatus {
  folder: string;
  /** Whether `data/move` and `data/useFolder` work in this window. */
  canChangeFolder: boolean;
  canShowFolder: boolean;
  /** Changes when a restore replaces the data. Null while there is a problem. */
  dataId: number | null;
  /** Why the database cannot be used. While there is one, every call that needs it is refused with it. */
  problem: Message | null;
  /** Where the database is damaged or missing: `data/startEmpty` and restoring work, and this is what to offer. */
  rescue: { newestGood: Backup | null } | null;
  /** Why the last automatic backup failed. */
  backupProblem: Message | null;
}

const LARGEST_BACKUP_BYTES = 2 ** 31;

export const storageCalls = {
  /** Tries again to open a database that could not be used. */
  'data/status': call(nothing).returns<DataStatus>(),
  /** Does nothing, so a late answer means that Kroj is waiting for its data. */
  'data/ping': call(nothing).returns<null>(),
  'data/showFolder': call(nothing).returns<null>(),
  /** Takes the data to a folder that the user picks; false if they decline. */
  'data/move': call(nothing).returns<boolean>(),
  /** Changes over to the data that a folder already holds; false if the user declines. */
  'data/useFolder': call(nothing).returns<boolean>(),
  /** Sets a damaged database aside, and begins a new one. */
  'data/startEmpty': call(nothing).returns<null>(),
  /** Goes on, until Kroj closes, with a database whose damage lies inside single records. */
  'data/keepDamaged': call(nothing).returns<null>(),

  /** The automatic backups, the last one made first. */
  'backup/list': call(nothing).returns<Backup[]>(),
  /** Lets the user keep a backup as a file; false if they decline. */
  'backup/save': call(nothing).returns<boolean>(),
  /** Sends a backup file in pieces, in order. `upload` is made by the page. */
  'backup/upload': call(
    z.strictObject({
      upload: z.uuid(),
      offset: position.max(LARGEST_BACKUP_BYTES),
      bytes: z
        .string()
        .max((UPLOAD_PIECE_BYTES / 3) * 4)
        .regex(/^[\w+/]*={0,2}$/),
    }),
  ).returns<null>(),
  /** Checks the backup, keeps a safety copy of the present data, and replaces it. */
  'backup/restore': call(z.union([z.strictObject({ name }), z.strictObject({ upload: z.uuid() })])).returns<null>(),

  /** Lets the user keep the log as a file; false if they decline. */
  'log/save': call(nothing).returns<boolean>(),
};
