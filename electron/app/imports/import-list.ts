import { inTransaction } from '../../../db/database.ts';
import { findMaterialNamed } from '../../../db/tables/materials.ts';
import type { ImportedList, ListImport, ListPreview, MaterialChoice } from '../../../shared/api/imports.ts';
import { Refusal } from '../../../shared/failure.ts';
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
  const materials = new Map([...choices].map(([name, choice]) => [name, referenceTo(choice)]));

  const { db } = context;
  return inTransaction(db, () => {
    const { id, orderId, rows } = add(context, input, preview, (row) => materials.get(row.material) ?? null);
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

function referenceTo(choice: MaterialChoice): MaterialRef | null {
  if (choice === null || typeof choice === 'number') return choice;
  const { barLength, ...material } = choice;
  return { ...material, bar: barLength === null ? undefined : { length: barLength } };
}

function add(
  context: Context,
  { actionId, target, orderName }: ListImport,
  { rows, unit }: ListPreview,
  materialOf: (row: ReadRow) => MaterialRef | null,
): Addition {
  if (target.kind !== 'stock') {
    const to = target.kind === 'parts' ? { listId: target.listId } : { newOrder: { name: orderName, unit } };
    return addParts(context, { actionId, to, rows: rows.map((row) => ({ ...row, material: materialOf(row) })) });
  }
  const stockRow = (row: ReadRow): StockAddition['rows'][number] => {
    const [{ stock }, material] = [row, materialOf(row)];
    if (material === null || !stock) throw new Refusal('import.needsMaterial');
    return { ...listedStock({ ...row, stock }), material };
  };
  return addStockRows(context, { actionId, rows: rows.map(stockRow) });
}
