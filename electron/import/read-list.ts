// Bytes in, rows out: the one reader behind the file dialog, dropping, pasting and the command.
import { Refusal } from '../../shared/failure.ts';
import type { ReadingChoices, Reading, ReadRequest, Separator } from '../../shared/part-lists/list-reading.ts';
import { openFile } from './files/open-file.ts';
import { rankWorksheets } from './files/rank-worksheets.ts';
import { textRows } from './files/text-rows.ts';
import { readTable } from './read-table.ts';
import { filledCells, type Worksheet, type TableRow } from './structure/table.ts';

/** Throws a `Refusal` where the file holds no list at all. Any other fault is in the reading. */
export async function readList(bytes: Uint8Array, request: ReadRequest): Promise<Reading> {
  const file = await openFile(bytes, request.choices);
  const ranked = rankWorksheets(
    file.sheets.filter(({ rows }) => rows.length > 0),
    request,
  );
  if (ranked.length === 0) throw new Refusal('list.empty');
  const wanted = file.isWorkbook ? request.choices.sheet : undefined;
  const sheet = wanted === undefined ? ranked[0].sheet : ranked.find(({ sheet }) => sheet.name === wanted)?.sheet;
  const sheets = file.isWorkbook ? file.sheets.filter(({ rows }) => rows.length > 0).map(({ name }) => name) : [];
  if (!sheet) throw new Refusal('list.noSuchSheet', { name: wanted ?? '', sheets: sheets.join(', ') });
  if (sheet.tooLong && sheets.length === 1) throw new Refusal('list.tooMuch');

  const { rows, separator } = (file.isWorkbook && textInOneColumn(sheet, request.choices)) || { ...sheet, ...file };
  const reading = readTable(sheet.tooLong ? [] : rows, separator, request);
  const { encoding } = request.remembered.get(reading.signature) ?? {};
  const guessedCodePage = !request.choices.encoding && file.encoding?.startsWith('windows');
  if (guessedCodePage && encoding?.startsWith('windows')) {
    return readList(bytes, { ...request, choices: { ...request.choices, encoding } });
  }
  if (sheet.tooLong) reading.refusal = { code: 'list.tooMuch' };
  const others = ranked.filter((other) => other.holdsList && other.sheet !== sheet).map(({ sheet }) => sheet.name);
  if (wanted === undefined && others.length > 0) {
    reading.warnings.unshift({ code: 'list.otherSheets', values: { name: sheet.name, others: others.join(', ') } });
  }
  const used = { ...reading.used, sheet: file.isWorkbook ? sheet.name : undefined, encoding: file.encoding, separator };
  return { ...reading, used, sheets };
}

/** Typed lines, or a CSV file that a spreadsheet did not split. */
function textInOneColumn(
  { rows }: Worksheet,
  choices: ReadingChoices,
): { rows: TableRow[]; separator: Separator } | null {
  const isOneColumn = rows.every((row) => filledCells(row).length <= 1 && !row.kinds?.some(Boolean) && !row.hidden);
  if (!isOneColumn) return null;
  const lines: string[] = [];
  for (const row of rows) lines[row.number - 1] = filledCells(row)[0];
  return textRows(lines.join('\n'), choices.separator);
}
