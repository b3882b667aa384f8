// A list is one block of rows under a header, or several where the header comes again.
import { UNITS, type Unit } from '../../../shared/values/length.ts';
import type { ReadingChoices, ListKind, Role } from '../../../shared/part-lists/list-reading.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { unitIn, type WrittenUnit } from '../../../shared/values/parse-length.ts';
import { headerAt, isFull, ROWS_SEARCHED, signatureOf, type TableHeader } from '../structure/header.ts';
import { hasUnclearUnit, isLengthHeading, readHeading, type ColumnHeading } from '../structure/heading.ts';
import { noteOf, unitInNote } from '../structure/notes.ts';
import { guessRolesFromCells, likeliestLength } from './roles-without-header.ts';
import { columnName, ranked, type TableColumn } from './column.ts';
import { guessRoles, type RoleGuess } from './roles.ts';
import { columnCount, isBlank, mostly, type TableRow } from '../structure/table.ts';
import { holdsWords, isNumeric, median } from '../structure/rough-values.ts';
import { ONLY_TOTAL } from '../words/cell-words.ts';
import { phrase } from '../words/phrase.ts';
import { OF_STOCK, PAPERWORK, RAW } from '../words/heading-words.ts';

export interface TableBlock {
  /** The rows below the header. */
  rows: TableRow[];
  headings: ColumnHeading[];
  /** The number of cells in the header. Without a header, that of a typical row. */
  headerCells: number;
  columns: TableColumn[];
  roles: Role[];
  question: Message | null;
  /** The unit of lengths that name none. */
  unit: WrittenUnit;
  unitIsKnown: boolean;
  /** The unit that most lengths name themselves, if there is one. */
  unitInCells: Unit | undefined;
  /** A table of stock below or above the parts. */
  isStock: boolean;
}

export interface TableStructure {
  titles: TableRow[];
  /** The rows of every header but the first. */
  laterHeaders: TableRow[];
  blocks: TableBlock[];
}

export interface StructureRequest {
  kind: ListKind;
  choices: ReadingChoices;
  commaSeparated: boolean;
  defaultUnit: WrittenUnit;
  /** Chosen for an earlier file with this header, so it wins over the header, but not over a title. */
  rememberedUnit?: WrittenUnit;
}

const ROWS_SAMPLED = 200;
const REMARK_COLUMNS = 4;

export function findBlocks(
  rows: readonly TableRow[],
  first: TableHeader | null,
  request: StructureRequest,
): TableStructure {
  const above = rows.slice(0, first?.at ?? 0);
  const headers = [first, ...laterHeaders(rows, first)];
  // On a drawing, a list grows upwards from its header.
  const growsUpwards = first?.end === rows.length && above.some(({ cells }) => cells.filter(isNumeric).length > 1);
  const titles = growsUpwards ? [] : above;
  const bodies = growsUpwards
    ? [above]
    : headers.map((header, at) => rows.slice(header?.end ?? 0, headers[at + 1]?.at));
  const signatures = headers.map((header) => (header ? signatureOf(header) : ''));
  const titleUnit = unitInNotes(titles, first, bodies.flat());

  // Blocks with the same header share their roles. The user's choices apply only to those with the first header.
  const bySignature = new Map<string, TableBlock>();
  const blocks = headers.map((header, at) => {
    const signature = signatures[at];
    const own = signature === signatures[0] ? request : { ...request, choices: {}, rememberedUnit: undefined };
    const alike = (): TableRow[] => bodies.filter((_, other) => signatures[other] === signature).flat();
    const block = bySignature.get(signature) ?? interpretBlock(alike(), header, titleUnit, own);
    bySignature.set(signature, block);
    return { ...block, rows: bodies[at] };
  });
  // `Bar length` is the length of the parts where the file has no other.
  if (blocks.every(({ isStock }) => isStock)) for (const block of blocks) block.isStock = false;
  return { titles, blocks, laterHeaders: headers.slice(1).flatMap((header) => rows.slice(header?.at, header?.end)) };
}

/** The label's column and the first few others in which people write remarks. */
export function textColumns({ columns, roles }: TableBlock): number[] {
  const unread = columns.filter(
    ({ at, cells }) => roles[at] === 'ignore' && (cells.length === 0 || cells.some(holdsWords)),
  );
  const remarks = ranked(unread, ({ words }) => Number(PAPERWORK.test(words))).slice(0, REMARK_COLUMNS);
  return [roles.indexOf('label'), ...remarks.map(({ at }) => at)];
}

/** The unit that a note names above, beside or below the table. Notes between the parts may not hold for all. */
function unitInNotes(titles: TableRow[], header: TableHeader | null, body: TableRow[]): WrittenUnit | null {
  const mayBePart = ({ cells }: TableRow): boolean => cells.some(isNumeric);
  const around = [
    ...body.slice(0, Math.max(body.findIndex(mayBePart), 0)),
    ...body.slice(body.findLastIndex(mayBePart) + 1),
  ];
  const beside = header?.headings.filter((_, at) => body.every(({ cells }) => isBlank(cells[at]))) ?? [];
  const notes = [
    ...titles.map(noteOf),
    ...beside.map(({ text }) => text).filter((text) => /^(?:\S+ ){2}/.test(text)),
    ...around.slice(0, ROWS_SEARCHED).map(noteOf),
  ];
  return notes.map(unitInNote).find(Boolean) ?? null;
}

function laterHeaders(rows: readonly TableRow[], first: TableHeader | null): TableHeader[] {
  const headers: TableHeader[] = [];
  for (let at = first?.end ?? rows.length; at < rows.length; at++) {
    const mayBeHeader = !rows[at].cells.some((cell) => /^\d/.test(cell)) && rows[at].cells.filter(Boolean).length > 1;
    const header = mayBeHeader ? headerAt(rows, at) : null;
    if (!header?.headings.some(isLengthHeading) || !isFull(header)) continue;
    headers.push(header);
    at = header.end - 1;
  }
  return headers;
}

function interpretBlock(
  rows: TableRow[],
  header: TableHeader | null,
  titleUnit: WrittenUnit | null,
  request: StructureRequest,
): TableBlock {
  const width = Math.max(columnCount(rows), (header?.headings.findLastIndex(({ text }) => text) ?? -1) + 1);
  const headings = Array.from({ length: width }, (_, at) => header?.headings[at] ?? readHeading(''));
  const samples = sampleRows(rows, headings);
  const columns = headings.map((heading, at) => ({
    ...heading,
    at,
    cells: samples.map(({ cells }) => cells[at]).filter((cell) => !isBlank(cell)),
  }));
  const chosen = request.choices.roles;
  const { roles, question }: RoleGuess = chosen
    ? { roles: columns.map(({ at }) => chosen[at] ?? 'ignore'), question: null }
    : header
      ? withSomeLength(guessRoles(columns, request.kind), columns)
      : guessRolesFromCells(columns, request.commaSeparated);

  const length =
    headings[roles.indexOf('length')] ?? headings[roles.indexOf('size')] ?? headings[roles.indexOf('totalLength')];
  const { choices, rememberedUnit } = request;
  const unit = choices.unit ?? (length?.unit ? (rememberedUnit ?? length.unit) : (titleUnit ?? rememberedUnit ?? null));
  const isStock = request.kind === 'parts' && !chosen && OF_STOCK.test(length?.words ?? '') && !RAW.test(length.words);
  const isUnitUnclear =
    !chosen && !choices.unit && length !== undefined && !roles.includes('inches') && hasUnclearUnit(length);
  const headerCells = header?.headings.length ?? median(samples.map(({ cells }) => cells.length));
  return {
    rows,
    headings,
    headerCells,
    columns,
    roles,
    question: question ?? (isUnitUnclear ? { code: 'list.whichUnit', values: { heading: length.text } } : null),
    unit: unit ?? request.defaultUnit,
    unitIsKnown: unit !== null,
    unitInCells: UNITS.find((named) =>
      mostly(columns[roles.indexOf('length')]?.cells ?? [], (cell) => unitIn(cell) === named),
    ),
    isStock,
  };
}

/** The first rows that look like parts: a plate's description must not outvote the profiles. */
function sampleRows(rows: readonly TableRow[], headings: readonly ColumnHeading[]): TableRow[] {
  const lengthColumns = headings.flatMap((heading, at) => (isLengthHeading(heading) ? [at] : []));
  const hasNumber = ({ cells }: TableRow): boolean =>
    lengthColumns.length > 0 ? lengthColumns.some((at) => /\p{N}/u.test(cells[at] ?? '')) : cells.some(isNumeric);
  const samples: TableRow[] = [];
  for (const row of rows) {
    if (hasNumber(row) && !row.cells.some((cell) => ONLY_TOTAL.test(phrase(cell)))) samples.push(row);
    if (samples.length === ROWS_SAMPLED) break;
  }
  return samples;
}

/** Where no heading is a known word for length, offers the likeliest column, as a question. */
function withSomeLength({ roles, question }: RoleGuess, columns: TableColumn[]): RoleGuess {
  if (roles.includes('length') || roles.includes('size')) return { roles, question };
  const total = columns[roles.indexOf('totalLength')];
  if (total && roles.includes('quantity')) {
    // Inventor's total quantity is sure to be a sum. A `Total length` can be the overall length of one piece.
    const asked = { code: 'list.isTotalLength', values: { column: columnName(total) } } as const;
    return { roles, question: total.topic === 'quantity' ? question : asked };
  }
  const length = total ?? likeliestLength(columns.filter(({ at, topic }) => topic === null || roles[at] === 'section'));
  if (!length) return { roles, question: null };
  const code = total ? 'list.onlyTotalLength' : 'list.isLength';
  return { roles: roles.with(length.at, 'length'), question: { code, values: { column: columnName(length) } } };
}
