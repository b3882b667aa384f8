// Parts and stock as tables that the reader takes back unchanged.
import type { Database } from '../../../db/database.ts';
import type { ListExport } from '../../../shared/api/imports.ts';
import type { PartRow } from '../../../shared/api/parts.ts';
import { translator, type Translate } from '../../../shared/messages/translate.ts';
import { EDGE_CELLS } from '../../../shared/panels/edging.ts';
import { exportedColumns } from '../../../shared/part-lists/exported-columns.ts';
import type { CsvStyle } from '../../../shared/printing/csv-style.ts';
import { formatLength } from '../../../shared/values/format-length.ts';
import { lengthInUnit, type Length, type Unit } from '../../../shared/values/length.ts';
import { moneyAsNumber } from '../../../shared/values/money.ts';
import { decimalSignIn } from '../../../shared/values/parse-number.ts';
import { safeFileName } from '../../export/file-name.ts';
import type { Table, TableCell } from '../../export/table.ts';
import type { Context } from '../context.ts';
import { listMaterials } from '../inventory/materials.ts';
import { listStock } from '../inventory/stock-rows.ts';
import { rowsWithProducts } from '../orders/products.ts';
import { inPaperWorker } from '../printing/paper-worker.ts';
import { csvStyleOf } from '../printing/preferences.ts';
import { readSettings } from '../settings/settings.ts';

export async function exportList(context: Context, { source, format, language }: ListExport): Promise<boolean> {
  const { db } = context;
  const t = translator(language);
  const table = source.kind === 'parts' ? partsTable(db, source.listId, source.unit, t) : stockTable(db, t);
  const style = csvStyleOf(context, language);
  const rows = table.rows.map((row) =>
    row.map((cell) => (format === 'csv' ? oneWay(cell, style) : escapedForXlsx(cell))),
  );
  const bytes = await inPaperWorker(
    context.resources,
    'tableFile',
    { ...table, rows },
    format === 'csv' ? style : format,
  );
  const name = safeFileName(source.kind === 'parts' ? [source.name, table.name] : [table.name], format);
  return context.host.saveFile({ name, bytes });
}

function partsTable(db: Database, listId: number, unit: Unit, t: Translate): Table {
  const names = materialNames(db);
  const parts = rowsWithProducts(db, listId);
  const withPanels = parts.some(({ width, unread }) => width || unread.width);
  const yesOrNo = (yes = false): string => t('import.yesOrNo', { yes: String(yes) });
  const panelCells = ({ width, grain, edging, group, sideBySide, unread }: PartRow): TableCell[] => [
    unread.width ?? (width ? lengthCell(width, unit) : null),
    width || unread.width ? yesOrNo(grain) : null,
    ...EDGE_CELLS.map((cell, edge) => unread[cell] ?? names.get(edging?.[edge] ?? null) ?? null),
    group ?? null,
    group ? yesOrNo(sideBySide) : null,
  ];
  const rows = parts.map(({ unread, ...row }) => [
    row.label,
    unread.material ?? names.get(row.materialId) ?? null,
    unread.length ?? (row.length === null ? null : lengthCell(row.length, unit)),
    unread.quantity ?? row.quantity,
    unread.angleStart ?? (row.angleStart || null),
    unread.angleEnd ?? (row.angleEnd || null),
    ...(withPanels ? panelCells({ ...row, unread }) : []),
  ]);
  const header = exportedColumns('parts', withPanels, unit, t).map(({ heading }) => heading);
  return { name: t('import.partsSheet'), header, rows };
}

function stockTable(db: Database, t: Translate): Table {
  const { unit } = readSettings(db);
  const names = materialNames(db);
  const isCut = new Set(listMaterials(db).flatMap(({ id, kind }) => (kind === 'bars' || kind === 'panels' ? id : [])));
  const all = listStock(db, {}).filter(({ materialId }) => isCut.has(materialId));
  const withPanels = all.some(({ width }) => width);
  const rows = all.map((stock) => [
    names.get(stock.materialId) ?? null,
    t('import.kind', { kind: stock.width && stock.kind === 'bar' ? 'sheet' : stock.kind }),
    lengthCell(stock.length, unit),
    stock.onHand,
    t('import.yesOrNo', { yes: String(stock.canBuy) }),
    stock.price === null ? null : moneyAsNumber(stock.price),
    stock.location,
    stock.label,
    stock.angleStart || null,
    stock.angleEnd || null,
    ...(withPanels ? [stock.width && lengthCell(stock.width, unit)] : []),
  ]);
  const header = exportedColumns('stock', withPanels, unit, t).map(({ heading }) => heading);
  return { name: t('import.stockSheet'), header, rows };
}

function materialNames(db: Database): Map<number | null, string> {
  return new Map(listMaterials(db).map(({ id, name }) => [id, name]));
}

/** What inches cannot show exactly is written in millimetres, with a fourth decimal if it would read both ways. */
function lengthCell(length: Length, unit: Unit): TableCell {
  if (!formatLength(length, unit).startsWith('≈')) return lengthInUnit(length, unit);
  return `${formatLength(length, 'mm').replace(/\.\d{3}$/, '$&0')} mm`;
}

/** `1.125` could be read as a thousand and more, which `1.1250` cannot. */
function oneWay(cell: TableCell, { decimal }: CsvStyle): TableCell {
  if (typeof cell !== 'number' || decimalSignIn(String(cell)) !== 'both') return cell;
  return `${cell}0`.replace('.', decimal === 'comma' ? ',' : '.');
}

/** In XLSX, `_x000D_` stands for a character unless its underscore is escaped. The library does not do that. */
function escapedForXlsx(cell: TableCell): TableCell {
  return typeof cell === 'string' ? cell.replace(/_(?=x[\dA-F]{4}_)/gi, '_x005F_') : cell;
}
