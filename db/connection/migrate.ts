import { Refusal } from '../../shared/failure.ts';
import { APPLICATION_ID, inTransaction, type Database } from '../database.ts';
import { migrations } from '../migrations/index.ts';

export const LATEST_VERSION = migrations.length;

export function schemaVersion(db: Database): number {
  return db.pragma('user_version', { simple: true }) as number;
}

/** Takes every missing step in one transaction, so a crash leaves the old version whole. */
export function migrate(db: Database, steps = migrations): void {
  if (schemaVersion(db) >= steps.length) return;
  // Rebuilding a table needs foreign keys off, and the pragma does nothing inside a transaction.
  db.pragma('foreign_keys = OFF');
  try {
    inTransaction(db, () => {
      // Another program may have migrated while this one waited for the lock.
      const version = schemaVersion(db);
      if (version >= steps.length) return;
      for (const step of steps.slice(version)) step(db);
      if (hasBrokenReference(db)) throw new Refusal('data.damaged');
      db.pragma(`application_id = ${APPLICATION_ID}`);
      db.pragma(`user_version = ${steps.length}`);
    });
  } finally {
    db.pragma('foreign_keys = ON');
  }
}

export function hasBrokenReference(db: Database): boolean {
  return db.prepare('PRAGMA foreign_key_check').get() !== undefined;
}
