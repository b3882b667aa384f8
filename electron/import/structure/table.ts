// What every kind of file is turned into before its meaning is looked for.
import type { MessageCode } from '../../../shared/messages/catalogue.ts';
import type { Message } from '../../../shared/messages/translate.ts';

/** Far more than an order holds, because most rows of an export can be sheet goods and edge banding. */
export const MAX_ROWS = 20_000;
export const MAX_COLUMNS = 200;
/** No bar is wider than this many millimetres. */
export const MAX_SECTION_SIDE = 300;

export interface TableRow {
  /** As the user's spreadsheet numbers it. */
  number: number;
  cells: string[];
  /** By column, what a workbook knows of a cell beyond its text. The text of a `number` has a decimal point. */
  kinds?: (CellKind | undefined)[];
  hidden?: boolean;
  /** By column, whether the cell is struck through. */
  struck?: boolean[];
  /** By column, whether the cell only continues one that is merged down from a row above. */
  merged?: boolean[];
  /** Set for the first row of a Markdown or HTML table. */
  isHeader?: boolean;
  /** Set for the text around such a table. */
  isProse?: boolean;
  /** Set where the cells cannot be trusted to stand in their columns. */
  fault?: Message;
  /** Set where the row is known to hold no part. */
  skip?: Message;
  doubt?: RowDoubt;
  /** Set for a typed line that gives the sides of a panel. */
  isPanel?: boolean;
}

/** Why the user should look at how a row was read: the last word of a message `list.rows.…`. */
export type RowDoubt<Code = MessageCode> = Code extends `list.rows.${infer Doubt}` ? Doubt : never;

export type CellKind = 'number' | 'date' | 'uncalculated';

export interface Worksheet {
  name: string;
  /** Without the empty ones. */
  rows: TableRow[];
  hidden: boolean;
  /** Only its first rows were read. */
  tooLong: boolean;
}

/** Longer than any label. Patterns are slow on a cell of a million characters. */
const MAX_CELL_LENGTH = 600;
// eslint-disable-next-line no-control-regex
const INVISIBLE = /\u001b\[[\d;]*m|[\u200b\u200e\u200f\u00ad]/g;
const ODD_CHARACTERS = /[^!-~ ]|^[ ']| $| {2}/;

/** On one line, without invisible characters, and without the apostrophe that keeps a spreadsheet from calculating. */
export function cleanCell(whole: string): string {
  const text = whole.length > MAX_CELL_LENGTH ? whole.trim().slice(0, MAX_CELL_LENGTH) : whole;
  if (!ODD_CHARACTERS.test(text)) return text;
  // Two numbers on two lines get a bar between them, or they would read as one with a space between its thousands.
  return text
    .replace(/^'(?='*[=+\-@\t\r])/, '')
    .replace(INVISIBLE, '')
    .replace(/(?<=\d) *[\r\n\t]+ *(?=\d)/g, ' | ')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** Empty, or a dash that stands for nothing. */
export function isBlank(cell: string | undefined): boolean {
  return !cell || /^[-–—/]+$/.test(cell);
}

/** Empty, or a ruled line. */
export function isBlankRow(cells: readonly string[]): boolean {
  return cells.every((cell) => /^(?:[-–—=_*+:|. ]*|```\w*)$/.test(cell));
}

export function filledCells({ cells }: TableRow): string[] {
  return cells.filter((cell) => !isBlank(cell));
}

export function columnCount(rows: readonly TableRow[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
}

/** Whether more than half of `values` pass the test. */
export function mostly<Value>(values: readonly Value[], test: (value: Value) => boolean): boolean {
  return values.filter(test).length * 2 > values.length;
}
