// Reads back the count sheet that Kroj exported, in any of its languages.
import { inOneView, type Database } from '../../../db/database.ts';
import type { ReadCounts } from '../../../shared/api/office/stocktake.ts';
import { Refusal } from '../../../shared/failure.ts';
import { LANGUAGES } from '../../../shared/messages/language.ts';
import { translate } from '../../../shared/messages/translate.ts';
import { fold } from '../../../shared/values/fold.ts';
import { LIMITS } from '../../../shared/values/limits.ts';
import { materialKey } from '../../../shared/values/material-key.ts';
import { quoted } from '../../../shared/values/parse-number.ts';
import { parseQuantity } from '../../../shared/values/parse-quantity.ts';
import type { TableRow } from '../../import/structure/table.ts';
import type { Context } from '../context.ts';
import { worksheetsInWorker } from '../imports/read-in-worker.ts';
import { stockValue } from './stock-value.ts';

const HEADINGS = {
  id: 'count.id',
  material: 'paper.column.material',
  before: 'count.onHand',
  count: 'count.counted',
} as const;

export async function readCounts(context: Context, bytes: Uint8Array): Promise<ReadCounts> {
  const sheets = await worksheetsInWorker(context.resources, bytes);
  for (const { rows, tooLong } of sheets) {
    const header = rows.findIndex((row) => Math.min(columnOf(row, 'id'), columnOf(row, 'count')) >= 0);
    if (header < 0) continue;
    if (tooLong) throw new Refusal('list.tooMuch');
    return inOneView(context.db, () => countsIn(context.db, rows[header], rows.slice(header + 1)));
  }
  throw new Refusal('count.notASheet');
}

function columnOf({ cells }: TableRow, column: keyof typeof HEADINGS): number {
  const headings = LANGUAGES.map((language) => fold(translate(language, HEADINGS[column])));
  return cells.findIndex((cell) => headings.includes(fold(cell.trim())));
}

/** For what Kroj wrote as a whole number, and a spreadsheet may have saved as 1.0 or 1,200. */
function wholeIn(text: string): number | null {
  const number = parseQuantity(text, {
    decimal: text.includes(',') ? 'point' : 'comma',
    allowZero: true,
    most: LIMITS.stockCount,
  });
  return number.ok ? number.value : null;
}

function countsIn(db: Database, header: TableRow, rows: readonly TableRow[]): ReadCounts {
  const columns = (['id', 'material', 'before', 'count'] as const).map((column) => columnOf(header, column));
  const lines = new Map(stockValue(db).lines.map((line) => [line.stockId, line]));
  const { counts, faults }: ReadCounts = { counts: [], faults: [] };
  const seen = new Set<number | null>();
  for (const { number, cells, kinds } of rows) {
    const [id, material, before, typed] = columns.map((column) => cells[column]?.trim() ?? '');
    if (typed === '') continue;
    const line = lines.get(wholeIn(id) ?? 0);
    const decimal = kinds?.[columns[3]] === 'number' ? 'point' : undefined;
    const count = parseQuantity(typed, { decimal, allowZero: true, most: LIMITS.stockCount });
    // A sheet from another data folder has the same ids for other things. A CSV file may put an apostrophe before a name.
    const isOther = material !== '' && !materialKey(material).endsWith(materialKey(line?.material ?? ''));
    if (!line || isOther)
      faults.push({ row: number, message: { code: 'count.unknownRow', values: { id: quoted(id) } } });
    else if (seen.has(line.stockId)) faults.push({ row: number, message: { code: 'count.twice', values: { id } } });
    else if (!count.ok) faults.push({ row: number, message: count.failure });
    else
      counts.push({
        stockId: line.stockId,
        count: count.value,
        hasMoved: before !== '' && wholeIn(before) !== line.onHand,
      });
    seen.add(wholeIn(id));
  }
  return { counts, faults };
}
