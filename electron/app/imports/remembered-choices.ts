// The choices made for a list, kept for the next one with the same headers.
import { z } from 'zod';
import type { Database } from '../../../db/database.ts';
import { findAddition } from '../../../db/tables/imports.ts';
import { readPreference, writePreference } from '../../../db/tables/preferences.ts';
import { listChoices } from '../../../shared/api/imports.ts';
import type { ListKind } from '../../../shared/part-lists/list-reading.ts';

const MAX_RECORDS = 300;
const MAX_MATERIALS = 500;

const record = z.object({
  signature: z.string(),
  choices: listChoices,
  /** The key of a name in the file, and the id of the material that it was matched to. */
  materials: z.array(z.tuple([z.string(), z.int()])),
  /** The import that they were made for. While it is undone, they do not count. */
  additionId: z.int().optional(),
});
export type RememberedChoices = z.infer<typeof record>;

/** The newest first. */
function readRecords(db: Database, kind: ListKind): RememberedChoices[] {
  return readPreference(db, `lists.${kind}`, z.array(record)) ?? [];
}

/** By the signature of the header. A later choice replaces an earlier one. */
export function readRememberedChoices(db: Database, kind: ListKind): Map<string, RememberedChoices> {
  const merged = new Map<string, RememberedChoices>();
  for (const { signature, choices, materials, additionId } of readRecords(db, kind).toReversed()) {
    if (additionId !== undefined && findAddition(db, additionId)?.undone) continue;
    const before = merged.get(signature);
    merged.set(signature, {
      signature,
      choices: { ...before?.choices, ...choices },
      materials: [...(before?.materials ?? []), ...materials],
    });
  }
  return merged;
}

export function remember(db: Database, kind: ListKind, made: RememberedChoices): void {
  const { sheet, encoding, roles, unit, decimal } = made.choices;
  // Lists without a header have nothing in common but the names of their materials.
  const choices = made.signature ? { sheet, encoding, roles, unit, decimal } : {};
  if (made.materials.length === 0 && !Object.values(choices).some(Boolean)) return;
  const latest = { ...made, choices, materials: made.materials.slice(-MAX_MATERIALS) };
  writePreference(db, `lists.${kind}`, [latest, ...readRecords(db, kind)].slice(0, MAX_RECORDS));
}
