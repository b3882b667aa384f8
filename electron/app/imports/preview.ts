import type {
  ImportTarget,
  ListedMaterial,
  ListPreview,
  ListSource,
  MaterialChoice,
} from '../../../shared/api/imports.ts';
import type { Length } from '../../../shared/values/length.ts';
import { rowList, type ListKind, type Reading } from '../../../shared/part-lists/list-reading.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
import { startingKerf } from '../../../shared/bars/starting-kerf.ts';
import { looseMaterialKey } from '../../import/words/loose-material-key.ts';
import type { Context } from '../context.ts';
import { listMaterials } from '../inventory/materials.ts';
import { listStock } from '../inventory/stock-rows.ts';
import { readRememberedChoices, type RememberedChoices } from './remembered-choices.ts';
import { readInWorker } from './read-in-worker.ts';

export function kindOf(target: ImportTarget): ListKind {
  return target.kind === 'stock' ? 'stock' : 'parts';
}

export async function previewList(context: Context, source: ListSource): Promise<ListPreview> {
  const { content, target, defaultUnit, language, choices, edits } = source;
  const kind = kindOf(target);
  const memories = readRememberedChoices(context.db, kind);
  const remembered = new Map(memories.map((memory) => [memory.signature, memory.choices]));
  const stockKind = target.kind === 'stock' ? target.stockKind : undefined;
  const request = { kind, stockKind, defaultUnit, language, choices, edits, remembered };
  const reading = await readInWorker(context.resources, Buffer.from(content, 'base64'), request);

  const stock = listStock(context.db, {});
  const longestBars: Record<number, Length> = {};
  for (const { materialId, length } of stock) {
    longestBars[materialId] = Math.max(longestBars[materialId] ?? 0, length);
  }
  const memory = memories.find(({ signature }) => signature === reading.signature);
  const materials = listedMaterials(context, reading, target, memory);

  // An exported list that comes back would otherwise double the rack unnoticed.
  const onHand = new Set(
    stock.filter((row) => row.onHand > 0).map(({ materialId, length }) => `${materialId} ${length}`),
  );
  const chosen = materialChoices(materials, source);
  const onRack = reading.rows.filter((row) => row.stock && onHand.has(`${chosen.get(row.material)} ${row.length}`));
  if (onRack.length > 0) {
    reading.warnings.unshift({
      code: 'list.rows.onRack',
      values: rowList(onRack),
      leaveOut: onRack.map(({ id }) => id),
    });
  }
  return { ...reading, longestBars, materials };
}

/** By the name in the file: what the user has chosen, or else what is proposed. */
export function materialChoices(listed: ListedMaterial[], { materials }: ListSource): Map<string, MaterialChoice> {
  const choices = new Map(listed.map(({ name, proposal }) => [name, proposal]));
  for (const { name, choice } of materials) if (choices.has(name)) choices.set(name, choice);
  return choices;
}

function listedMaterials(
  { db }: Context,
  { rows, unit }: Reading,
  target: ImportTarget,
  memory?: RememberedChoices,
): ListedMaterial[] {
  const active = listMaterials(db).filter(({ archived }) => !archived);
  const kerf = startingKerf(active, unit);
  const ids = new Set(active.map(({ id }) => id));
  const matchedBefore = new Map(memory?.materials.filter(([, id]) => ids.has(id)));
  const byKey = new Map(active.map(({ id, name }) => [materialKey(name), id]));
  const byLooseKey = new Map(active.map(({ id, name }) => [looseMaterialKey(name), id]));
  const proposalFor = (name: string): MaterialChoice => {
    // What an earlier list left unnamed says nothing about this one.
    if (name === '')
      return (
        (target.kind === 'stock' && target.materialId) ||
        (active.length === 1 && rows.every(({ material }) => !material) ? active[0].id : null)
      );
    const key = materialKey(name);
    return (
      matchedBefore.get(key) ??
      byKey.get(key) ??
      byLooseKey.get(looseMaterialKey(name)) ?? { name, barLength: null, kerf }
    );
  };
  return [...Map.groupBy(rows, ({ material }) => material)].map(([name, own]) => ({
    name,
    pieces: own.reduce((sum, { quantity }) => sum + quantity, 0),
    longest: own.reduce((most, { length }) => Math.max(most, length), 0),
    proposal: proposalFor(name),
  }));
}
