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

/** Every file of the database, by name and content. */
export function databaseFiles(folder) {
  const digest = (name) =>
    createHash('sha1')
      .update(readFileSync(join(folder, name)))
      .digest('hex');
  return readdirSync(folder).flatMap((name) => (name.includes('.sqlite') ? `${name} ${digest(name)}` : []));
}
