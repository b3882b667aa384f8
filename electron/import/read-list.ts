// Bytes in, rows out: the one reader behind the file dialog, dropping, pasting and the command.
import { Refusal } from '../../shared/failure.ts';
import { DECIMAL_SIGN } from '../../shared/language.ts';
import { LIMITS } from '../../shared/limits.ts';
import {
  orderLimitPassed,
  type Choices,
  type Reading,
  type ReadRequest,
  type Separator,
} from '../../shared/list-reading.ts';
import type { Message } from '../../shared/messages/translate.ts';
import { unitIn } from '../../shared/parse-length.ts';
import { layOut, type Block } from './blocks.ts';
import { rankSheets } from './choose-sheet.ts';
import { guessDecimalSign } from './decimal-sign.ts';
import { Doubts } from './doubts.ts';
import { openFile } from './files/open-file.ts';
import { textRows } from './files/text-rows.ts';
import { TYPED_ROLES } from './files/typed-rows.ts';
import { Findings } from './findings.ts';
import { findHeader, headerTakenAt, signatureOf, type Header } from './header.ts';
import { materialInNote, noteOf, saysTimes } from './notes.ts';
import { readBlock } from './read-block.ts';
import { RowReader } from './row-reader.ts';
import { filledCells, type Sheet, type TableRow } from './table.ts';
import { warningsAboutColumns } from './unread-columns.ts';
import { isLength } from './values.ts';
import { warningsAboutRows } from './warnings.ts';
import { OFFCUTS_ALONE } from './words/note-words.ts';
import { phrase } from './words/phrase.ts';

/** Throws a `Refusal` where the file holds no list at all. Any other fault is in the reading. */
export async function readList(bytes: Uint8Array, request: ReadRequest): Promise<Reading> {
  const file = await openFile(bytes, request.choices);
  const ranked = rankSheets(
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
function textInOneColumn({ rows }: Sheet, choices: Choices): { rows: TableRow[]; separator: Separator } | null {
  const isOneColumn = rows.every((row) => filledCells(row).length <= 1 && !row.kinds?.some(Boolean) && !row.hidden);
  if (!isOneColumn) return null;
  const lines: string[] = [];
  for (const row of rows) lines[row.number - 1] = filledCells(row)[0];
  return textRows(lines.join('\n'), choices.separator);
}

function readTable(table: TableRow[], separator: Separator | undefined, request: ReadRequest): Reading {
  const { kind, language, defaultUnit } = request;
  const commaSeparated = separator === 'comma';
  const isTyped = separator === 'lines';
  const header = isTyped ? null : chosenHeader(table, request);
  const signature = header ? signatureOf(header) : '';
  const remembered = (signature && request.remembered.get(signature)) || {};
  const choices = {
    ...request.choices,
    roles: isTyped ? [...TYPED_ROLES] : (request.choices.roles ?? remembered.roles),
  };
  const layout = layOut(table, header, { kind, choices, commaSeparated, defaultUnit, rememberedUnit: remembered.unit });
  const [main] = layout.blocks;
  // What a file itself shows wins over what held for an earlier one.
  const decimal = choices.decimal ?? guessDecimalSign(layout.blocks) ?? remembered.decimal;

  const findings = new Findings(table, kind === 'parts' ? LIMITS.partRows : Infinity);
  for (const row of layout.titles) {
    const material = materialInNote(row, false);
    const isLikePart = isLength(row.cells[main.roles.indexOf('length')] ?? '') && row.cells.filter(isLength).length > 1;
    if (isLikePart) findings.doubt(row, 'unread');
    else if (kind === 'parts' && saysTimes(noteOf(row))) findings.doubt(row, 'times');
    findings.headingMaterial = material ?? findings.headingMaterial;
    findings.skip(row, { code: material ? 'list.skip.material' : 'list.skip.title' });
  }
  for (const row of layout.laterHeaders) findings.skip(row, { code: 'list.skip.header' });
  const edits = new Map(request.edits.map((edit) => [edit.id, edit]));
  const warnings: Message[] = kind === 'parts' && !choices.roles ? warningsAboutColumns(main) : [];
  const isOfOffcuts = layout.titles.some((row) => OFFCUTS_ALONE.test(phrase(noteOf(row))));
  const stockKind = isOfOffcuts ? 'offcut' : (request.stockKind ?? 'bar');
  const settings = { kind, stockKind, decimal, typedDecimal: DECIMAL_SIGN[language], commaSeparated };
  for (const block of layout.blocks) {
    const reader = new RowReader(block, settings);
    if (block === main) warnings.push(...reader.assumptions());
    if (hasLength(block)) readBlock(block, reader, new Doubts(block, kind === 'parts'), edits, findings);
  }

  const bareUnit = main.unit === 'ft' ? 'in' : main.unit;
  const units = main.columns[main.roles.indexOf('length')]?.cells.map(unitIn) ?? [];
  const reading: Reading = {
    used: {
      headerRow: header ? table[header.at].number : 0,
      roles: main.roles,
      unit: bareUnit,
      decimal,
    },
    unitIsKnown: main.unitIsKnown || main.roles.includes('unit') || (units.length > 0 && units.every(Boolean)),
    unit: main.unitInCells ?? bareUnit,
    sheets: [],
    signature,
    usedRemembered: Object.values(remembered).some(Boolean),
    columns: main.columns.map(({ text, cells, at }) => ({
      heading: text,
      role: main.roles[at],
      samples: cells.slice(0, 3),
    })),
    rows: findings.rows,
    skipped: findings.skipped.sort((a, b) => a.id - b.id),
    columnQuestion: layout.blocks.find(({ question, isStock }) => question && !isStock)?.question ?? null,
    decimalQuestion: decimalQuestion(findings),
    refusal: hasLength(main) ? pastLimit(findings, request) : { code: 'list.noLengthColumn' },
    warnings: [],
  };
  if (reading.refusal?.code === 'limit.partRows') reading.rows = reading.rows.slice(0, LIMITS.partRows);
  return {
    ...reading,
    warnings: [
      ...warningsAboutRows(reading, table, findings.doubts, language),
      ...warnings,
      ...findings.totals.warnings.slice(0, 5),
    ],
  };
}

function chosenHeader(table: readonly TableRow[], { choices, remembered }: ReadRequest): Header | null {
  const found = choices.headerRow === undefined ? findHeader(table) : null;
  if (found) return found;
  // A header in unknown words is known by the choices that were made for it.
  const isRemembered = (_: TableRow, at: number): boolean =>
    remembered.size > 0 && at < 20 && remembered.has(signatureOf(headerTakenAt(table, at)));
  const at = table.findIndex(
    choices.headerRow === undefined ? isRemembered : ({ number }) => number === choices.headerRow,
  );
  return at < 0 ? null : headerTakenAt(table, at);
}

function hasLength({ roles }: Block): boolean {
  return roles.some((role) => ['length', 'totalLength', 'finishedLength', 'size'].includes(role));
}

function decimalQuestion({ rows }: Findings): Reading['decimalQuestion'] {
  for (const { row, faults } of rows) {
    const values = faults.find(({ message }) => message.code === 'value.readsBothWays')?.message.values;
    if (values) return { row, value: String(values.value), digits: `${values.whole}.${values.decimals}` };
  }
  return null;
}

function pastLimit({ rows }: Findings, { kind }: ReadRequest): Message | null {
  if (rows.length === 0) return { code: 'list.noRows' };
  if (kind === 'stock') {
    const ofMaterials = [...Map.groupBy(rows, ({ material }) => material).values()];
    return ofMaterials.some(({ length }) => length > LIMITS.stockRows) ? { code: 'limit.stockRows' } : null;
  }
  return orderLimitPassed(rows);
}
