// What the user can choose about paper.
import { z } from 'zod';
import { LANGUAGES } from './language.ts';

/** Upright, in millimetres. */
export const PAGE_SIZES = { a4: { width: 210, height: 297 }, letter: { width: 215.9, height: 279.4 } } as const;
export type PageSize = keyof typeof PAGE_SIZES;

export const sheetOptionsSchema = z.strictObject({
  /** Null follows the screen. */
  language: z.enum(LANGUAGES).nullable(),
  pageSize: z.enum(['a4', 'letter']),
  orientation: z.enum(['upright', 'across']),
  compact: z.boolean(),
  /** Running positions from the bar's end, for marking with a tape. */
  positions: z.boolean(),
});
export type SheetOptions = z.infer<typeof sheetOptionsSchema>;

export const DEFAULT_SHEET_OPTIONS: SheetOptions = {
  language: null,
  pageSize: 'a4',
  orientation: 'upright',
  compact: false,
  positions: false,
};

export const LOGO_LIMITS = { bytes: 1024 * 1024, pixelsPerSide: 2000 } as const;
