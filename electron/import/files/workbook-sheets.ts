// XLSX, XLS and ODS. Loaded only for such a file, because the library is large.
import { CFB, read, set_cptable, SSF, utils, type CellObject } from '@e965/xlsx';
import iconv from 'iconv-lite';
import { Refusal } from '../../../shared/failure.ts';
import { unitNamed } from '../../../shared/values/plain-length.ts';
import {
  cleanCell,
  isBlankRow,
  MAX_COLUMNS,
  MAX_ROWS,
  type CellKind,
  type TableRow,
  type Worksheet,
} from '../structure/table.ts';
import { checkedArchive, MAX_MARKUP } from './checked-archive.ts';
import { struckInOds, struckInXls, type StruckCells } from './struck-cells.ts';
import { xlsxGrids, type StoredCells } from './xlsx-cells.ts';
import { zipEntries } from './zip-entries.ts';

const MAX_XLS_BYTES = 4_000_000;
const XLS_RECORD = { pictures: 0xeb, continued: 0x3c };

// Workbooks from before 1997 keep their text in a code page.
const NAMED_CODE_PAGES: Record<number, string> = { 1200: 'utf-16le', 10000: 'macintosh', 65001: 'utf-8' };
const codePage = (number: number): string => NAMED_CODE_PAGES[number] ?? `cp${number}`;
set_cptable({
  utils: {
    decode: (number: number, bytes: Uint8Array | string) =>
      iconv.decode(typeof bytes === 'string' ? Buffer.from(bytes, 'latin1') : Buffer.from(bytes), codePage(number)),
    encode: (number: number, text: string) => iconv.encode(text, codePage(number)),
  },
});

/** `source` is a packed workbook, or the text of an HTML or XML one. */
export async function workbookSheets(source: Uint8Array | string): Promise<Worksheet[]> {
  const grids = await gridsOf(source).catch((error: unknown) => {
    if (error instanceof Refusal) throw error;
    const cause = String(error);
    if (/password|encrypt/i.test(cause)) throw new Refusal('list.password');
    throw new Refusal(
      typeof source === 'string' || /cannot find|unsupported/i.test(cause) ? 'list.notAList' : 'list.damaged',
    );
  });
  return grids.map((grid) => {
    const [{ name, hidden, tooLong }, rows] = [grid, rowsOf(grid)];
    return { name, rows: rows.slice(0, MAX_ROWS), hidden, tooLong: tooLong || rows.length > MAX_ROWS };
  });
}

async function gridsOf(source: Uint8Array | string): Promise<StoredCells[]> {
  if (typeof source === 'string') {
    if (source.length > MAX_MARKUP) throw new Refusal('list.tooMuch');
    return readWithLibrary(source.trimStart());
  }
  const bytes = Buffer.from(source.buffer, source.byteOffset, source.length);
  if (bytes[0] === 0x50) {
    const entries = await zipEntries(bytes);
    const isXlsx = entries.some(({ name }) => /^xl\/workbook\.xml$/i.test(name));
    if (isXlsx) return xlsxGrids(entries);
    const archive = await checkedArchive(entries);
    const content = entries.find(({ name }) => name === 'content.xml');
    return readWithLibrary(archive, archive.includes('line-through') ? await struckInOds(content) : []);
  }
  if (bytes.length > MAX_XLS_BYTES && bytes.length - pictureBytes(bytes) > MAX_XLS_BYTES)
    throw new Refusal('list.tooMuch');
  return readWithLibrary(bytes, struckInXls(xlsRecords(bytes)));
}

function readWithLibrary(source: Buffer | string, struck: StruckCells = []): StoredCells[] {
  // `raw` keeps the library from guessing at the numbers and dates in an HTML table.
  const options = { dense: true, raw: true, cellNF: true, cellText: false, cellStyles: true, sheetStubs: true };
  const workbook = read(source, {
    ...options,
    cellHTML: false,
    type: typeof source === 'string' ? 'string' : 'buffer',
  });
  for (const [sheet, row, column] of struck)
    Object.assign(workbook.Sheets[workbook.SheetNames[sheet]]?.['!data']?.[row]?.[column] ?? {}, { struck: true });
  return workbook.SheetNames.map((name, at) => {
    const { '!data': cells = [], '!merges': merges = [], '!rows': rows } = workbook.Sheets[name];
    const hidden = Boolean(workbook.Workbook?.Sheets?.[at]?.Hidden);
    return { name, hidden, cells, merges, isRowHidden: (row) => Boolean(rows?.[row]?.hidden), tooLong: false };
  });
}

function* xlsRecords(xls: Buffer): Generator<[type: number, data: Buffer]> {
  const records = Buffer.from(CFB.find(CFB.read(xls, { type: 'buffer' }), 'Workbook')?.content ?? []);
  for (let at = 0; at + 4 <= records.length; at += 4 + records.readUInt16LE(at + 2))
    yield [records.readUInt16LE(at), records.subarray(at + 4, at + 4 + records.readUInt16LE(at + 2))];
}

/** A CAD program's thumbnails make an XLS file large, but not slow to read. */
function pictureBytes(xls: Buffer): number {
  let [total, isPicture] = [0, false];
  for (const [type, data] of xlsRecords(xls)) {
    isPicture = type === XLS_RECORD.pictures || (isPicture && type === XLS_RECORD.continued);
    if (isPicture) total += data.length;
  }
  return total;
}

function rowsOf({ cells: data, merges, isRowHidden }: StoredCells): TableRow[] {
  // A cell that is merged downwards holds for each of its rows.
  const merged: boolean[][] = [];
  for (const { s: start, e: end } of merges.slice(0, MAX_ROWS)) {
    const cell = data[start.r]?.[start.c];
    for (let row = start.r + 1; cell && row <= Math.min(end.r, start.r + 1000); row++) {
      const hasNumber = data[row]?.slice(0, MAX_COLUMNS).some((other) => /^\d/.test(String(other?.v ?? '')));
      if (!hasNumber) continue;
      data[row][start.c] = cell;
      (merged[row] ??= [])[start.c] = true;
    }
  }
  const rows: TableRow[] = [];
  data.forEach((sparse, at) => {
    const read = Array.from(sparse.slice(0, MAX_COLUMNS), cellOf);
    const cells = read.map(([text]) => text);
    if (isBlankRow(cells)) return;
    const struck = sparse.some((cell) => cell?.struck)
      ? cells.map((_, column) => Boolean(sparse[column]?.struck))
      : undefined;
    const kinds = read.map(([, kind]) => kind);
    rows.push({ number: at + 1, cells, kinds, hidden: isRowHidden(at), struck, merged: merged[at] });
  });
  return rows;
}

function cellOf(cell: CellObject | undefined): [text: string, kind?: CellKind] {
  if (!cell) return [''];
  const { t: type, v: value, f: formula } = cell;
  if (type === 'e') return [utils.format_cell({ t: 'e', v: value }) || '#ERROR'];
  if (type === 'z' || value === undefined || Number.isNaN(value))
    return formula ? [`=${formula}`, 'uncalculated'] : [''];
  if (value instanceof Date) return [value.toJSON()?.slice(0, 10) ?? '#DATE', 'date'];
  if (typeof value !== 'number') return [cleanCell(String(value))];
  const format = String(cell.z ?? 'General');
  if (format !== 'General' && SSF.is_date(format)) return [SSF.format('yyyy-mm-dd', value) || String(value), 'date'];
  // The format `0.0 "cm"` is all that says what the number is in.
  const unit = unitNamed(/(?:["\\ ])([a-z]+|")"?$/i.exec(format.split(';')[0].replace(/\\(?=[a-z])/gi, ''))?.[1] ?? '');
  const isNamed = unit !== null && (unit !== 'in' || /in|\\"/i.test(format));
  return [`${Number(value.toPrecision(15))}${isNamed ? ` ${unit}` : ''}`, 'number'];
}
