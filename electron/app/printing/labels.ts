import type { Database } from '../../../db/database.ts';
import type { StoredPlan } from '../../../shared/api/plans.ts';
import type { ExportResult, LabelsPreview, LabelsRequest, Output } from '../../../shared/api/printing.ts';
import { Refusal } from '../../../shared/failure.ts';
import { LABEL_LIMITS, labelFormatOf, labelPage } from '../../../shared/printing/label-formats.ts';
import type { PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import { keptOffcuts } from '../../export/kept-offcuts.ts';
import { countLabels, type LabelledMaterial } from '../../export/labels/label-runs.ts';
import type { LabelsStyle } from '../../export/labels/labels.ts';
import type { Context } from '../context.ts';
import { storedPlan } from '../model/stored-plan.ts';
import { anyStock } from '../records/required.ts';
import { deliver, pageStyleOf, planFileWords, planForPaper } from './delivery.ts';
import { inPaperWorker } from './paper-worker.ts';
import { readPaperPreferences } from './preferences.ts';

interface LabelJob {
  sheet: PlanSnapshot;
  style: LabelsStyle;
  labels: number;
  pages: number;
}

/** In millimetres: makers' measures are rounded. */
const FIT_TOLERANCE = 0.25;

export async function previewLabels(context: Context, request: LabelsRequest): Promise<LabelsPreview> {
  const { sheet, style, labels, pages } = labelJob(context, storedPlan(context.db, request.planId), request);
  if (labels === 0) return { labels, pages, firstPage: null };
  const { bytes } = await inPaperWorker(context.resources, 'labels', sheet, { ...style, firstPageOnly: true });
  return { labels, pages, firstPage: Buffer.from(bytes).toString('base64') };
}

export async function exportLabels(
  context: Context,
  request: LabelsRequest & { as: Output; evenIfOutOfDate: boolean },
): Promise<ExportResult> {
  const plan = planForPaper(context, request);
  const { sheet, style, labels } = labelJob(context, plan, request);
  if (labels === 0) throw new Refusal('labels.none');
  if (labels > LABEL_LIMITS.labels) throw new Refusal('labels.tooMany', { labels, most: LABEL_LIMITS.labels });
  const { bytes } = await inPaperWorker(context.resources, 'labels', sheet, style);
  return deliver(context, request.as, planFileWords(plan, 'paper.labels', style.language), bytes);
}

function labelJob(context: Context, plan: StoredPlan, request: LabelsRequest): LabelJob {
  const options = { ...readPaperPreferences(context.db).labels, ...request.options };
  const format = labelFormatOf(options);
  const { left, top } = labelPage(format);
  if (Math.min(left, top) < -FIT_TOLERANCE) throw new Refusal('labels.doNotFit');
  const perPage = format.columns * format.rows;
  if (request.startAt > perPage) throw new Refusal('labels.startBeyondSheet', { count: perPage });

  const materials = withOffcutsOnRack(context.db, plan).filter(
    (_, position) => position === (request.material ?? position),
  );
  const { language, fonts } = pageStyleOf(context, request.screenLanguage);
  const skipped = request.startAt - 1;
  const labels = countLabels(materials, options);
  return {
    sheet: { ...plan.sheet, materials },
    style: { ...options, language, fonts, skipped, firstPageOnly: false },
    labels,
    pages: labels && Math.ceil((skipped + labels) / perPage),
  };
}

/** Bars that are cut have left what is on the rack now, however it was corrected. The others will leave what is planned. */
function withOffcutsOnRack(db: Database, { sheet, materials, cuts }: StoredPlan): LabelledMaterial[] {
  const rows = cuts.flatMap(({ stockIds }) => stockIds.map((id) => anyStock(db, id)));
  return sheet.materials.map((material, position) => {
    const onRack = rows
      .filter(({ kind, materialId }) => kind === 'offcut' && materialId === material.materialId)
      .map(({ offcutNumber, length, width, onHand }) => ({
        number: offcutNumber,
        length,
        width: width ?? undefined,
        count: onHand,
      }));
    const planned = keptOffcuts(material, (at) => material.plan.layouts[at].count - materials[position].barsCut[at]);
    return { ...material, offcuts: [...onRack, ...planned].filter(({ count }) => count > 0) };
  });
}
