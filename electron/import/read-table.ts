// Finds what the rows of one table mean.
import { DECIMAL_SIGN } from '../../shared/messages/language.ts';
import { LIMITS } from '../../shared/values/limits.ts';
import { orderLimitPassed } from '../../shared/part-lists/list-reading.ts';
import type { Reading, ReadRequest, Separator } from '../../shared/part-lists/list-reading.ts';
import type { Message } from '../../shared/messages/translate.ts';
import { unitIn } from '../../shared/values/parse-length.ts';
import { findBlocks, textColumns, type TableBlock } from './columns/blocks.ts';
import { guessDecimalSign } from './columns/decimal-sign.ts';
import { DoubtFinder } from './rows/doubt-finder.ts';
import { TYPED_ROLES } from './files/typed-rows.ts';
import { RowCollector } from './rows/row-collector.ts';
import { findHeader, headerTakenAt, signatureOf, type TableHeader } from './structure/header.ts';
import { materialInNote, noteOf } from './structure/notes.ts';
import { readBlock } from './rows/read-block.ts';
import { RowReader } from './rows/row-reader.ts';
import type { TableRow } from './structure/table.ts';
import { warningsAboutColumns } from './columns/unread-columns.ts';
import { isLength } from './structure/rough-values.ts';
import { warningsAboutRows } from './rows/warnings.ts';
import { OFFCUTS_ALONE } from './words/note-words.ts';
import { phrase } from './words/phrase.ts';

export function readTable(table: TableRow[], separator: Separator | undefined, request: ReadRequest): Reading {
  const { kind, language, defaultUnit } = request;
  const commaSeparated = separator === 'comma';
  const isTyped = separator === 'lines';
  const header = isTyped ? null : chosenHeader(table, request);
  const signature = header ? signatureOf(header) : '';
  const remembered = (signature && request.remembered.get(signature)) || {};
  const roles = isTyped ? [...TYPED_ROLES] : (request.choices.roles ?? remembered.roles);
  const choices = { ...request.choices, roles };
  const structure = findBlocks(table, header, {
    kind,
    choices,
    commaSeparated,
    defaultUnit,
    rememberedUnit: remembered.unit,
  });
  const [main] = structure.blocks;
  // What a file itself shows wins over what held for an earlier one.
  const decimal = choices.decimal ?? guessDecimalSign(structure.blocks) ?? remembered.decimal;

  const collector = new RowCollector(table, kind === 'parts' ? LIMITS.partRows : Infinity);
  for (const row of structure.titles) {
    const material = materialInNote(row, false);
    const isLikePart = isLength(row.cells[main.roles.indexOf('length')] ?? '') && row.cells.filter(isLength).length > 1;
    collector.doubt(row, isLikePart ? 'unread' : new DoubtFinder(main, kind === 'parts').ofNote(row));
    collector.headingMaterial = material ?? collector.headingMaterial;
    collector.skip(row, { code: material ? 'list.skip.material' : 'list.skip.title' });
  }
  for (const row of structure.laterHeaders) collector.skip(row, { code: 'list.skip.header' });
  const edits = new Map(request.edits.map((edit) => [edit.id, edit]));
  const warnings: Message[] = kind === 'parts' && !choices.roles ? warningsAboutColumns(main) : [];
  const isOfOffcuts = structure.titles.some((row) => OFFCUTS_ALONE.test(phrase(noteOf(row))));
  const stockKind = isOfOffcuts ? 'offcut' : (request.stockKind ?? 'bar');
  const settings = { kind, stockKind, decimal, typedDecimal: DECIMAL_SIGN[language], commaSeparated };
  for (const block of structure.blocks) {
    const reader = new RowReader(block, settings);
    if (block === main) warnings.push(...reader.assumptions());
    if (hasLength(block)) readBlock(block, reader, new DoubtFinder(block, kind === 'parts'), edits, collector);
  }

  const bareUnit = main.unit === 'ft' ? 'in' : main.unit;
  const units = main.columns[main.roles.indexOf('length')]?.cells.map(unitIn) ?? [];
  const reading: Reading = {
    used: { headerRow: header ? table[header.at].number : 0, roles: main.roles, unit: bareUnit, decimal },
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
    rows: collector.rows,
    panels: kind === 'parts' ? collector.panels : [],
    skipped: collector.skipped.sort((a, b) => a.id - b.id),
    columnQuestion: structure.blocks.find(({ question, isStock }) => question && !isStock)?.question ?? null,
    decimalQuestion: decimalQuestion(collector),
    refusal: hasLength(main) ? pastLimit(collector, request) : { code: 'list.noLengthColumn' },
    warnings: [],
  };
  if (reading.refusal?.code === 'limit.partRows') reading.rows = reading.rows.slice(0, LIMITS.partRows);
  const aboutRows = warningsAboutRows(reading, table, textColumns(main), collector.doubts, language);
  return { ...reading, warnings: [...aboutRows, ...warnings, ...collector.totals.warnings.slice(0, 5)] };
}

function chosenHeader(table: readonly TableRow[], { choices, remembered }: ReadRequest): TableHeader | null {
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

function hasLength({ roles }: TableBlock): boolean {
  return roles.some((role) => ['length', 'totalLength', 'finishedLength', 'size'].includes(role));
}

function decimalQuestion({ rows, panels }: RowCollector): Reading['decimalQuestion'] {
  for (const { row, faults } of rows.length > 0 ? rows : panels) {
    const values = faults.find(({ message }) => message.code === 'value.readsBothWays')?.message.values;
    if (values) return { row, value: String(values.value), digits: `${values.whole}.${values.decimals}` };
  }
  return null;
}

function pastLimit({ rows, skipped }: RowCollector, { kind }: ReadRequest): Message | null {
  const hasSheetGoods = skipped.some(({ reason }) => reason.code === 'list.skip.sheet');
  if (rows.length === 0) return { code: hasSheetGoods ? 'list.onlySheetGoods' : 'list.noRows' };
  if (kind === 'stock') {
    const ofMaterials = [...Map.groupBy(rows, ({ material }) => material).values()];
    return ofMaterials.some(({ length }) => length > LIMITS.stockRows) ? { code: 'limit.stockRows' } : null;
  }
  return orderLimitPassed(rows);
}
