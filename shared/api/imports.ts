import { z } from 'zod';
import type { MaterialKind } from '../kinds/material-settings.ts';
import { LANGUAGES } from '../messages/language.ts';
import { ENCODINGS, FIELDS, ROLES, SEPARATORS, type Reading } from '../part-lists/list-reading.ts';
import { UNITS, type Length } from '../values/length.ts';
import { STOCK_KINDS } from '../values/stock-kind.ts';
import { call } from './call.ts';
import { actionId, id, label, length, lengthOrZero, name, position } from './fields.ts';
import type { StockRow } from './stock.ts';
import { MAX_CALL_BYTES } from './transport.ts';

const MAX_EDITS = 30_000;
const unit = z.enum(UNITS);
const language = z.enum(LANGUAGES);

export const listChoices = z
  .strictObject({
    sheet: name,
    encoding: z.enum(ENCODINGS),
    separator: z.enum(SEPARATORS),
    headerRow: position,
    roles: z.array(z.enum(ROLES)).max(200),
    unit,
    decimal: z.enum(['point', 'comma']),
    rounded: z.boolean(),
  })
  .partial();

const target = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('parts'), listId: id }),
  /** A new order. */
  z.strictObject({ kind: z.literal('order') }),
  /** The two fields stand in where a row names no material or no kind. */
  z.strictObject({ kind: z.literal('stock'), materialId: id.optional(), stockKind: z.enum(STOCK_KINDS).optional() }),
]);
export type ImportTarget = z.infer<typeof target>;

/** One of the workshop's materials, a new one, or none. */
const materialChoice = z.union([
  id,
  z.strictObject({
    name,
    /** Of its first bar or sheet. */
    barLength: length.nullable(),
    kerf: lengthOrZero,
    minOffcut: lengthOrZero.optional(),
    sheetWidth: length.nullable().optional(),
    grain: z.boolean().optional(),
    /** An edging cannot do without it. */
    thickness: length.nullable().optional(),
  }),
  z.null(),
]);
export type MaterialChoice = z.infer<typeof materialChoice>;

const listSource = z.strictObject({
  /** The file, or pasted text in UTF-8, as base64. */
  content: z.string().max(MAX_CALL_BYTES),
  target,
  defaultUnit: unit,
  language,
  /** Takes panels and sheets as rows. Otherwise they are skipped. */
  withPanels: z.boolean().default(false),
  choices: listChoices.default({}),
  edits: z
    .array(
      z.strictObject({
        id: position,
        taken: z.boolean().optional(),
        cells: z.partialRecord(z.enum(FIELDS), label).optional(),
      }),
    )
    .max(MAX_EDITS)
    .default([]),
  /** By the name in the file. The others are taken as the preview proposes. */
  materials: z
    .array(z.strictObject({ name, choice: materialChoice }))
    .max(MAX_EDITS)
    .default([]),
});
export type ListSource = z.output<typeof listSource>;

const listImport = listSource.extend({
  actionId,
  /** For a new order. */
  orderName: name.default(''),
});
export type ListImport = z.output<typeof listImport>;

export interface ListedMaterial {
  /** As the file has it; empty for the rows that name none. */
  name: string;
  kind: MaterialKind;
  /** Of an edging, the edges. */
  pieces: number;
  longest: Length;
  proposal: MaterialChoice;
}

/** One of the workshop's bars, as it is before the import. */
export interface MatchedBar extends Pick<StockRow, 'price' | 'canBuy' | 'location' | 'onHand'> {
  /** Otherwise the row says nothing new. */
  isChanged: boolean;
}

export interface ListPreview extends Reading {
  /** By the id of each row of a stock list that is about a bar which the workshop has. */
  matchedBars: Record<number, MatchedBar>;
  materials: ListedMaterial[];
  /** By the id of each of the workshop's materials that has stock. */
  longestBars: Record<number, Length>;
}

export interface ImportedList {
  /** For `list/undo`. */
  id: number;
  /** Null for stock and for a product. */
  orderId: number | null;
  /** Those that added or changed something. */
  rows: number;
}

const listExport = z.strictObject({
  source: z.discriminatedUnion('kind', [
    z.strictObject({ kind: z.literal('parts'), listId: id, name: label, unit }),
    z.strictObject({ kind: z.literal('stock') }),
  ]),
  format: z.enum(['csv', 'xlsx']),
  language,
});
export type ListExport = z.infer<typeof listExport>;

export const importsCalls = {
  /** Changes nothing. Refused only where the file holds no list at all. */
  'list/preview': call(listSource).returns<ListPreview>(),
  /** Reads the list as its preview does, and adds it in one transaction. Refused while it has a fault or a question. */
  'list/import': call(listImport).returns<ImportedList>(),
  /** Takes out the rows, and the order and the materials that were made for them. */
  'list/undo': call(z.strictObject({ id })).returns<null>(),
  /** False if the user declines to save the file. */
  'list/export': call(listExport).returns<boolean>(),
};
