import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { LANGUAGES } from '../../../shared/messages/language.ts';
import { writeWholeFile } from '../../app/files.ts';

const remembered = z
  .object({
    bounds: z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() }),
    maximized: z.boolean(),
    saveFolder: z.string(),
    language: z.enum(LANGUAGES),
  })
  .partial();
export type Remembered = z.infer<typeof remembered>;

/** What belongs to this computer, and so not into a database that may be shared. Losing it does no harm. */
export interface LocalState {
  readonly values: Remembered;
  keep(changes: Remembered): Promise<void>;
}

export function openLocalState(file: string): LocalState {
  const values = recall(file);
  let writing = Promise.resolve();
  return {
    values,
    keep(changes) {
      Object.assign(values, changes);
      return (writing = writing.then(() => writeWholeFile(file, JSON.stringify(values))).catch(() => {}));
    },
  };
}

function recall(file: string): Remembered {
  try {
    return remembered.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return {};
  }
}
