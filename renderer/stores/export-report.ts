import type { ReportChoice } from '../../shared/api/office/report-export.ts';
import type { ExportResult, Output } from '../../shared/api/printing.ts';
import type { Outcome } from '../../shared/failure.ts';
import { language } from '../composables/text.ts';
import { send } from './queries.ts';

/** For the `make` of an `ExportMenu`. */
export function reportMaker(report: ReportChoice): (as: Output) => Promise<Outcome<ExportResult>> {
  return (as) => send('report/export', { report, screenLanguage: language.value, as });
}
