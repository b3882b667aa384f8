// The choices made for a list, kept for the next one with the same headers.
import { z } from 'zod';
import type { Database } from '../../../db/database.ts';
import { readPreference, writePreference } from '../../../db/tables/preferences.ts';
import { listChoices } from '../../../shared/api/imports.ts';
import type { ListKind } from '../../../shared/part-lists/list-reading.ts';

const MAX_MEMORIES = 100;
const MAX_MATERIALS = 500;

const memory = z.object({
  signature: z.string(),
  choices: listChoices,
  /** The key of a name in the file, and the id of the material that it was matched to. */
  materials: z.array(z.tuple([z.string(), z.int()])),
});
export type RememberedChoices = z.infer<typeof memory>;

export function readRememberedChoices(db: Database, kind: ListKind): RememberedChoices[] {
  return readPreference(db, `lists.${kind}`, z.array(memory)) ?? [];
}

export function remember(db: Database, kind: ListKind, { signature, choices, materials }: RememberedChoices): void {
  const memories = readRememberedChoices(db, kind);
  const before = memories.find((known) => known.signature === signature);
  const { sheet, encoding, roles, unit, decimal } = { ...before?.choices, ...choices };
  const latest: RememberedChoices = {
    signature,
    // Lists without a header have nothing in common but the names of their materials.
    choices: signature ? { sheet, encoding, roles, unit, decimal } : {},
    materials: [...new Map([...(before?.materials ?? []), ...materials])].slice(-MAX_MATERIALS),
  };
  writePreference(
    db,
    `lists.${kind}`,
    [latest, ...memories.filter((known) => known !== before)].slice(0, MAX_MEMORIES),
  );
}
