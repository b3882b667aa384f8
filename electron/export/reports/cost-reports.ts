// What orders would cost, and what they have cost.
import type { Estimate, EstimateLine } from '../../../shared/api/office/estimate.ts';
import type { OrderRef } from '../../../shared/api/order-ref.ts';
import type {
  Consumption,
  CostCurrency,
  LengthComparison,
  LengthTrial,
  MaterialConsumption,
  OrderCost,
  Review,
} from '../../../shared/api/reports.ts';
import type { Size } from '../../../shared/kinds/shape.ts';
import { formatSize, stockKindText } from '../../../shared/kinds/size-text.ts';
import type { MessageCode } from '../../../shared/messages/catalogue.ts';
import { translator, type Translate } from '../../../shared/messages/translate.ts';
import { estimateSubject, estimateTotals, estimateWarnings } from '../../../shared/orders/estimate-text.ts';
import { formatDate } from '../../../shared/values/format.ts';
import { lengthInUnit, type Length } from '../../../shared/values/length.ts';
import type { Money } from '../../../shared/values/money.ts';
import {
  currencyColumn,
  moneyColumn,
  sizeColumns,
  tabulated,
  type Report,
  type ReportColumn,
  type ReportStyle,
} from './report.ts';

export function estimateReport(estimate: Estimate, style: ReportStyle): Report {
  const t = translator(style.language);
  const { currency, unit, lines } = estimate;
  const columns: ReportColumn<EstimateLine>[] = [
    { title: t('paper.column.material'), fills: true, cell: (line) => line.material },
    { title: t('report.kind'), cell: (line) => stockKindText(t, line) },
    ...sizeColumns<EstimateLine>({ ...style, unit }, (line) => line.size),
    { title: t('paper.column.count'), kind: 'number', cell: (line) => line.count },
    moneyColumn(t('report.each'), (line) => line.valueEach, 'price'),
    moneyColumn(t('report.value'), (line) => line.total),
    currencyColumn(t, currency),
  ];
  return {
    title: t('costs.title'),
    subject: [estimateSubject(estimate, style.language), formatDate(style.today, style)],
    currency,
    ...tabulated(columns, lines),
    totals: estimateTotals(estimate, t),
    remarks: estimateWarnings(estimate, t),
  };
}

/** An item has only a count and a cost. */
interface UsageRow {
  month?: string;
  material: string;
  usage?: MaterialConsumption;
  count: number;
  cost: Money | null;
}

function usageRow(usage: MaterialConsumption): UsageRow {
  const count = usage.kind === 'edging' ? lengthInUnit(usage.edgingLength, 'm') : usage.bars + usage.sheets;
  return { material: usage.material, usage, count, cost: usage.cost?.material ?? null };
}

function usageColumns(t: Translate, currency: string | null): ReportColumn<UsageRow>[] {
  const measure = (
    title: MessageCode,
    length: (usage: Consumption) => Length,
    area: keyof NonNullable<Consumption['area']>,
  ): ReportColumn<UsageRow> => ({
    title: t(title),
    only: 'table',
    cell: ({ usage }) => (usage?.kind === 'bars' ? lengthInUnit(length(usage), 'm') : (usage?.area?.[area] ?? null)),
  });
  const isCut = ({ usage }: UsageRow): boolean => usage?.kind === 'bars' || usage?.kind === 'panels';
  return [
    { title: t('paper.column.material'), fills: true, cell: (row) => row.material },
    { title: t('report.kind'), cell: ({ usage }) => t(`report.kind.${usage?.kind ?? 'item'}`) },
    { title: t('paper.column.count'), kind: 'number', cell: (row) => row.count },
    {
      title: t('costs.yield'),
      kind: 'percent',
      cell: (row) => (isCut(row) ? Number(row.usage?.yield.toFixed(4)) : null),
    },
    moneyColumn(t('report.newStock'), ({ usage, cost }) => (usage ? usage.cost?.bars : cost)),
    moneyColumn(t('costs.offcuts'), ({ usage }) => usage?.cost?.offcuts),
    moneyColumn(t('costs.surplus'), ({ usage }) => usage?.cost?.surplus),
    moneyColumn(t('costs.title'), (row) => row.cost),
    moneyColumn(t('report.ofItScrap'), ({ usage }) => usage?.cost?.scrap),
    currencyColumn(t, currency),
    measure('report.measure.stock', (usage) => usage.stockLength, 'stock'),
    measure('report.measure.parts', (usage) => usage.partsLength, 'parts'),
    measure('report.measure.scrap', (usage) => usage.scrapLength, 'scrap'),
    measure('report.measure.offcuts', (usage) => usage.offcutLength, 'offcuts'),
    measure('report.measure.surplus', (usage) => usage.surplusLength, 'surplus'),
    {
      title: t('paper.column.unit'),
      only: 'table',
      cell: (row) => (isCut(row) ? (row.usage?.area ? 'm²' : 'm') : null),
    },
    { title: t('paper.column.kg'), only: 'table', cell: ({ usage }) => usage?.kg?.bars ?? null },
  ];
}

function closingOf(
  t: Translate,
  rows: readonly UsageRow[],
  { otherCurrencies }: CostCurrency,
): Pick<Report, 'totals' | 'remarks'> {
  const amount = rows.reduce((sum, { cost }) => sum + (cost ?? 0), 0);
  const isPartial = rows.some(({ cost, usage }) => cost === null || usage?.someUnpriced);
  return {
    totals: rows.some(({ cost }) => cost !== null) ? [{ label: t('costs.title'), amount }] : [],
    remarks: [
      ...(isPartial ? [t('worth.someUnpriced')] : []),
      ...(otherCurrencies.length > 0 ? [t('costs.otherCurrencies', { currencies: otherCurrencies.join(', ') })] : []),
    ],
  };
}

export function orderCostReport(cost: OrderCost, order: OrderRef, style: ReportStyle): Report {
  const t = translator(style.language);
  const rows = [...cost.materials.map(usageRow), ...cost.items.map((item) => ({ ...item, cost: item.total }))];
  return {
    title: t(cost.sharedWith.length > 0 ? 'costs.share' : 'costs.title'),
    subject: [order.number, order.name, formatDate(style.today, style)],
    currency: cost.currency,
    ...tabulated(usageColumns(t, cost.currency), rows),
    ...closingOf(t, rows, cost),
  };
}

export function reviewReport(review: Review, materialId: number | undefined, style: ReportStyle): Report {
  const t = translator(style.language);
  const isChosen = (line: { materialId: number }): boolean => line.materialId === (materialId ?? line.materialId);
  const rows = [
    ...review.months.flatMap(({ month, materials }) =>
      materials.filter(isChosen).map((usage) => ({ ...usageRow(usage), month })),
    ),
    ...review.itemsByMonth.filter(isChosen).map((item) => ({ ...item, cost: item.total })),
  ].sort((a, b) => a.month.localeCompare(b.month));
  const month: ReportColumn<UsageRow> = { title: t('report.month'), cell: (row) => row.month ?? null };
  return {
    title: t('frame.review'),
    subject: [formatDate(style.today, style)],
    currency: review.currency,
    ...tabulated([month, ...usageColumns(t, review.currency)], rows),
    ...closingOf(t, rows, review),
  };
}

export function lengthsReport(
  { trials, current, orders }: LengthComparison,
  asked: { material: string; sizes: Size[]; currency: string | null },
  style: ReportStyle,
): Report {
  const t = translator(style.language);
  const stock = asked.sizes[0].width ? 'sheets' : 'bars';
  const nameOf = ({ offers }: LengthTrial): string =>
    offers.length === 1
      ? formatSize(asked.sizes[offers[0]], style.unit, style.language)
      : t(offers.length > 1 ? 'supplier.mixed' : 'supplier.current', { stock });
  const columns: ReportColumn<LengthTrial>[] = [
    { title: t('supplier.boughtAs', { stock }), fills: true, cell: nameOf },
    { title: t('paper.column.orders'), kind: 'number', cell: (trial) => trial.ordersDone },
    { title: t('supplier.count', { stock }), kind: 'number', cell: (trial) => trial.bars },
    { title: t('costs.yield'), kind: 'percent', cell: (trial) => Number(trial.yield.toFixed(4)) },
    { title: t('report.uncutPieces'), kind: 'number', cell: (trial) => trial.uncutPieces || null },
    moneyColumn(t('paper.column.total'), (trial) => trial.price),
    currencyColumn(t, asked.currency),
  ];
  return {
    title: t('rack.view.lengths', { stock }),
    subject: [t('supplier.result', { count: orders, material: asked.material }), formatDate(style.today, style)],
    currency: asked.currency,
    ...tabulated(columns, current ? [...trials, current] : trials),
    totals: [],
    remarks: [],
  };
}
