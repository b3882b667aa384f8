import type {
  ImportTarget,
  ListedMaterial,
  ListPreview,
  ListSource,
  MaterialChoice,
} from '../../../shared/api/part-lists.ts';
import type { Length } from '../../../shared/length.ts';
import { rowList, type ListKind, type Reading } from '../../../shared/list-reading.ts';
import { materialKey } from '../../../shared/material-key.ts';
import { startingKerf } from '../../../shared/starting-kerf.ts';
import type { Context } from '../context.ts';
import { listMaterials } from '../stock/materials.ts';
import { listStock } from '../stock/stock-rows.ts';
import { readMemories, type Memory } from './memory.ts';
import { readInWorker } from './read-in-worker.ts';

export function kindOf(target: ImportTarget): ListKind {
  return target.kind === 'stock' ? 'stock' : 'parts';
}

export async function previewList(context: Context, source: ListSource): Promise<ListPreview> {
  const { content, target, defaultUnit, language, choices, edits } = source;
  const kind = kindOf(target);
  const memories = readMemories(context.db, kind);
  const remembered = new Map(memories.map((memory) => [memory.signature, memory.choices]));
  const request = { kind, defaultUnit, language, choices, edits, remembered };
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
  const proposals = new Map(materials.map(({ name, proposal }) => [name, proposal]));
  const onRack = reading.rows.filter((row) => row.stock && onHand.has(`${proposals.get(row.material)} ${row.length}`));
  if (onRack.length > 0) reading.warnings.unshift({ code: 'list.rows.onRack', values: rowList(onRack) });
  return { ...reading, longestBars, materials, onRack: onRack.map(({ id }) => id) };
}

function listedMaterials(
  { db }: Context,
  { rows, unit }: Reading,
  target: ImportTarget,
  memory?: Memory,
): ListedMaterial[] {
  const active = listMaterials(db).filter(({ archived }) => !archived);
  const kerf = startingKerf(active, unit);
  const ids = new Set(active.map(({ id }) => id));
  const matchedBefore = new Map(memory?.materials.filter(([, id]) => ids.has(id)));
  const byKey = new Map(active.map(({ id, name }) => [materialKey(name), id]));
  const byLooseKey = new Map(active.map(({ id, name }) => [looseKey(name), id]));
  const proposalFor = (name: string): MaterialChoice => {
    // What an earlier list left unnamed says nothing about this one.
    if (name === '')
      return (
        (target.kind === 'stock' && target.materialId) ||
        (active.length === 1 && rows.every(({ material }) => !material) ? active[0].id : null)
      );
    const key = materialKey(name);
    return (
      matchedBefore.get(key) ?? byKey.get(key) ?? byLooseKey.get(looseKey(name)) ?? { name, barLength: null, kerf }
    );
  };
  return [...Map.groupBy(rows, ({ material }) => material)].map(([name, own]) => ({
    name,
    pieces: own.reduce((sum, { quantity }) => sum + quantity, 0),
    longest: own.reduce((most, { length }) => Math.max(most, length), 0),
    proposal: proposalFor(name),
  }));
}

/** `Tube 20*60*1,5 mm` is `Tube 20x60x1.5`, and `Oak 60×20` is `Oak 20x60`. */
function looseKey(name: string): string {
  return materialKey(name)
    .replace(/(?<=\d)\*(?=\d)/g, 'x')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/(?<=\d)mm$/, '')
    .replace(/(?<![\d.x/])([\d.]+)x([\d.]+)$/, (_, a: string, b: string) => [a, b].sort().join('x'));
}
