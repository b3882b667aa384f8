import { appendFileSync, existsSync, readFileSync, renameSync, statSync } from 'node:fs';
import { inspect } from 'node:util';

const MAX_BYTES = 1_000_000;
const LONGEST_ENTRY = 4000;

/** A local record for support: starts, backups and faults, and never the content of a call. */
export interface Log {
  write(event: string, cause?: unknown): void;
  read(): string;
}

/** It may lie in a data folder whose drive is offline. So it makes no folder, and entries wait while `isAway`. */
export function openLog(file: string, isAway: () => boolean): Log {
  const earlier = `${file}.1`;
  let unwritten = '';
  return {
    write(event, cause) {
      const entry = cause === undefined ? event : `${event}: ${inspect(cause)}`;
      unwritten = `${unwritten}${new Date().toISOString()} ${entry.slice(0, LONGEST_ENTRY)}\n`.slice(-MAX_BYTES);
      if (isAway()) return;
      try {
        appendFileSync(file, unwritten);
        unwritten = '';
        if (statSync(file).size > MAX_BYTES) renameSync(file, earlier);
      } catch {
        // A log that cannot be written must not stop the work.
      }
    },
    read: () =>
      [earlier, file].map((path) => (existsSync(path) ? readFileSync(path, 'utf8') : '')).join('') + unwritten,
  };
}
