// Paper for a plan that is in no database, as the command line makes it: in English, on upright A4.
import { usualCsvStyle } from '../../../shared/printing/csv-style.ts';
import type { MachineChoice } from '../../../shared/printing/machine-formats.ts';
import { DEFAULT_CUT_SHEET_OPTIONS } from '../../../shared/printing/paper-options.ts';
import type { PlanSnapshot } from '../../../shared/snapshot/plan-snapshot.ts';
import type { NamedFile } from '../../export/saws/machine-files.ts';
import type { Resources } from '../resources.ts';
import { inPaperWorker, paperFonts } from './paper-worker.ts';

export async function cutSheetPdf(resources: Resources, sheet: PlanSnapshot): Promise<Uint8Array> {
  const { bytes } = await inPaperWorker(resources, 'cutSheet', sheet, {
    ...DEFAULT_CUT_SHEET_OPTIONS,
    language: 'en',
    fonts: paperFonts(resources),
    letterhead: { workshop: '', logo: null },
    outOfDate: false,
  });
  return bytes;
}

export function cutListCsv(resources: Resources, sheet: PlanSnapshot): Promise<Uint8Array> {
  return inPaperWorker(resources, 'cutList', sheet, 'en', usualCsvStyle('en'));
}

export function filesForMachine(
  resources: Resources,
  sheet: PlanSnapshot,
  choice: MachineChoice,
): Promise<NamedFile[]> {
  return inPaperWorker(resources, 'machineFiles', sheet, { ...choice, language: 'en', mark: '' });
}
