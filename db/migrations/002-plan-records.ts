import { crc32 } from 'node:zlib';
import type { Database } from '../database.ts';

/** A plan gets one state in place of three flags, and its snapshot a version and a checksum. */
export function recordPlans(db: Database): void {
  db.function('crc32', (text: string) => crc32(text));
  db.exec(`
    ALTER TABLE plans ADD COLUMN state TEXT NOT NULL DEFAULT 'open'
      CHECK (state IN ('open', 'finished', 'replaced', 'withdrawn'));
    ALTER TABLE plans ADD COLUMN leavesUncut INTEGER NOT NULL DEFAULT 0;
    UPDATE plans SET
      state = CASE WHEN withdrawn THEN 'withdrawn' WHEN replaced THEN 'replaced' WHEN finished THEN 'finished' ELSE 'open' END,
      leavesUncut = EXISTS (
        SELECT 1 FROM planSheets, json_each(iif(json_valid(links), links, '[]'))
        WHERE planId = plans.id AND value ->> 'shortage' NOTNULL
      );
    ALTER TABLE plans DROP COLUMN withdrawn;
    ALTER TABLE plans DROP COLUMN replaced;
    ALTER TABLE plans DROP COLUMN finished;

    ALTER TABLE planSheets RENAME TO planSnapshots;
    ALTER TABLE planSnapshots RENAME COLUMN sheet TO snapshot;
    ALTER TABLE planSnapshots ADD COLUMN checksum INTEGER NOT NULL DEFAULT 0;
    -- A damaged one gets no checksum, and so is still known as damaged.
    UPDATE planSnapshots SET (snapshot, checksum) = (
      SELECT whole, crc32(whole) FROM (SELECT json_set(snapshot, '$.version', 1, '$.links', json(links)) AS whole)
    ) WHERE json_valid(snapshot) AND json_valid(links);
    ALTER TABLE planSnapshots DROP COLUMN links;

    ALTER TABLE claims RENAME TO reservations;

    -- The search texts held the names of materials, which are now looked up apart.
    INSERT INTO counters SELECT 'rebuild', 1 FROM orders LIMIT 1;
  `);
}
