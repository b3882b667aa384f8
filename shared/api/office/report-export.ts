import { z } from 'zod';
import { call } from '../call.ts';
import { day, id } from '../fields.ts';
import { anyOutput, screenLanguage, type ExportResult } from '../printing.ts';
import { month, runId } from '../reports.ts';

const report = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('estimate'), runId }),
  z.strictObject({ kind: z.literal('stockValue'), day: day.optional() }),
  z.strictObject({ kind: z.literal('countSheet') }),
  z.strictObject({ kind: z.literal('ledger'), materialId: id.optional() }),
  z.strictObject({ kind: z.literal('orderCost'), id }),
  z.strictObject({ kind: z.literal('lengths'), runId }),
  z.strictObject({
    kind: z.literal('review'),
    from: month.optional(),
    to: month.optional(),
    withPlanned: z.boolean().default(false),
    materialId: id.optional(),
  }),
]);
export type ReportChoice = z.input<typeof report>;

export const reportExportCalls = {
  'report/export': call(z.strictObject({ report, screenLanguage, as: anyOutput })).returns<ExportResult>(),
};
