// Cut sheets, cut lists, labels and purchase lists, on paper and as files.
import { z } from 'zod';
import { LANGUAGES } from '../messages/language.ts';
import { CSV_SEPARATORS, type CsvStyle } from '../printing/csv-style.ts';
import { LABEL_FORMAT_NAMES, LABEL_LIMITS, type LabelOptions } from '../printing/label-formats.ts';
import { MACHINE_FORMATS, type MachineFormat } from '../printing/machine-formats.ts';
import { MACHINE_FIELDS, PROFILE_LIMITS, type MachineProfile } from '../printing/machine-profile.ts';
import { LOGO_LIMITS, type CutSheetOptions } from '../printing/paper-options.ts';
import { UNITS } from '../values/length.ts';
import { LIMITS } from '../values/limits.ts';
import { call } from './call.ts';
import { id, name, nothing, position, quantity } from './fields.ts';

const pageSize = z.enum(['a4', 'letter']);

export const cutSheetOptionsSchema = z.strictObject({
  language: z.enum(LANGUAGES).nullable(),
  pageSize,
  orientation: z.enum(['upright', 'across']),
  compact: z.boolean(),
  positions: z.boolean(),
}) satisfies z.ZodType<CutSheetOptions>;

export const labelOptionsSchema = z.strictObject({
  pieces: z.enum(['each', 'bundles', 'none']),
  piecesPerBundle: quantity.nullable(),
  offcuts: z.boolean(),
  format: z.enum([...LABEL_FORMAT_NAMES, 'custom']),
  custom: z.strictObject({
    carrier: z.enum([...pageSize.options, 'roll']),
    width: z.number().min(LABEL_LIMITS.leastWidth).max(LABEL_LIMITS.side),
    height: z.number().min(LABEL_LIMITS.leastHeight).max(LABEL_LIMITS.side),
    columns: z.int().min(1).max(LABEL_LIMITS.grid),
    rows: z.int().min(1).max(LABEL_LIMITS.grid),
    gapAcross: z.number().min(0).max(LABEL_LIMITS.gap),
    gapDown: z.number().min(0).max(LABEL_LIMITS.gap),
  }),
}) satisfies z.ZodType<LabelOptions>;

export const csvStyleSchema = z.strictObject({
  separator: z.enum(CSV_SEPARATORS),
  decimal: z.enum(['point', 'comma']),
}) satisfies z.ZodType<CsvStyle>;

export const machineProfileSchema = z.strictObject({
  ...csvStyleSchema.shape,
  columns: z
    .array(z.strictObject({ field: z.enum(MACHINE_FIELDS), title: z.string().max(PROFILE_LIMITS.title).default('') }))
    .min(1)
    .max(PROFILE_LIMITS.columns),
  titles: z.boolean(),
  unit: z.enum(UNITS).nullable(),
  squareAngle: z.literal([0, 90]),
  rows: z.enum(['piece', 'length']),
  filePerMaterial: z.boolean(),
}) satisfies z.ZodType<MachineProfile>;

export const machineFormatsSchema = z.array(z.enum(MACHINE_FORMATS)).max(MACHINE_FORMATS.length);

export interface PaperPreferences {
  sheet: CutSheetOptions;
  labels: LabelOptions;
  /** Null follows the screen's language. */
  csv: CsvStyle | null;
  /** A data URL. */
  logo: string | null;
  /** Those that the workshop has switched on. With none, no screen offers a machine file. */
  machineFormats: MachineFormat[];
  machineProfile: MachineProfile;
}

/** `print` opens the PDF in the system's viewer; the others offer a file to save. */
const pdfOutput = z.enum(['print', 'pdf']);
export const anyOutput = z.enum([...pdfOutput.options, 'csv', 'xlsx']);
export type Output = z.infer<typeof anyOutput>;

/** `done` is false where the user declined to save. */
export interface ExportResult {
  done: boolean;
}

/** Only the page knows what language it shows when the setting is "as the system". */
export const screenLanguage = z.enum(LANGUAGES).default('en');
/** Without this, paper of a plan that is out of date is refused with `paper.planOutOfDate`. */
const evenIfOutOfDate = z.boolean().default(false);

const sheetRequest = z.strictObject({
  planId: id,
  screenLanguage,
  /** What is left out follows the preferences. */
  options: cutSheetOptionsSchema.partial().default({}),
});
export type CutSheetRequest = z.output<typeof sheetRequest>;

const manySheetsRequest = z.strictObject({
  planIds: z.array(id).min(1).max(1000),
  screenLanguage,
  as: pdfOutput,
  evenIfOutOfDate,
});
export type ManySheetsRequest = z.output<typeof manySheetsRequest>;

const labelsRequest = z.strictObject({
  planId: id,
  screenLanguage,
  options: labelOptionsSchema.partial().default({}),
  /** A position in the sheet's materials; null for all. */
  material: position.nullable().default(null),
  /** The first free label of a used sheet, counted from 1 along the rows. */
  startAt: z
    .int()
    .min(1)
    .max(LABEL_LIMITS.grid ** 2)
    .default(1),
});
export type LabelsRequest = z.output<typeof labelsRequest>;

const machineRequest = z.strictObject({
  planId: id,
  screenLanguage,
  format: z.enum(MACHINE_FORMATS),
  /** Positions in the sheet's materials; null for all that the format is meant for. */
  materials: z.array(position).max(LIMITS.partRows).nullable().default(null),
  evenIfOutOfDate,
});
export type MachineRequest = z.output<typeof machineRequest>;

export interface LabelsPreview {
  labels: number;
  pages: number;
  /** A PDF in base64; null where there are no labels. */
  firstPage: string | null;
}

export const printingCalls = {
  'paper/preferences': call(nothing).returns<PaperPreferences>(),
  /** Changes only what is sent. */
  'paper/savePreferences': call(
    z
      .strictObject({
        sheet: cutSheetOptionsSchema.partial(),
        labels: labelOptionsSchema.partial(),
        csv: csvStyleSchema.nullable(),
        machineFormats: machineFormatsSchema,
        machineProfile: machineProfileSchema.partial(),
      })
      .partial(),
  ).returns<PaperPreferences>(),
  /** A PNG or JPEG in base64, or null for no logo. */
  'paper/setLogo': call(
    z.strictObject({
      image: z
        .string()
        .max(2 * LOGO_LIMITS.bytes)
        .nullable(),
    }),
  ).returns<PaperPreferences>(),

  /** The very PDF that is printed, in base64. */
  'sheet/preview': call(sheetRequest).returns<{ pdf: string; pages: number }>(),
  /** The cut sheet as a PDF, or the cut list as CSV or XLSX. */
  'sheet/export': call(sheetRequest.extend({ as: anyOutput, evenIfOutOfDate })).returns<ExportResult>(),
  /** The cut sheets of several plans as one PDF, in the order given, without the materials that are all cut. */
  'sheet/exportMany': call(manySheetsRequest).returns<ExportResult>(),

  /** A file for a stop or a saw. Several files are saved as one ZIP archive. */
  'machine/export': call(machineRequest).returns<ExportResult>(),

  /** Counts the labels and pages without making them. */
  'labels/preview': call(labelsRequest).returns<LabelsPreview>(),
  'labels/export': call(labelsRequest.extend({ as: pdfOutput, evenIfOutOfDate })).returns<ExportResult>(),

  /** Without an order, over all open orders. With a supplier, it is a purchase order for that supplier alone. */
  'purchases/export': call(
    z.strictObject({ orderId: id.nullable().default(null), screenLanguage, as: anyOutput, supplier: name.optional() }),
  ).returns<ExportResult>(),
};
