// Rows as a file for a spreadsheet, in which numbers stay numbers and text stays text.
import { utils, write } from '@e965/xlsx';
import { stringify } from 'csv-stringify/sync';
import type { CsvStyle } from '../../shared/printing/csv-style.ts';

export type TableCell = string | number | null;

export interface Table {
  /** Of the workbook's sheet. */
  name: string;
  header: string[];
  rows: TableCell[][];
}

export type TableFormat = CsvStyle | 'xlsx';

const DELIMITER = { comma: ',', semicolon: ';', tab: '\t' } as const;
/** Text that already has apostrophes before such a sign gets one more, so that taking one off always restores it. */
const FORMULA_START = /^'*[=+\-@\t\r]/;
const LONGEST_SHEET_NAME = 31;
const WIDEST_COLUMN = 50;
const plainNumber = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 15 });

export function tableFile(table: Table, format: TableFormat): Uint8Array {
  return format === 'xlsx' ? tableAsXlsx(table) : tableAsCsv(table, format);
}

/** In UTF-8 with a mark, without which Excel reads the file in the system's code page. */
function tableAsCsv({ header, rows }: Table, style: CsvStyle): Uint8Array {
  return new TextEncoder().encode(`\ufeff${csvText([header, ...rows], style)}`);
}

export function csvText(rows: readonly TableCell[][], { separator, decimal }: CsvStyle): string {
  const cellText = (cell: TableCell): string => {
    if (typeof cell === 'number') return plainNumber.format(cell).replace('.', decimal === 'comma' ? ',' : '.');
    return cell !== null && FORMULA_START.test(cell) ? `'${cell}` : (cell ?? '');
  };
  return stringify(
    rows.map((row) => row.map(cellText)),
    // Text with any separator is quoted: an Excel that expects another one must not find a new cell inside it.
    { delimiter: DELIMITER[separator], record_delimiter: '\r\n', quoted_match: /[;\t\r\n]|,(?!\d)/ },
  );
}

function tableAsXlsx({ name, header, rows }: Table): Uint8Array {
  const sheet = utils.aoa_to_sheet([header, ...rows], { dense: true });
  sheet['!cols'] = header.map((title, column) => ({ wch: columnWidth(title, rows, column) }));
  sheet['!autofilter'] = { ref: sheet['!ref'] ?? 'A1' };
  const workbook = utils.book_new(sheet, name.replace(/[:\\/?*[\]']/g, ' ').slice(0, LONGEST_SHEET_NAME));
  // With `bookSST`, a text that stands in many rows is held once.
  const file = write(workbook, { type: 'array', bookType: 'xlsx', bookSST: true, compression: true }) as ArrayBuffer;
  return new Uint8Array(file);
}

/** In characters, with room for the filter's button. */
function columnWidth(title: string, rows: readonly TableCell[][], column: number): number {
  const longest = rows.reduce((most, row) => Math.max(most, String(row[column] ?? '').length), title.length + 2);
  return Math.min(longest + 2, WIDEST_COLUMN);
}
