import type { ExportResult, MachineRequest } from '../../../shared/api/printing.ts';
import { Refusal } from '../../../shared/failure.ts';
import { translate } from '../../../shared/messages/translate.ts';
import { isMeantFor, machineRefusal } from '../../../shared/printing/machine-formats.ts';
import { safeFileName } from '../../export/file-name.ts';
import type { Context } from '../context.ts';
import { pageStyleOf, planFileWords, planForPaper } from './delivery.ts';
import { inPaperWorker } from './paper-worker.ts';
import { readPaperPreferences } from './preferences.ts';

export async function exportForMachine(context: Context, request: MachineRequest): Promise<ExportResult> {
  const plan = planForPaper(context, request);
  const choice = { format: request.format, profile: readPaperPreferences(context.db).machineProfile };
  const materials = plan.sheet.materials.filter(
    (material, position) => request.materials?.includes(position) ?? isMeantFor(choice.format, material),
  );
  const refusal = machineRefusal(choice, materials, plan.sheet.unit);
  if (refusal) throw new Refusal(refusal.code, refusal.values);

  const { language } = pageStyleOf(context, request.screenLanguage);
  const mark = plan.outOfDate.length > 0 ? translate(language, 'paper.outOfDateMark') : '';
  const sheet = { ...plan.sheet, materials };
  const { name, bytes } = await inPaperWorker(context.resources, 'oneMachineFile', sheet, {
    ...choice,
    language,
    mark,
  });
  const archive = safeFileName(planFileWords(plan, 'machine.files', language), 'zip');
  return { done: await context.host.saveFile({ name: name ?? archive, bytes }) };
}
