import type { Handlers } from '../../../shared/api/call.ts';
import type { printingCalls } from '../../../shared/api/printing.ts';
import { translate } from '../../../shared/messages/translate.ts';
import type { Context } from '../context.ts';
import { purchaseList } from '../inventory/purchase-list.ts';
import { storedPlan } from '../model/stored-plan.ts';
import { localDay } from '../records/local-day.ts';
import { readSettings } from '../settings/settings.ts';
import { cutSheetOf, exportCutSheets } from './cut-sheets.ts';
import { deliver, pageStyleOf, planFileWords, planForPaper, tableFormatOf } from './delivery.ts';
import { exportLabels, previewLabels } from './labels.ts';
import { exportForMachine } from './machine-files.ts';
import { inPaperWorker } from './paper-worker.ts';
import { readPaperPreferences, savePaperPreferences, setLogo } from './preferences.ts';

export function printingHandlers(context: Context): Handlers<typeof printingCalls> {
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

    async 'purchases/export'({ orderId, screenLanguage, as }) {
      const { db, resources } = context;
      const day = localDay(context.now());
      const list = { ...purchaseList(db, orderId ?? undefined), unit: readSettings(db).unit, day };
      const style = pageStyleOf(context, screenLanguage, { orientation: 'upright' });
      const format = tableFormatOf(context, as, screenLanguage);
      const bytes = format
        ? await inPaperWorker(resources, 'purchaseTable', list, style.language, format)
        : (await inPaperWorker(resources, 'purchaseSheet', list, style)).bytes;
      const words = [translate(style.language, 'paper.purchases'), list.order?.number ?? '', day];
      return deliver(context, as, words, bytes);
    },
  };
}
