// A report is described once, and becomes a page or a spreadsheet's rows.
import type { MaterialKind } from '../../../shared/kinds/material-settings.ts';
import type { Size } from '../../../shared/kinds/shape.ts';
import { stockSizeText } from '../../../shared/kinds/size-text.ts';
import type { Language } from '../../../shared/messages/language.ts';
import { translate, translator, type Translate } from '../../../shared/messages/translate.ts';
import type { DateStyle } from '../../../shared/values/format.ts';
import { lengthInUnit, type Unit } from '../../../shared/values/length.ts';
import { moneyAsNumber, type Money } from '../../../shared/values/money.ts';
import type { Table, TableCell } from '../table.ts';

/** Plain data, since it crosses to the thread that draws it. */
export interface Report {
  title: string;
  /** What it is of, and when. */
  subject: string[];
  currency: string | null;
  columns: Omit<ReportColumn<never>, 'cell'>[];
  rows: TableCell[][];
  /** The last is the main one. */
  totals: { label: string; amount: Money }[];
  remarks: string[];
}

export interface ReportColumn<Row> {
  title: string;
  cell(row: Row): TableCell;
  /** Text unless told. A page rounds `money` to cents, but not a `price`. `blank` is a line to write on. */
  kind?: 'number' | 'money' | 'price' | 'percent' | 'blank';
  /** On a page, it takes the width that the others leave. */
  fills?: boolean;
  only?: 'page' | 'table';
}

export interface ReportStyle extends DateStyle {
  unit: Unit;
  today: string;
}

export function tabulated<Row>(
  columns: readonly ReportColumn<Row>[],
  rows: readonly Row[],
): Pick<Report, 'columns' | 'rows'> {
  return {
    columns: columns.map(({ title, kind, fills, only }) => ({ title, kind, fills, only })),
    rows: rows.map((row) => columns.map((column) => column.cell(row))),
  };
}

export function moneyColumn<Row>(
  title: string,
  moneyOf: (row: Row) => Money | null | undefined,
  kind: 'money' | 'price' = 'money',
): ReportColumn<Row> {
  return {
    title,
    kind,
    cell(row) {
      const money = moneyOf(row) ?? null;
      return money === null ? null : moneyAsNumber(money);
    },
  };
}

export function currencyColumn<Row>(t: Translate, currency: string | null): ReportColumn<Row> {
  return { title: t('paper.column.currency'), only: 'table', cell: () => currency };
}

/** One text on a page, and numbers with their unit in a table. */
export function sizeColumns<Row extends { materialKind: MaterialKind }>(
  { unit, language }: Pick<ReportStyle, 'unit' | 'language'>,
  sizeOfRow: (row: Row) => Size | null,
): ReportColumn<Row>[] {
  const t = translator(language);
  const sized = (row: Row): Size | null => (row.materialKind === 'item' ? null : sizeOfRow(row));
  const side =
    (key: 'length' | 'width') =>
    (row: Row): TableCell => {
      const length = sized(row)?.[key];
      return length ? lengthInUnit(length, unit) : null;
    };
  const text = (row: Row): string => {
    const size = sized(row);
    if (size && row.materialKind === 'edging') return t('report.metres');
    return size ? stockSizeText(row.materialKind, size, unit, language) : '';
  };
  return [
    { title: t('report.size'), only: 'page', kind: 'number', cell: text },
    { title: t('paper.column.length'), only: 'table', cell: side('length') },
    { title: t('report.width'), only: 'table', cell: side('width') },
    { title: t('paper.column.unit'), only: 'table', cell: (row) => sized(row) && unit },
  ];
}

/** Its totals are left to the spreadsheet, and its remarks stand in a last column. */
export function reportTable({ title, columns, rows, remarks }: Report, language: Language): Table {
  const inTable = <Value>(values: readonly Value[]): Value[] => values.filter((_, at) => columns[at].only !== 'page');
  const header = inTable(columns).map((column) => column.title);
  const cells = rows.map(inTable);
  if (remarks.length === 0) return { name: title, header, rows: cells };
  return {
    name: title,
    header: [...header, translate(language, 'paper.column.remark')],
    rows: [...cells.map((row) => [...row, null]), ...remarks.map((remark) => [...header.map(() => null), remark])],
  };
}
