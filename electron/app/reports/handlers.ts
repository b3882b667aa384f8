import type { Handlers } from '../../../shared/api/call.ts';
import type { reportsCalls } from '../../../shared/api/reports.ts';
import type { Context } from '../context.ts';
import { Runs } from '../workers/runs.ts';
import { LengthComparisonRun } from './length-comparison.ts';
import { orderCost, review } from './usage.ts';

export function reportsHandlers(context: Context): Handlers<typeof reportsCalls> {
  const comparisons = new Runs<LengthComparisonRun>();
  return {
    'order/cost': ({ id }) => orderCost(context.db, id),
    'review/get': (query) => review(context.db, query),
    'lengths/start': (query) => ({ runId: comparisons.add(new LengthComparisonRun(context, query)) }),
    'lengths/progress': ({ runId }) => structuredClone(comparisons.get(runId).standing),
    'lengths/cancel': ({ runId }) => comparisons.cancel(runId),
  };
}
