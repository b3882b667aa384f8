// Finds the row of headings among titles, and joins a header that stands on two rows.
import { OTHER_UNITS } from '../words/heading-words.ts';
import { phrase } from '../words/phrase.ts';
import { isLengthHeading, isOnlyQualifier, namesLength, readHeading, type ColumnHeading } from './heading.ts';
import { isLength, isPieceWord } from './rough-values.ts';
import { filledCells, isBlank, type TableRow } from './table.ts';

export interface TableHeader {
  /** The position of its first row among the table's rows. */
  at: number;
  /** The position of the first row below it. */
  end: number;
  headings: ColumnHeading[];
  /** How many of its headings are understood. */
  score: number;
}

export const ROWS_SEARCHED = 100;
const SURE_SCORE = 3;

/** The header that names a length, or else one that is understood well enough to be a header. */
export function findHeader(rows: readonly TableRow[]): TableHeader | null {
  let best: TableHeader | null = null;
  for (let at = 0; at < rows.length; at++) {
    if (at >= ROWS_SEARCHED && !rows[at].isHeader) continue;
    if (best && isFull(best) && rows[at].cells.some(isLength)) break;
    const header = headerAt(rows, at);
    if (header && at >= (best?.end ?? 0) && headerRank(header) > (best ? headerRank(best) : 0)) best = header;
  }
  return best;
}

/** Those of further tables: a repeated header, or that of a table of other things. */
export function findOtherHeaders(rows: readonly TableRow[], main: TableHeader): TableHeader[] {
  const headers: TableHeader[] = [];
  for (let at = 0; at < rows.length; at++) {
    const { cells, isHeader } = rows[at];
    const isBelow = at >= main.end && !cells.some((cell) => /^\d/.test(cell)) && cells.filter(Boolean).length > 1;
    if (at === main.at || !(isHeader || isBelow)) continue;
    const header = headerTakenAt(rows, at);
    const headsParts = header.headings.some(isLengthHeading) && isFull(header);
    const followsGap = at > 0 && (rows[at - 1].number < rows[at].number - 1 || filledCells(rows[at - 1]).length === 1);
    const counts = header.headings.some(({ topic, text }) => topic === 'quantity' && !isPieceWord(text));
    if (!isHeader && !headsParts && !(followsGap && counts && !cells.some((cell) => /\d/.test(cell)))) continue;
    headers.push(header);
    at = header.end - 1;
  }
  return headers;
}

/** Names a length and something else. */
export function isFull({ headings, score }: TableHeader): boolean {
  return score >= 2 && headings.some(namesLength);
}

export function headerAt(rows: readonly TableRow[], at: number): TableHeader | null {
  const { cells, isProse, isHeader } = rows[at];
  if (isProse) return null;
  if (isHeader) return headerTakenAt(rows, at);
  const numberAt = cells.findIndex(isLength);
  if (numberAt >= 0 && numberAt < SURE_SCORE) return null;
  const header = headerTakenAt(rows, at);
  // A year or a bar's length can stand to the right of a header.
  const isBeforeNumber = (): boolean => header.headings.slice(numberAt).every(({ topic }) => topic === null);
  if (numberAt >= 0 && !(header.score >= SURE_SCORE && isFull(header) && isBeforeNumber())) return null;
  // A title such as `Lengths for order 12` is no header of the columns below it.
  const isTitle =
    filledCells(rows[at]).length === 1 && rows.slice(at + 1, at + 4).some((row) => filledCells(row).length > 1);
  if (isTitle && header.headings.filter(({ text }) => text).length === 1) return null;
  return header.score >= 2 || header.headings.some(namesLength) ? header : null;
}

/** The row at `at` as a header, whatever it holds. */
export function headerTakenAt(rows: readonly TableRow[], at: number): TableHeader {
  const [above, own, below] = [rows[at - 1], rows[at], rows[at + 1]];
  const joinsBelow = below !== undefined && !below.isProse && continuesHeader(below) && filledCells(own).length > 0;
  const joinsAbove = !joinsBelow && above !== undefined && groupsColumns(above);
  const texts = joinsBelow ? joined(own, below) : joinsAbove ? joined(above, own) : own.cells;
  const headings = texts.map(readHeading);
  const score = headings.filter(({ topic }) => topic !== null && topic !== 'aside').length;
  return { at, end: at + (joinsBelow ? 2 : 1), headings, score };
}

/** Identifies a header. Letters beyond ASCII are left out, so that a wrongly guessed code page does not change it. */
export function signatureOf({ headings }: TableHeader): string {
  const inAscii = (text: string): string => text.toLowerCase().replace(/[^!-~]+/g, ' ');
  const names = headings.map(({ text }) => inAscii(text).trim() || '?'.repeat(text.length));
  return names.join('|').replace(/\|+$/, '');
}

function headerRank(header: TableHeader): number {
  return 0.5 + header.score + (header.headings.some(({ topic }) => topic === 'length') ? 100 : 0);
}

/** A row of units, of `raw` and `finished`, or of the sides under a heading such as `Dimensions`. */
function continuesHeader(row: TableRow): boolean {
  const cells = filledCells(row);
  const isPartOfHeading = (cell: string): boolean => {
    const { words, topic } = readHeading(cell);
    if (isOnlyQualifier(words) || isPieceWord(words) || OTHER_UNITS.test(phrase(cell))) return true;
    return isBlank(row.cells[0]) && ['length', 'width', 'height', 'thickness'].includes(topic ?? '');
  };
  return cells.length > 0 && !cells.some(isLength) && cells.every(isPartOfHeading);
}

/** A row such as `Raw, , , Finished` above the sides that it groups. */
function groupsColumns(row: TableRow): boolean {
  const groups = filledCells(row).map((cell) =>
    readHeading(cell).words.replace(/ ?(?:sizes?|dimensions?|masse?)$/, ''),
  );
  return groups.filter((words) => words !== '' && isOnlyQualifier(words)).length >= 2;
}

/** A heading that spans several columns stands only in the first of them. */
function joined(upper: TableRow, lower: TableRow): string[] {
  let spanning = '';
  return Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, column) => {
    const [top, bottom] = [upper, lower].map(({ cells }) => (isBlank(cells[column]) ? '' : cells[column]));
    spanning = top || (bottom && spanning);
    const says = readHeading(bottom).topic;
    const standsAlone = says !== null && says !== 'measure' && !top && !isOnlyQualifier(readHeading(spanning).words);
    return standsAlone ? bottom : `${spanning} ${bottom}`.trim();
  });
}
