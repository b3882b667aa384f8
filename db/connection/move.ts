import { MOVED_AWAY_ID, type Database } from '../database.ts';
import { openDatabase } from './open.ts';

/**
 * Keeps every program from writing to `db` while `takeAway` copies it, and from using it ever after.
 * An edit made there later would be lost to those who have followed the move.
 */
export async function retireAfter(db: Database, takeAway: () => Promise<void>): Promise<void> {
  // A connection that holds the write lock cannot be the source of a backup, hence a second one.
  const guard = openDatabase(db.name);
  try {
    guard.exec('BEGIN IMMEDIATE');
    guard.pragma(`application_id = ${MOVED_AWAY_ID}`);
    await takeAway();
    guard.exec('COMMIT');
  } finally {
    guard.close();
  }
}
