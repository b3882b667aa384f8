import type { Handlers } from '../../../shared/api/call.ts';
import { estimateCalls, type Estimate } from '../../../shared/api/office/estimate.ts';
import { reportExportCalls } from '../../../shared/api/office/report-export.ts';
import { printingCalls } from '../../../shared/api/printing.ts';
import type { reportsCalls } from '../../../shared/api/reports.ts';
import type { Context } from '../context.ts';
import { orderCost, review } from '../model/costs.ts';
import { Runs } from '../workers/runs.ts';
import { estimateOrder, estimateProduct, type EstimateFigures } from './estimate.ts';
import { exportPurchases, exportReport, type ReportSources } from './export.ts';
import { LengthComparisonRun } from './length-comparison.ts';

type Calls = typeof reportsCalls &
  typeof estimateCalls &
  typeof reportExportCalls &
  Pick<typeof printingCalls, 'purchases/export'>;

export function reportsHandlers(context: Context): Handlers<Calls> {
  const comparisons = new Runs<LengthComparisonRun>();
  // An estimate is kept, so that its paper has the very figures that were on the screen.
  const estimates = new Runs<{ figures: EstimateFigures; stop(): void }>();
  const kept = (figures: EstimateFigures): Estimate => ({ ...figures, runId: estimates.add({ figures, stop() {} }) });
  const sources: ReportSources = {
    estimate: (runId) => ({ ...estimates.get(runId).figures, runId }),
    lengths: (runId) => comparisons.get(runId),
  };
  return {
    'estimate/order': ({ id }) => estimateOrder(context, id).then(kept),
    'estimate/product': ({ id, count, sizes }) => estimateProduct(context, id, count, sizes).then(kept),
    'report/export': (request) => exportReport(context, sources, request),
    'purchases/export': (request) => exportPurchases(context, request),
    'order/cost': ({ id }) => orderCost(context.db, id),
    'review/get': (query) => review(context.db, query),
    'lengths/start': (query) => ({ runId: comparisons.add(new LengthComparisonRun(context, query)) }),
    'lengths/progress': ({ runId }) => structuredClone(comparisons.get(runId).standing),
    'lengths/cancel': ({ runId }) => comparisons.cancel(runId),
  };
}
