// What all documents share on their way to the printer or to a file.
import type { StoredPlan } from '../../../shared/api/plans.ts';
import type { ExportResult, Output } from '../../../shared/api/printing.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { MessageCode } from '../../../shared/messages/catalogue.ts';
import type { Language } from '../../../shared/messages/language.ts';
import { translate } from '../../../shared/messages/translate.ts';
import type { CutSheetOptions } from '../../../shared/printing/paper-options.ts';
import { safeFileName } from '../../export/file-name.ts';
import type { PageStyle } from '../../export/pdf/pages.ts';
import type { TableFormat } from '../../export/table.ts';
import type { Context } from '../context.ts';
import { storedPlan } from '../model/stored-plan.ts';
import { readSettings } from '../settings/settings.ts';
import { paperFonts } from './paper-worker.ts';
import { csvStyleOf, readPaperPreferences } from './preferences.ts';

export function pageStyleOf(
  { db, resources }: Context,
  screenLanguage: Language,
  chosen: Partial<CutSheetOptions> = {},
): PageStyle & CutSheetOptions {
  const { sheet, logo } = readPaperPreferences(db);
  const { workshopName, dateOrder } = readSettings(db);
  const options = { ...sheet, ...chosen };
  return {
    ...options,
    language: options.language ?? screenLanguage,
    dateOrder,
    fonts: paperFonts(resources),
    letterhead: { workshop: workshopName, logo },
  };
}

/** Null where the output is a PDF. */
export function tableFormatOf(context: Context, output: Output, screenLanguage: Language): TableFormat | null {
  if (output === 'csv') return csvStyleOf(context, screenLanguage);
  return output === 'xlsx' ? output : null;
}

/** Asked here and not only in the page, since another window may have changed the order a moment ago. */
export function planForPaper({ db }: Context, request: { planId: number; evenIfOutOfDate: boolean }): StoredPlan {
  const plan = storedPlan(db, request.planId);
  if (plan.outOfDate.length > 0 && !request.evenIfOutOfDate) throw new Refusal('paper.planOutOfDate');
  return plan;
}

/** The words of a file's name, such as "Cut sheet 2026-014 plan 2 Chairs". */
export function planFileWords({ sheet, outOfDate }: StoredPlan, title: MessageCode, language: Language): string[] {
  const { orders, planNumber } = sheet;
  return [
    outOfDate.length > 0 ? translate(language, 'paper.outOfDateMark') : '',
    translate(language, title),
    orders.map(({ number }) => number).join(' + '),
    translate(language, 'paper.plan', { number: String(planNumber) }),
    orders.length === 1 ? orders[0].name : '',
  ];
}

export async function deliver(
  { host }: Context,
  output: Output,
  words: string[],
  bytes: Uint8Array,
): Promise<ExportResult> {
  const file = { name: safeFileName(words, output === 'print' ? 'pdf' : output), bytes };
  if (output !== 'print') return { done: await host.saveFile(file) };
  await host.openPdf(file);
  return { done: true };
}
