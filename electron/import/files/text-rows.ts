// Finds what separates the cells of a text, and splits it into rows.
import { CsvError, parse } from 'csv-parse/sync';
import { Refusal } from '../../../shared/failure.ts';
import type { Separator } from '../../../shared/part-lists/list-reading.ts';
import { findHeader, isFull, ROWS_SEARCHED } from '../structure/header.ts';
import { isLength, isNumeric } from '../structure/rough-values.ts';
import { cleanCell, isBlankRow, MAX_COLUMNS, MAX_ROWS, mostly, type TableRow } from '../structure/table.ts';
import { hasMarkdownTable, markdownRows } from './markdown-rows.ts';
import { printedRows } from './printed-rows.ts';
import { readDescribedPart } from './typed-description.ts';
import { isTypedLine, typedRows } from './typed-rows.ts';

const DELIMITERS = { tab: '\t', semicolon: ';', bar: '|', comma: ',' } as const;
type Delimited = keyof typeof DELIMITERS;
const DELIMITED = Object.keys(DELIMITERS) as Delimited[];

const LINE_END = /\r\n|[\r\n\u2028\u0085]/;
const SEPARATOR_LINE = /^"?sep=(.)"?[^\p{L}\d\r\n]*(?:\r\n|[\r\n])/iu;
/** With these, splitting takes well under a second. */
const MAX_CHARACTERS = 5_000_000;
const MAX_LINE_LENGTH = 5000;
const MAX_CELLS = 500_000;

export function textRows(whole: string, chosen?: Separator): { rows: TableRow[]; separator: Separator } {
  // A spreadsheet does not show or count the `sep=` line.
  const [separatorLine = '', declared] = SEPARATOR_LINE.exec(whole.slice(0, 200)) ?? [];
  const lines = unquoted(linesOf(whole.slice(separatorLine.length)));
  const separator =
    chosen ??
    DELIMITED.find((name) => DELIMITERS[name] === declared) ??
    (hasMarkdownTable(lines) ? 'bar' : guessSeparator(lines.slice(0, 2 * ROWS_SEARCHED)));
  if (separator === 'lines') return { rows: typedRows(lines), separator };
  if (separator === 'spaces') return { rows: printedRows(lines), separator };
  return { rows: delimitedRows(lines, separator), separator };
}

function linesOf(text: string): string[] {
  // A spreadsheet can write a million rows of bare separators below a short list.
  let end = text.length;
  while (end > 0 && ',;\t\r\n \0'.includes(text[end - 1])) end--;
  const lineEnd = text.slice(end, end + MAX_COLUMNS).search(LINE_END);
  if (end > MAX_CHARACTERS) throw new Refusal('list.tooMuch');
  const lines = text.slice(0, lineEnd < 0 ? end + MAX_COLUMNS : end + lineEnd).split(LINE_END, MAX_ROWS + 1);
  if (lines.length > MAX_ROWS) throw new Refusal('list.tooMuch');
  return lines;
}

/** A spreadsheet that expected another separator keeps each line in one cell, and saves that in quotes. */
function unquoted(lines: string[]): string[] {
  const inQuotes = /^"((?:[^"]|"")*)";*$/;
  const filled = lines.slice(0, ROWS_SEARCHED).filter((line) => line.trim() !== '');
  const isWrapped = (line: string): boolean =>
    line.length < MAX_LINE_LENGTH && inQuotes.test(line) && /[,;\t]/.test(line);
  if (filled.length < 2 || !filled.every(isWrapped)) return lines;
  return lines.map((line) => (isWrapped(line) ? line.replace(inQuotes, '$1').replaceAll('""', '"') : line));
}

function guessSeparator(head: string[]): Separator {
  const lines = head.map((line) => line.slice(0, MAX_LINE_LENGTH));
  const present = DELIMITED.filter((name) => lines.some((line) => line.includes(DELIMITERS[name])));
  const tables = present.map((name) => ({ name, rows: split(lines, name, false) }));
  const scores = tables.map(({ rows }) => headerScore(rows));
  if (scores.some(Boolean)) return tables[scores.indexOf(Math.max(...scores))].name;

  const withDigits = lines.filter((line) => /\d/.test(line));
  // The commas of `3 x 2x6 treated, 10 ft` separate no cells.
  if (mostly(withDigits, (line) => /^\W*\d+ ?[x×—–)-] /.test(line) && readDescribedPart(line, false) !== null))
    return 'lines';
  const table = tables.find(({ name, rows }) => isTable(rows) && !(name === 'comma' && hasDecimalCommas(withDigits)));
  const oneColumn = findHeader(split(lines, 'tab', false));
  // Under a lone heading, commas are decimal.
  const isLoneHeading = table?.name === 'comma' && oneColumn && !findHeader(table.rows)?.headings[1]?.text;
  if (table && !(isLoneHeading && withDigits.every(isLength))) return table.name;
  const printed = printedRows(lines);
  // Rows such as `8 2x4 22"` could be typed lines, but under a full header that they all fit, they are a table.
  const fitsHeader =
    headerScore(printed) > MAX_COLUMNS + 2 &&
    printed.every(({ fault }) => !fault) &&
    !withDigits.some((line) => /\d ?[x×] /.test(line));
  if (!fitsHeader && mostly(withDigits, isTypedLine)) return 'lines';
  if (headerScore(printed) > 0) return 'spaces';
  return oneColumn && mostly(withDigits, isLength) ? 'tab' : 'lines';
}

function headerScore(rows: TableRow[]): number {
  const header = findHeader(rows);
  if (!header || header.score < 2) return 0;
  return header.score + (isFull(header) ? MAX_COLUMNS : 0);
}

function isTable(rows: TableRow[]): boolean {
  const isTyped = (cell: string): boolean => /^(?:\d+ )?[x×](?: \d+)?$/i.test(cell) || isTypedLine(cell);
  return mostly(
    rows.filter(({ cells }) => cells.some((cell) => /\d/.test(cell))),
    ({ cells }) => cells.length > 1 && cells.some(isNumeric) && !cells.slice(0, 2).some(isTyped),
  );
}

/** Whether lines such as `420,5` hold a length, and not a length and a quantity. */
function hasDecimalCommas(lines: string[]): boolean {
  const commasAreInNumbers = lines.every((line) => !/(?<!\d),|,(?!\d)|,[\d.]+,/.test(line));
  return commasAreInNumbers && lines.some((line) => !/^\s*[\d.]+(?: ?[cm]?m)?,[1-9][\d.]*\s*$/.test(line));
}

function delimitedRows(lines: string[], separator: Delimited): TableRow[] {
  const delimiter = DELIMITERS[separator];
  let cells = 0;
  for (const line of lines) cells += line.split(delimiter, MAX_CELLS).length;
  if (cells > MAX_CELLS) throw new Refusal('list.tooMuch');
  return separator === 'bar' && hasMarkdownTable(lines) ? markdownRows(lines) : split(lines, separator, true);
}

function split(lines: string[], separator: Delimited, isWhole: boolean): TableRow[] {
  const delimiter = DELIMITERS[separator];
  // Padding around quoted cells would hide their quotes from the parser.
  const padded = new RegExp(
    `(?<=[${delimiter}]) +(?="[^"]*"+ *(?:[${delimiter}]|$))|(?<=") +(?=[${delimiter}]|$)`,
    'g',
  );
  const cell = `(?:"(?:[^"]|"")*"|(?! *")[^${delimiter}]*)`;
  const wellFormed = new RegExp(`^${cell}(?:[${delimiter}]${cell})*$`);
  const isPadded = (line: string): boolean =>
    / "|" /.test(line) && line.length < MAX_LINE_LENGTH && !wellFormed.test(line);
  const text = lines.map((line) => (isPadded(line) ? line.replace(padded, '') : line)).join('\n');
  const options = { delimiter, record_delimiter: '\n', relax_quotes: true, relax_column_count: true };
  // A ditto or inch mark that opens a cell would swallow the rows up to the next such mark.
  const swallowsRows = (record: string[]): boolean =>
    record.some(
      (cell) => cell.includes('\n') && /\d/.test(cell) && cell.split(delimiter).length >= Math.max(3, record.length),
    );
  let records: string[][] | null = null;
  try {
    records = parse(text, options);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const hasDitto = lines.some((line) => line.split(delimiter).includes('"'));
    if (isWhole && !hasDitto) throw new Refusal('list.openQuote', { row: Number(error.records) + 1 });
  }
  if (!records || records.some(swallowsRows)) {
    records = lines.map((line) => splitAlone(line, delimiter));
  }
  return records
    .map((record, at) => ({ number: at + 1, cells: record.slice(0, MAX_COLUMNS).map(cleanCell) }))
    .filter(({ cells }) => !isBlankRow(cells));
}

function splitAlone(line: string, delimiter: string): string[] {
  const cells = line.split(delimiter);
  if (cells.includes('"') || !line.includes('"')) return cells;
  try {
    return parse(line, { delimiter, relax_quotes: true })[0] ?? [];
  } catch {
    return cells;
  }
}
