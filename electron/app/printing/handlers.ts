import type { Handlers } from '../../../shared/api/call.ts';
import type { printingCalls } from '../../../shared/api/printing.ts';
import type { Context } from '../context.ts';
import { storedPlan } from '../model/stored-plan.ts';
import { cutSheetOf, exportCutSheets } from './cut-sheets.ts';
import { deliver, pageStyleOf, planFileWords, planForPaper, tableFormatOf } from './delivery.ts';
import { exportLabels, previewLabels } from './labels.ts';
import { exportForMachine } from './machine-files.ts';
import { inPaperWorker } from './paper-worker.ts';
import { readPaperPreferences, savePaperPreferences, setLogo } from './preferences.ts';

export function printingHandlers(context: Context): Handlers<Omit<typeof printingCalls, 'purchases/export'>> {
  return {
    'paper/preferences': () => readPaperPreferences(context.db),
    'paper/savePreferences': (changes) => savePaperPreferences(context.db, changes),
    'paper/setLogo': ({ image }) => setLogo(context, image),

    async 'sheet/preview'(request) {
      const { bytes, pages } = await cutSheetOf(context, storedPlan(context.db, request.planId), request);
      return { pdf: Buffer.from(bytes).toString('base64'), pages };
    },

    async 'sheet/export'(request) {
      const plan = planForPaper(context, request);
      const { language } = pageStyleOf(context, request.screenLanguage, request.options);
      const format = tableFormatOf(context, request.as, request.screenLanguage);
      const bytes = format
        ? await inPaperWorker(context.resources, 'cutList', plan.sheet, language, format)
        : (await cutSheetOf(context, plan, request)).bytes;
      const words = planFileWords(plan, format ? 'paper.cutList' : 'paper.cutSheet', language);
      return deliver(context, request.as, words, bytes);
    },

    'sheet/exportMany': (request) => exportCutSheets(context, request),

    'machine/export': (request) => exportForMachine(context, request),

    'labels/preview': (request) => previewLabels(context, request),
    'labels/export': (request) => exportLabels(context, request),
  };
}
