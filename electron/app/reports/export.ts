import type { Database } from '../../../db/database.ts';
import type { Estimate } from '../../../shared/api/office/estimate.ts';
import type { ReportChoice } from '../../../shared/api/office/report-export.ts';
import type { ExportResult, Output } from '../../../shared/api/printing.ts';
import type { Language } from '../../../shared/messages/language.ts';
import { translate } from '../../../shared/messages/translate.ts';
import type { CutSheetOptions } from '../../../shared/printing/paper-options.ts';
import { estimateReport, lengthsReport, orderCostReport, reviewReport } from '../../export/reports/cost-reports.ts';
import { purchaseOrderReport } from '../../export/reports/purchase-order.ts';
import { reportTable, type Report, type ReportStyle } from '../../export/reports/report.ts';
import { countSheetReport, ledgerReport, stockValueReport } from '../../export/reports/stock-reports.ts';
import type { Context } from '../context.ts';
import { listLedger } from '../inventory/ledger.ts';
import { purchaseList } from '../inventory/purchase-list.ts';
import { orderCost, review } from '../model/costs.ts';
import { deliver, pageStyleOf, tableFormatOf } from '../printing/delivery.ts';
import { inPaperWorker } from '../printing/paper-worker.ts';
import { localDay, localTime } from '../records/local-day.ts';
import { requireOrder } from '../records/required.ts';
import { readSettings } from '../settings/settings.ts';
import { stockValue } from '../stocktake/stock-value.ts';
import { LengthComparisonRun } from './length-comparison.ts';

/** More than this makes a spreadsheet that few programs open, and takes the memory of a small computer. */
const MAX_LEDGER_ENTRIES = 100_000;
/** These have more columns than an upright page holds. */
const WIDE_REPORTS: readonly ReportChoice['kind'][] = ['ledger', 'orderCost', 'review'];

interface Delivery {
  screenLanguage: Language;
  as: Output;
}

/** What only lives in memory is found by its run's id. */
export interface ReportSources {
  estimate(runId: string): Estimate;
  lengths(runId: string): LengthComparisonRun;
}

export function exportReport(
  context: Context,
  sources: ReportSources,
  { report, ...delivery }: Delivery & { report: ReportChoice },
): Promise<ExportResult> {
  const orientation = WIDE_REPORTS.includes(report.kind) ? 'across' : 'upright';
  return deliverReport(context, delivery, orientation, (style) => reportOf(context.db, sources, report, style));
}

function reportOf(db: Database, sources: ReportSources, choice: ReportChoice, style: ReportStyle): Report {
  switch (choice.kind) {
    case 'estimate':
      return estimateReport(sources.estimate(choice.runId), style);
    case 'stockValue':
      return stockValueReport(stockValue(db, choice.day), choice.day ?? style.today, style);
    case 'countSheet':
      return countSheetReport(stockValue(db), style);
    case 'orderCost':
      return orderCostReport(orderCost(db, choice.id), requireOrder(db, choice.id), style);
    case 'review':
      return reviewReport(review(db, { withPlanned: false, ...choice }), choice.materialId, style);
    case 'lengths': {
      const { standing, asked } = sources.lengths(choice.runId);
      return lengthsReport(standing, { ...asked, currency: readSettings(db).currency }, style);
    }
    case 'ledger': {
      const { entries, more } = listLedger(db, { materialId: choice.materialId, limit: MAX_LEDGER_ENTRIES });
      const timed = entries
        .toReversed()
        .map((entry) => ({ ...entry, time: localTime(new Date(entry.at)).replace('T', ' ').slice(0, 16) }));
      const remarks = more ? [translate(style.language, 'report.newestOnly', { count: MAX_LEDGER_ENTRIES })] : [];
      return { ...ledgerReport(timed, style), remarks };
    }
  }
}

export async function exportPurchases(
  context: Context,
  { orderId, supplier, ...delivery }: Delivery & { orderId: number | null; supplier?: string },
): Promise<ExportResult> {
  const { db, resources } = context;
  const purchases = purchaseList(db, orderId ?? undefined);
  if (supplier !== undefined) {
    return deliverReport(context, delivery, 'upright', (style) => purchaseOrderReport(purchases, supplier, style));
  }
  const { screenLanguage, as } = delivery;
  const day = localDay(context.now());
  const list = { ...purchases, unit: readSettings(db).unit, day };
  const style = pageStyleOf(context, screenLanguage, { orientation: 'upright' });
  const format = tableFormatOf(context, as, screenLanguage);
  const bytes = format
    ? await inPaperWorker(resources, 'purchaseTable', list, style.language, format)
    : (await inPaperWorker(resources, 'purchaseSheet', list, style)).bytes;
  const words = [translate(style.language, 'paper.purchases'), list.order?.number ?? '', day];
  return deliver(context, as, words, bytes);
}

async function deliverReport(
  context: Context,
  { screenLanguage, as }: Delivery,
  orientation: CutSheetOptions['orientation'],
  make: (style: ReportStyle) => Report,
): Promise<ExportResult> {
  const { db, resources } = context;
  const page = pageStyleOf(context, screenLanguage, { orientation });
  const { language, dateOrder } = page;
  const report = make({ language, dateOrder, unit: readSettings(db).unit, today: localDay(context.now()) });
  const format = tableFormatOf(context, as, screenLanguage);
  const bytes = format
    ? await inPaperWorker(resources, 'tableFile', reportTable(report, language), format)
    : (await inPaperWorker(resources, 'reportSheet', report, page)).bytes;
  return deliver(context, as, [report.title, ...report.subject], bytes);
}
