// What the user can choose about a cut sheet.
import type { Language } from '../messages/language.ts';

/** Upright, in millimetres. */
export const PAGE_SIZES = { a4: { width: 210, height: 297 }, letter: { width: 215.9, height: 279.4 } } as const;
export type PageSize = keyof typeof PAGE_SIZES;

export interface CutSheetOptions {
  /** Of all paper; null follows the screen. */
  language: Language | null;
  pageSize: PageSize;
  orientation: 'upright' | 'across';
  compact: boolean;
  /** Running positions from the bar's end, for marking with a tape. */
  positions: boolean;
}

export const DEFAULT_CUT_SHEET_OPTIONS: CutSheetOptions = {
  language: null,
  pageSize: 'a4',
  orientation: 'upright',
  compact: false,
  positions: false,
};

export const LOGO_LIMITS = { bytes: 2 * 1024 * 1024, pixelsPerSide: 2000 } as const;
