import { inOneView, type Database } from '../../../db/database.ts';
import { countsItsStock } from '../../../db/tables/stock-counts.ts';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import type { CutSheetRequest, ExportResult, ManySheetsRequest } from '../../../shared/api/printing.ts';
import { translate } from '../../../shared/messages/translate.ts';
import type { PrintedPlan } from '../../export/cut-sheet/cut-sheet.ts';
import type { RackShortfall } from '../../export/cut-sheet/opening.ts';
import type { Pdf } from '../../export/pdf/pen.ts';
import type { Context } from '../context.ts';
import { currentRow, shortHoldings } from '../model/availability.ts';
import { localDay } from '../records/local-day.ts';
import { anyStock } from '../records/required.ts';
import { deliver, pageStyleOf, planForPaper } from './delivery.ts';
import { inPaperWorker } from './paper-worker.ts';

export function cutSheetOf(context: Context, plan: StoredPlan, request: CutSheetRequest): Promise<Pdf> {
  const style = pageStyleOf(context, request.screenLanguage, request.options);
  return inPaperWorker(context.resources, 'cutSheets', [asPrinted(context.db, plan)], style);
}

/** The day's work. Materials that are all cut are left out, unless that would leave nothing of their plan. */
export async function exportCutSheets(context: Context, request: ManySheetsRequest): Promise<ExportResult> {
  const { db, resources } = context;
  const plans = [...new Set(request.planIds)].map((planId) => {
    const plan = planForPaper(context, { ...request, planId });
    const done = plan.materials.flatMap(({ done }, position) => (done ? [position] : []));
    return { ...asPrinted(db, plan), omitted: done.length < plan.materials.length ? done : [] };
  });
  const style = pageStyleOf(context, request.screenLanguage);
  const { bytes } = await inPaperWorker(resources, 'cutSheets', plans, style);
  const mark = plans.some(({ outOfDate }) => outOfDate) ? translate(style.language, 'paper.outOfDateMark') : '';
  return deliver(
    context,
    request.as,
    [mark, translate(style.language, 'paper.cutSheets'), localDay(context.now())],
    bytes,
  );
}

function asPrinted(db: Database, plan: StoredPlan): PrintedPlan {
  return {
    sheet: plan.sheet,
    outOfDate: plan.outOfDate.length > 0,
    shortfalls: inOneView(db, () => shortfallsOf(db, plan)),
  };
}

/** By the rack as it is now. A workshop that never counts that kind of stock has none. */
function shortfallsOf(db: Database, { id, sheet }: StoredPlan): RackShortfall[] {
  const short = shortHoldings(db, id);
  if (short.length === 0) return [];
  const fetched = sheet.materials.flatMap(({ kind, job, figures }) =>
    countsItsStock(db, kind) ? job.stock.filter((_, row) => figures.barsUsed[row] > 0) : [],
  );
  return fetched.flatMap(({ stockId }) => {
    const row = currentRow(db, anyStock(db, stockId));
    return short
      .filter(({ stock }) => stock.id === row.id)
      .map(({ held, needed, forUncut }) => ({
        stockId,
        held,
        needed: needed - forUncut,
        othersHaveSome: row.onHand > held,
      }));
  });
}
