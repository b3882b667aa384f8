import Sqlite from 'better-sqlite3';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const databaseIn = (folder) => join(folder, 'kroj.sqlite');

export function alter(file, sql) {
  new Sqlite(file).exec(sql).close();
}

/** Leaves the header, and overwrites pages in the middle. */
export function damage(file) {
  writeFileSync(file, readFileSync(file).fill(0xa5, 8192, 24_576));
}

/** Makes a database large with rows that mean nothing. */
export function pad(file, megabytes) {
  const counted = `WITH RECURSIVE counted (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM counted LIMIT ${megabytes * 10})`;
  alter(
    file,
    `${counted} INSERT INTO preferences SELECT 'padding ' || n, json_quote(hex(zeroblob(50000))) FROM counted`,
  );
}

/** Fills the sectors that lie wholly inside a stored run of `letter`, and leaves SQLite's structure as it is. */
export function spoilSectorOf(file, letter, fill = 0) {
  const [bytes, sector] = [readFileSync(file), Buffer.alloc(512, letter)];
  let spoiled = 0;
  for (let at = 0; at < bytes.length; at += 512) {
    if (!sector.equals(bytes.subarray(at, at + 512))) continue;
    bytes.fill(fill, at, at + 512);
    spoiled++;
  }
  if (spoiled === 0) throw new Error(`No sector holds only ${letter}`);
  writeFileSync(file, bytes);
}

/** Every file of the database, by name and content. */
export function databaseFiles(folder) {
  const digest = (name) =>
    createHash('sha1')
      .update(readFileSync(join(folder, name)))
      .digest('hex');
  return readdirSync(folder).flatMap((name) => (name.includes('.sqlite') ? `${name} ${digest(name)}` : []));
}
