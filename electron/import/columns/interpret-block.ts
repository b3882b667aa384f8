// Decides what the columns of one block mean, and which unit its lengths have.
import type { Message } from '../../../shared/messages/translate.ts';
import type { ListKind, ReadingChoices, Role } from '../../../shared/part-lists/list-reading.ts';
import { UNITS } from '../../../shared/values/length.ts';
import { unitIn, type WrittenUnit } from '../../../shared/values/plain-length.ts';
import type { TableHeader } from '../structure/header.ts';
import { hasUnclearUnit, readHeading } from '../structure/heading.ts';
import { lengthInText } from '../structure/length-in-text.ts';
import { median } from '../structure/rough-values.ts';
import { columnCount, isBlank, mostly, type TableRow } from '../structure/table.ts';
import { INSIDE, OF_STOCK, RAW } from '../words/heading-words.ts';
import { columnName, type TableColumn } from './column.ts';
import { simplifyLengthCells } from './length-cells.ts';
import { withSomeLength } from './missing-length.ts';
import { rolesOfOwnExport } from './own-export.ts';
import { guessRolesFromCells } from './roles-without-header.ts';
import { guessRoles, type RoleGuess } from './roles.ts';
import { sampleRows } from './sample-rows.ts';
import type { TableBlock } from './table-block.ts';
import { withUnreadColumnsSettled } from './unread-columns.ts';

export interface StructureRequest {
  kind: ListKind;
  choices: ReadingChoices;
  commaSeparated: boolean;
  defaultUnit: WrittenUnit;
  /** Chosen for an earlier file with this header. A unit that this file names wins over it. */
  rememberedUnit?: WrittenUnit;
  /** Set for a table with another header than the main one. It need not be a list of parts at all. */
  isSecondary?: boolean;
}

export function interpretBlock(
  rows: TableRow[],
  header: TableHeader | null,
  titleUnit: WrittenUnit | null,
  request: StructureRequest,
): TableBlock {
  const { kind, choices, rememberedUnit } = request;
  const width = Math.max(columnCount(rows), (header?.headings.findLastIndex(({ text }) => text) ?? -1) + 1);
  const headings = Array.from({ length: width }, (_, at) => header?.headings[at] ?? readHeading(''));
  const ownRoles = rolesOfOwnExport(headings, kind);
  if (!ownRoles) simplifyLengthCells(rows, headings, choices.roles);
  const samples = sampleRows(rows, headings);
  const columns = headings.map((heading, at) => ({
    ...heading,
    at,
    cells: samples.map(({ cells }) => cells[at]).filter((cell) => !isBlank(cell)),
  }));
  const given = choices.roles ?? ownRoles;
  const guess: RoleGuess = given
    ? { roles: columns.map(({ at }) => given[at] ?? 'ignore'), question: null }
    : header
      ? withUnreadColumnsSettled(withSomeLength(guessRoles(columns, kind), columns, request), columns, samples, kind)
      : guessRolesFromCells(columns, request.commaSeparated);
  const { roles, question, notices = [] } = guess;

  const lengthRoles: Role[] = ['length', 'size', 'totalLength', 'lengthInText'];
  const length = lengthRoles.map((role) => columns[roles.indexOf(role)]).find(Boolean);
  const unit = choices.unit ?? length?.unit ?? titleUnit ?? rememberedUnit ?? null;
  const isGuessed = !given && length !== undefined && !roles.includes('lengthInText');
  const isUnitUnclear =
    isGuessed && !choices.unit && !rememberedUnit && !roles.includes('inches') && hasUnclearUnit(length);
  const unitQuestion: Message | null = isUnitUnclear
    ? { code: 'list.whichUnit', values: { heading: length.text } }
    : null;
  const inside: Message[] =
    isGuessed && INSIDE.test(length.words)
      ? [{ code: 'list.insideLength', values: { column: columnName(length) } }]
      : [];
  const hasMitres = columns.some(
    ({ at, cells }) => roles[at].startsWith('angle') && cells.some((cell) => !/^(?:0|90)\b/.test(cell)),
  );
  return {
    rows,
    headings,
    headerCells: header?.headings.length ?? median(samples.map(({ cells }) => cells.length)),
    columns,
    roles,
    question: question ?? unitQuestion ?? (hasMitres ? inside[0] : null) ?? null,
    notices: [...notices, ...(hasMitres ? [] : inside)],
    unit: unit ?? request.defaultUnit,
    unitIsKnown: unit !== null,
    unitInCells: UNITS.find((named) => mostly(writtenLengths(columns, roles), (cell) => unitIn(cell) === named)),
    isStock: kind === 'parts' && isGuessed && OF_STOCK.test(length.words) && !RAW.test(length.words),
    isOwnExport: ownRoles !== null,
  };
}

/** The sampled lengths, each as the file writes it. */
export function writtenLengths(columns: TableColumn[], roles: Role[]): string[] {
  const inTexts = columns[roles.indexOf('lengthInText')]?.cells.flatMap((cell) => lengthInText(cell)?.length ?? []);
  return columns[roles.indexOf('length')]?.cells ?? inTexts ?? [];
}
