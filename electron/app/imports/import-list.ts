import { inTransaction } from '../../../db/database.ts';
import { allMaterials, findMaterialNamed } from '../../../db/tables/materials.ts';
import type {
  ImportedList,
  ListedMaterial,
  ListImport,
  ListPreview,
  MaterialChoice,
} from '../../../shared/api/imports.ts';
import { Refusal } from '../../../shared/failure.ts';
import { startingSheetSaw, type SheetSaw } from '../../../shared/panels/starting-saw.ts';
import type { ReadRow } from '../../../shared/part-lists/list-reading.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
import type { Context } from '../context.ts';
import { addParts, addStockRows, type Addition, type MaterialRef, type StockAddition } from './add-rows.ts';
import { kindOf, materialChoices, previewList } from './preview.ts';
import { remember } from './remembered-choices.ts';
import { listedStock } from './stock-matches.ts';

export async function importList(context: Context, input: ListImport): Promise<ImportedList> {
  const preview = await previewList(context, input);
  refuseWhatIsOpen(preview);
  const choices = materialChoices(preview.materials, input);
  const { db } = context;
  const sheetSaw = startingSheetSaw(
    allMaterials(db).filter(({ kind, status }) => kind === 'panels' && status === 'active'),
    preview.unit,
  );
  const materials = new Map(
    preview.materials.map(({ name, kind }) => [name, referenceTo(choices.get(name) ?? null, kind, sheetSaw)]),
  );

  return inTransaction(db, () => {
    const { id, orderId, rows } = add(context, input, preview, (name) => materials.get(name) ?? null);
    const matches = input.materials.flatMap(({ name }): [string, number][] => {
      const material = materials.get(name) ?? null;
      const matched = typeof material === 'number' ? material : material && findMaterialNamed(db, material.name)?.id;
      return name && matched ? [[materialKey(name), matched]] : [];
    });
    remember(db, kindOf(input.target), {
      signature: preview.signature,
      choices: input.choices,
      materials: matches,
      additionId: id,
    });
    return { id, orderId, rows };
  });
}

function refuseWhatIsOpen({ refusal, columnQuestion, rows }: ListPreview): void {
  const open = refusal ?? columnQuestion;
  if (open) throw new Refusal(open.code, open.values);
  const faulty = rows.filter(({ faults }) => faults.length > 0);
  if (faulty.length > 0) throw new Refusal('import.toMend', { count: faulty.length });
}

function referenceTo(choice: MaterialChoice, kind: ListedMaterial['kind'], sheetSaw: SheetSaw): MaterialRef | null {
  if (choice === null || typeof choice === 'number') return choice;
  const { name, barLength: length, sheetWidth: width, kerf, minOffcut, grain, thickness } = choice;
  if (kind === 'item') return { name, kind };
  if (kind === 'edging') return { name, kind, thickness };
  if (kind === 'bars') return { name, kind, kerf, minOffcut, bar: length === null ? undefined : { length } };
  return { name, kind, ...sheetSaw, kerf, grain, bar: length === null ? undefined : { length, width } };
}

function add(
  context: Context,
  { actionId, target, orderName }: ListImport,
  { rows, unit }: ListPreview,
  materialOf: (name: string) => MaterialRef | null,
): Addition {
  if (target.kind !== 'stock') {
    const to = target.kind === 'parts' ? { listId: target.listId } : { newOrder: { name: orderName, unit } };
    const parts = rows.map(({ panel, item, ...row }) => ({
      ...row,
      length: item ? null : row.length,
      material: materialOf(row.material),
      panel: panel && { ...panel, edging: panel.edging.map((name) => (name === null ? null : materialOf(name))) },
    }));
    return addParts(context, { actionId, to, rows: parts });
  }
  const stockRow = (row: ReadRow): StockAddition['rows'][number] => {
    const [{ stock }, material] = [row, materialOf(row.material)];
    if (material === null || !stock) throw new Refusal('import.needsMaterial');
    return { ...listedStock({ ...row, stock }), material };
  };
  return addStockRows(context, { actionId, rows: rows.map(stockRow) });
}
