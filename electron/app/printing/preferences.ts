import { z } from 'zod';
import { inTransaction, type Database } from '../../../db/database.ts';
import { readPreference, writePreference } from '../../../db/tables/preferences.ts';
import {
  csvStyleSchema,
  cutSheetOptionsSchema,
  labelOptionsSchema,
  machineFormatsSchema,
  machineProfileSchema,
  type PaperPreferences,
} from '../../../shared/api/printing.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Language } from '../../../shared/messages/language.ts';
import { usualCsvStyle, type CsvStyle } from '../../../shared/printing/csv-style.ts';
import { DEFAULT_LABEL_OPTIONS, type LabelOptions } from '../../../shared/printing/label-formats.ts';
import type { MachineFormat } from '../../../shared/printing/machine-formats.ts';
import { DEFAULT_MACHINE_PROFILE, type MachineProfile } from '../../../shared/printing/machine-profile.ts';
import {
  DEFAULT_CUT_SHEET_OPTIONS,
  LOGO_LIMITS,
  type CutSheetOptions,
} from '../../../shared/printing/paper-options.ts';
import type { Context } from '../context.ts';
import { inPaperWorker, paperFonts } from './paper-worker.ts';

interface Changes {
  sheet?: Partial<CutSheetOptions>;
  labels?: Partial<LabelOptions>;
  csv?: CsvStyle | null;
  machineFormats?: MachineFormat[];
  machineProfile?: Partial<MachineProfile>;
}

/** What was stored lies over the defaults, so a later release can add an option. */
export function readPaperPreferences(db: Database): PaperPreferences {
  return {
    sheet: { ...DEFAULT_CUT_SHEET_OPTIONS, ...readPreference(db, 'paper.sheet', cutSheetOptionsSchema.partial()) },
    labels: { ...DEFAULT_LABEL_OPTIONS, ...readPreference(db, 'paper.labels', labelOptionsSchema.partial()) },
    csv: readPreference(db, 'paper.csv', csvStyleSchema) ?? null,
    logo: readPreference(db, 'paper.logo', z.string()) ?? null,
    machineFormats: readPreference(db, 'paper.machineFormats', machineFormatsSchema) ?? [],
    machineProfile: {
      ...DEFAULT_MACHINE_PROFILE,
      ...readPreference(db, 'paper.machineProfile', machineProfileSchema.partial()),
    },
  };
}

export function savePaperPreferences(db: Database, changes: Changes): PaperPreferences {
  const { sheet, labels, csv, machineFormats, machineProfile } = changes;
  return inTransaction(db, () => {
    const before = readPaperPreferences(db);
    if (sheet) writePreference(db, 'paper.sheet', { ...before.sheet, ...sheet });
    if (labels) writePreference(db, 'paper.labels', { ...before.labels, ...labels });
    if (csv !== undefined) writePreference(db, 'paper.csv', csv);
    if (machineFormats) writePreference(db, 'paper.machineFormats', machineFormats);
    if (machineProfile) writePreference(db, 'paper.machineProfile', { ...before.machineProfile, ...machineProfile });
    return readPaperPreferences(db);
  });
}

export async function setLogo(context: Context, image: string | null): Promise<PaperPreferences> {
  const { resources } = context;
  const logo = image === null ? null : await inPaperWorker(resources, 'checkLogo', image, paperFonts(resources));
  if (logo && 'fault' in logo) {
    const limits = { megabytes: LOGO_LIMITS.bytes / 1024 ** 2, pixels: LOGO_LIMITS.pixelsPerSide };
    throw new Refusal(`paper.logo.${logo.fault}`, limits);
  }
  writePreference(context.db, 'paper.logo', logo?.dataUrl ?? null);
  return readPaperPreferences(context.db);
}

/** How every CSV file is written. */
export function csvStyleOf({ db }: Context, screenLanguage: Language): CsvStyle {
  return readPaperPreferences(db).csv ?? usualCsvStyle(screenLanguage);
}
