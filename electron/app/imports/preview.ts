import type {
  ImportTarget,
  ListedMaterial,
  ListPreview,
  ListSource,
  MaterialChoice,
} from '../../../shared/api/imports.ts';
import type { Material, StockRow } from '../../../shared/api/stock.ts';
import { sizeKey } from '../../../shared/kinds/shape.ts';
import { translator } from '../../../shared/messages/translate.ts';
import { rowList, type ListKind, type Reading, type ReadRow } from '../../../shared/part-lists/list-reading.ts';
import type { Length } from '../../../shared/values/length.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
import type { Context } from '../context.ts';
import { listMaterials } from '../inventory/materials.ts';
import { listStock } from '../inventory/stock-rows.ts';
import { listedMaterials, withDistinctNames } from './listed-materials.ts';
import { withRatesPriced } from './listed-rates.ts';
import { readInWorker } from './read-in-worker.ts';
import { readRememberedChoices } from './remembered-choices.ts';
import { changesTo, listedStock, matchBars } from './stock-matches.ts';

export function kindOf(target: ImportTarget): ListKind {
  return target.kind === 'stock' ? 'stock' : 'parts';
}

export async function previewList(context: Context, source: ListSource): Promise<ListPreview> {
  const { content, target, defaultUnit, language, choices, edits } = source;
  const kind = kindOf(target);
  const memories = readRememberedChoices(context.db, kind);
  const remembered = new Map([...memories].map(([signature, memory]) => [signature, memory.choices]));
  const stockKind = target.kind === 'stock' ? target.stockKind : undefined;
  const active = listMaterials(context.db).filter(({ archived }) => !archived);
  const keysOf = (wanted: Material['kind']): string[] =>
    active.filter((material) => material.kind === wanted).map(({ name }) => materialKey(name));
  const barMaterials = new Set(keysOf('bars'));
  // Rows that name no material go to the one on the screen.
  const isOfSheets = active.some(
    ({ id, kind }) => kind === 'panels' && target.kind === 'stock' && id === target.materialId,
  );
  const sheetMaterials = source.withPanels ? new Set([...keysOf('panels'), ...(isOfSheets ? [''] : [])]) : undefined;
  const known = { barMaterials, sheetMaterials, itemMaterials: new Set(kind === 'parts' ? keysOf('item') : []) };
  const request = { kind, stockKind, defaultUnit, language, choices, edits, remembered, ...known };
  const t = translator(language);
  const read = await readInWorker(context.resources, Buffer.from(content, 'base64'), request);
  const named = { ...read, rows: withDistinctNames(read.rows, t) };

  const stock = listStock(context.db, {});
  const longestBars: Record<number, Length> = {};
  for (const { materialId, length } of stock) {
    longestBars[materialId] = Math.max(longestBars[materialId] ?? 0, length);
  }
  const materials = listedMaterials(active, named, target, t, memories.get(named.signature));
  const materialOf = materialFinder(materialChoices(materials, source), active);
  const reading = withRatesPriced(named, materialOf);

  // An exported list that comes back would otherwise double the rack unnoticed.
  const onHand = new Set(stock.filter((row) => row.onHand > 0).map((row) => `${row.materialId} ${sizeKey(row)}`));
  const onRack = reading.rows.filter(
    (row) =>
      row.stock &&
      (row.stock.kind !== 'bar' || row.quantity > 0) &&
      onHand.has(`${materialOf(row)?.id} ${sizeKey({ ...row, ...row.panel })}`),
  );
  if (onRack.length > 0) {
    reading.warnings.unshift({
      code: 'list.rows.onRack',
      values: rowList(onRack),
      leaveOut: onRack.map(({ id }) => id),
    });
  }
  return { ...reading, longestBars, materials, matchedBars: matchedBars(reading, materialOf, stock) };
}

type MaterialOfRow = (row: Pick<ReadRow, 'material'>) => Material | undefined;

/** A "new" material with a name that the workshop has is that material. */
function materialFinder(chosen: Map<string, MaterialChoice>, active: Material[]): MaterialOfRow {
  const byIdOrName = new Map<number | string, Material>();
  for (const material of active) byIdOrName.set(material.id, material).set(materialKey(material.name), material);
  return ({ material }) => {
    const choice = chosen.get(material);
    return byIdOrName.get(typeof choice === 'number' ? choice : materialKey(choice?.name ?? ''));
  };
}

function matchedBars({ rows }: Reading, materialOf: MaterialOfRow, all: StockRow[]): ListPreview['matchedBars'] {
  const listed = rows.flatMap(({ stock, ...row }) =>
    stock ? { ...listedStock({ ...row, stock }), id: row.id, materialId: materialOf(row)?.id } : [],
  );
  const stockOf = Map.groupBy<number | undefined, StockRow>(all, ({ materialId }) => materialId);
  const matched: ListPreview['matchedBars'] = {};
  for (const [materialId, own] of Map.groupBy(listed, (row) => row.materialId)) {
    matchBars(stockOf.get(materialId) ?? [], own).forEach((bar, at) => {
      if (!bar) return;
      const { price, canBuy, location, onHand } = bar;
      const isChanged = Boolean(own[at].onHand) || Object.keys(changesTo(bar, own[at])).length > 0;
      matched[own[at].id] = { price, canBuy, location, onHand, isChanged };
    });
  }
  return matched;
}

/** By the name in the file: what the user has chosen, or else what is proposed. */
export function materialChoices(listed: ListedMaterial[], { materials }: ListSource): Map<string, MaterialChoice> {
  const choices = new Map(listed.map(({ name, proposal }) => [name, proposal]));
  for (const { name, choice } of materials) if (choices.has(name)) choices.set(name, choice);
  return choices;
}
