// The value of the stock, the count sheet and the ledger.
import type { LedgerEntry } from '../../../shared/api/ledger.ts';
import type { StockValue, StockValueLine } from '../../../shared/api/office/stocktake.ts';
import { stockKindText } from '../../../shared/kinds/size-text.ts';
import { translator } from '../../../shared/messages/translate.ts';
import { formatDate } from '../../../shared/values/format.ts';
import {
  currencyColumn,
  moneyColumn,
  sizeColumns,
  tabulated,
  type Report,
  type ReportColumn,
  type ReportStyle,
} from './report.ts';

type StockLine = Pick<StockValueLine, 'material' | 'materialKind' | 'kind' | 'length' | 'width' | 'offcutNumber'> & {
  label?: string;
};

function stockColumns<Line extends StockLine>(style: ReportStyle): ReportColumn<Line>[] {
  const t = translator(style.language);
  return [
    { title: t('paper.column.material'), fills: true, cell: (line) => line.material },
    { title: t('report.kind'), cell: (line) => stockKindText(t, line) },
    ...sizeColumns<Line>(style, (line) => line),
  ];
}

export function stockValueReport({ lines, total, currency }: StockValue, day: string, style: ReportStyle): Report {
  const t = translator(style.language);
  const onHand = lines.filter((line) => line.onHand !== 0);
  const columns: ReportColumn<StockValueLine>[] = [
    ...stockColumns<StockValueLine>(style),
    { title: t('buying.article'), only: 'table', cell: (line) => line.article },
    { title: t('rack.location'), only: 'table', cell: (line) => line.location },
    { title: t('count.onHand'), kind: 'number', cell: (line) => line.onHand },
    moneyColumn(t('report.each'), (line) => line.valueEach, 'price'),
    moneyColumn(t('report.value'), (line) => line.value),
    currencyColumn(t, currency),
  ];
  return {
    title: t('worth.title'),
    subject: [formatDate(day, style)],
    currency,
    ...tabulated(columns, onHand),
    totals: onHand.some(({ value }) => value !== null) ? [{ label: t('paper.column.total'), amount: total }] : [],
    remarks: onHand.some(({ value }) => value === null) ? [t('worth.someUnpriced')] : [],
  };
}

export function countSheetReport({ lines }: StockValue, style: ReportStyle): Report {
  const t = translator(style.language);
  const columns: ReportColumn<StockValueLine>[] = [
    { title: t('count.id'), only: 'table', cell: (line) => line.stockId },
    ...stockColumns<StockValueLine>(style),
    { title: t('rack.location'), cell: (line) => line.location },
    { title: t('count.onHand'), kind: 'number', cell: (line) => line.onHand },
    { title: t('count.counted'), kind: 'blank', cell: () => null },
  ];
  const subject = [formatDate(style.today, style)];
  return { title: t('count.sheet'), subject, currency: null, ...tabulated(columns, lines), totals: [], remarks: [] };
}

/** `time` is that of the office's clock, such as 2026-12-21 14:30. */
export function ledgerReport(entries: readonly (LedgerEntry & { time: string })[], style: ReportStyle): Report {
  const t = translator(style.language);
  const rows = entries.map((entry) => ({ ...entry, entry: entry.kind, kind: entry.stockKind }));
  type Row = (typeof rows)[number];
  const columns: ReportColumn<Row>[] = [
    { title: t('book.when'), cell: (row) => row.time },
    { title: t('book.entry'), cell: (row) => t(`book.kind.${row.entry}`) },
    ...stockColumns<Row>(style),
    { title: t('book.change'), kind: 'number', cell: (row) => row.change },
    { title: t('book.balance'), kind: 'number', cell: (row) => row.balance },
    { title: t('paper.column.orders'), cell: (row) => row.orders.map(({ number, name }) => number || name).join(', ') },
    { title: t('rack.note'), cell: (row) => row.note },
  ];
  const subject = [formatDate(style.today, style)];
  return {
    title: t('rack.view.ledger'),
    subject,
    currency: null,
    ...tabulated(columns, rows),
    totals: [],
    remarks: [],
  };
}
