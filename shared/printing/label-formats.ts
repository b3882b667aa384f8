// The stock that labels are printed on. All measures are in millimetres.
import { PAGE_SIZES, type PageSize } from './paper-options.ts';

/** On a sheet the grid is centred, as it is on all common label sheets. A roll has one label to a page. */
export interface LabelFormat {
  carrier: PageSize | 'roll';
  width: number;
  height: number;
  columns: number;
  rows: number;
  gapAcross: number;
  gapDown: number;
  /** The least margin at the left and right ends, where the printer cannot reach them. */
  endMargin?: number;
}

function sheet(carrier: PageSize, grid: number[], size: number[], gapAcross = 0): LabelFormat {
  return { carrier, columns: grid[0], rows: grid[1], width: size[0], height: size[1], gapAcross, gapDown: 0 };
}

function roll(width: number, height: number): LabelFormat {
  return { carrier: 'roll', columns: 1, rows: 1, width, height, gapAcross: 0, gapDown: 0 };
}

export const LABEL_FORMATS = {
  'a4-70x37': sheet('a4', [3, 8], [70, 37]),
  'a4-70x36': sheet('a4', [3, 8], [70, 36]),
  'a4-63x38': sheet('a4', [3, 7], [63.5, 38.1], 2.54),
  'a4-99x38': sheet('a4', [2, 7], [99.1, 38.1], 2.54),
  'a4-105x48': sheet('a4', [2, 6], [105, 48]),
  'a4-38x21': sheet('a4', [5, 13], [38.1, 21.2], 2.54),
  'a4-38x21-gapless': sheet('a4', [5, 13], [38, 21.2]),
  'letter-67x25': sheet('letter', [3, 10], [66.675, 25.4], 3.175),
  'letter-102x51': sheet('letter', [2, 5], [101.6, 50.8], 4.7625),
  'roll-57x32': roll(57, 32),
  'roll-62x29': roll(62, 29),
  // A LabelWriter cannot print the first 5.7 mm, and either end may come first.
  'roll-89x36': { ...roll(89, 36), endMargin: 6 },
  'roll-102x51': roll(101.6, 50.8),
};
export type LabelFormatName = keyof typeof LABEL_FORMATS;
export const LABEL_FORMAT_NAMES = Object.keys(LABEL_FORMATS) as LabelFormatName[];

/** A well-known article of each layout. Packets of other makers name these too, and sizes alone can mislead. */
export const LABEL_ARTICLES: Partial<Record<LabelFormatName, string>> = {
  'a4-70x37': 'Zweckform 3474',
  'a4-70x36': 'Zweckform 3475',
  'a4-63x38': 'Avery L7160',
  'a4-99x38': 'Avery L7163',
  'a4-105x48': 'Herma 4457',
  'a4-38x21': 'Avery L7651',
  'a4-38x21-gapless': 'Zweckform 3666',
  'letter-67x25': 'Avery 5160',
  'letter-102x51': 'Avery 5163',
  'roll-57x32': 'Dymo 30334',
  'roll-89x36': 'Dymo 99012',
};

/** A smaller label cannot hold both a legible length and a code that scans. */
export const LABEL_LIMITS = { leastWidth: 35, leastHeight: 20, side: 300, gap: 50, grid: 20, labels: 25_000 } as const;

export interface LabelOptions {
  /** A label for each piece, for each bundle of one part, or for no pieces. */
  pieces: 'each' | 'bundles' | 'none';
  /** Null makes one bundle of each part. */
  piecesPerBundle: number | null;
  offcuts: boolean;
  format: LabelFormatName | 'custom';
  custom: LabelFormat;
}

export const DEFAULT_LABEL_OPTIONS: LabelOptions = {
  pieces: 'bundles',
  piecesPerBundle: null,
  offcuts: true,
  format: 'a4-70x37',
  custom: { ...roll(70, 35), columns: 3, rows: 8 },
};

export function labelFormatOf({ format, custom }: LabelOptions): LabelFormat {
  if (format !== 'custom') return LABEL_FORMATS[format];
  return custom.carrier === 'roll' ? roll(custom.width, custom.height) : custom;
}

/** The page, and the distance from its edges to the grid, which is negative where the labels do not fit. */
export function labelPage(format: LabelFormat): { width: number; height: number; left: number; top: number } {
  const { width, height } = format.carrier === 'roll' ? format : PAGE_SIZES[format.carrier];
  const left = (width - format.columns * format.width - (format.columns - 1) * format.gapAcross) / 2;
  const top = (height - format.rows * format.height - (format.rows - 1) * format.gapDown) / 2;
  return { width, height, left, top };
}
