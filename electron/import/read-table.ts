// Finds what the rows of one table mean. docs/developer/importer.md describes the steps.
import { DECIMAL_SIGN } from '../../shared/messages/language.ts';
import type { Message } from '../../shared/messages/translate.ts';
import {
  orderLimitPassed,
  type Reading,
  type ReadRequest,
  type Separator,
} from '../../shared/part-lists/list-reading.ts';
import { LIMITS } from '../../shared/values/limits.ts';
import { unitIn } from '../../shared/values/plain-length.ts';
import { findBlocks, hasLength, type TableStructure } from './columns/blocks.ts';
import { guessDecimalSign } from './columns/decimal-sign.ts';
import { writtenLengths } from './columns/interpret-block.ts';
import { textColumns, warningsAboutColumns } from './columns/unread-columns.ts';
import { TYPED_ROLES } from './files/typed-rows.ts';
import { columnsOfPanels } from './rows/panel-reader.ts';
import { readRows } from './rows/read-rows.ts';
import type { RowCollector } from './rows/row-collector.ts';
import { priceUnitColumn } from './rows/stock-fields.ts';
import { warningsAboutRows } from './rows/warnings.ts';
import { findHeader, headerTakenAt, signatureOf, type TableHeader } from './structure/header.ts';
import type { TableRow } from './structure/table.ts';

const MAX_WARNINGS_OF_TOTALS = 5;

export function readTable(table: TableRow[], separator: Separator | undefined, request: ReadRequest): Reading {
  const { kind, language, defaultUnit, barMaterials, sheetMaterials, itemMaterials } = request;
  const [commaSeparated, isTyped] = [separator === 'comma', separator === 'lines'];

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
  const { main, blocks } = structure;

  // What a file itself shows wins over what held for an earlier one.
  const decimal = choices.decimal ?? guessDecimalSign(blocks) ?? remembered.decimal;

  const { rounded } = choices;
  const settings = {
    kind,
    decimal,
    typedDecimal: DECIMAL_SIGN[language],
    commaSeparated,
    rounded,
    barMaterials,
    sheetMaterials,
    itemMaterials,
  };
  const collector = readRows(table, structure, { ...settings, stockKind: request.stockKind ?? 'bar' }, request.edits);

  const bareUnit = main.unit === 'ft' ? 'in' : main.unit;
  const units = writtenLengths(main.columns, main.roles).map(unitIn);
  const refusal: Message | null = blocks.some(hasLength)
    ? pastLimit(collector, request)
    : { code: 'list.noLengthColumn' };
  const ofPanels = collector.rows.some(({ panel }) => panel) ? columnsOfPanels(main) : undefined;
  const priceAt = main.roles.findIndex((role) => role.startsWith('price'));
  const priceUnitAt = priceAt < 0 ? -1 : priceUnitColumn(main, priceAt);
  const questions = questionsOf(structure);
  const reading: Reading = {
    used: { headerRow: header ? table[header.at].number : 0, roles: main.roles, unit: bareUnit, decimal, rounded },
    unitIsKnown: main.unitIsKnown || main.roles.includes('unit') || (units.length > 0 && units.every(Boolean)),
    unit: main.unitInCells ?? bareUnit,
    sheets: [],
    signature,
    usedRemembered: Object.values({ ...remembered, unit: remembered.unit === bareUnit }).some(Boolean),
    columns: main.columns.map(({ text, cells, at }) => ({
      heading: text,
      role: main.roles[at],
      readAs: at === priceUnitAt && main.roles[at] === 'ignore' ? 'priceUnit' : ofPanels?.get(at),
      samples: cells.slice(0, 3),
    })),
    rows: refusal?.code === 'limit.partRows' ? collector.rows.slice(0, LIMITS.partRows) : collector.rows,
    panels: kind === 'parts' ? collector.panels : [],
    skipped: collector.skipped.sort((a, b) => a.id - b.id),
    // Once the user has confirmed the columns, a question about a further table remains as a warning.
    columnQuestion: roles ? null : (questions[0] ?? null),
    decimalQuestion: decimalQuestion(collector),
    refusal,
    warnings: [],
  };
  const aboutColumns = [
    ...(roles ? questions : warningsAboutColumns(main, kind)),
    ...collector.notices,
    ...collector.totals.warnings.slice(0, MAX_WARNINGS_OF_TOTALS),
  ];
  const aboutRows = warningsAboutRows(
    reading,
    table,
    main.isOwnExport ? [] : textColumns(main),
    collector.doubts,
    language,
  );
  return {
    ...reading,
    warnings: [...aboutRows, ...new Map(aboutColumns.map((each) => [JSON.stringify(each), each])).values()],
  };
}

function questionsOf({ main, blocks }: TableStructure): Message[] {
  return [main, ...blocks].flatMap((block) =>
    block.question && !block.isStock && hasLength(block) ? [block.question] : [],
  );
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
