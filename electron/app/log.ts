import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { inspect } from 'node:util';

const MAX_BYTES = 1_000_000;
const LONGEST_ENTRY = 4000;

/** A local record for support: starts, backups and faults, and never the content of a call. */
export interface Log {
  write(event: string, cause?: unknown): void;
  read(): string;
}

export function openLog(file: string): Log {
  const earlier = `${file}.1`;
  return {
    write(event, cause) {
      const entry = cause === undefined ? event : `${event}: ${inspect(cause)}`;
      try {
        mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
        appendFileSync(file, `${new Date().toISOString()} ${entry.slice(0, LONGEST_ENTRY)}\n`);
        if (statSync(file).size > MAX_BYTES) renameSync(file, earlier);
      } catch {
        // A log that cannot be written must not stop the work.
      }
    },
    read: () => [earlier, file].map((path) => (existsSync(path) ? readFileSync(path, 'utf8') : '')).join(''),
  };
}
