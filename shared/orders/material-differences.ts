// How a material in an order file differs from one of the receiver's.
import type { FileMaterial } from '../api/office/order-file.ts';
import type { MaterialFields, StockRow } from '../api/stock.ts';
import type { MaterialKind } from '../kinds/material-settings.ts';
import { sizeKey } from '../kinds/shape.ts';

/** The settings that change a plan. */
const PLAN_SETTINGS = {
  bars: ['kerf', 'trimStart', 'trimEnd', 'minOffcut', 'maxLengthsPerBar', 'depth', 'turning', 'grip', 'allowance'],
  panels: [
    'kerf',
    'sheetTrim',
    'stages',
    'firstCut',
    'minOffcut',
    'minOffcutWidth',
    'deductEdging',
    'preMilling',
    'thickness',
    'allowance',
  ],
  edging: ['thickness', 'overlength'],
  item: [],
} as const satisfies Record<MaterialKind, (keyof FileMaterial['settings'])[]>;

export type FileSetting = (typeof PLAN_SETTINGS)[MaterialKind][number];

type FileStock = FileMaterial['stock'][number];

export interface MaterialDifferences {
  settings: FileSetting[];
  /** The file's stock types of sizes that the receiver lacks. */
  missing: FileStock[];
  /** Those that have a price in the file, and another or none at the receiver. */
  prices: { theirs: FileStock; own: Pick<StockRow, 'id' | 'price' | 'rate'> }[];
}

/** `types` are the receiver's stock types of that material. */
export function materialDifferences(
  file: FileMaterial,
  own: MaterialFields,
  types: readonly Pick<StockRow, 'id' | 'length' | 'width' | 'price' | 'rate'>[],
): MaterialDifferences {
  const bySize = Map.groupBy(types, sizeKey);
  return {
    settings: PLAN_SETTINGS[file.kind].filter((setting) => file.settings[setting] !== own[setting]),
    missing: file.stock.filter((row) => !bySize.has(sizeKey(row))),
    prices: file.stock.flatMap((theirs) => {
      const alike = bySize.get(sizeKey(theirs)) ?? [];
      const differs = theirs.price !== null && alike.length > 0 && alike.every(({ price }) => price !== theirs.price);
      return differs ? { theirs, own: alike[0] } : [];
    }),
  };
}

/** Whether an order would be planned differently with the receiver's material. */
export function changesPlan({ settings, missing }: MaterialDifferences): boolean {
  return settings.length + missing.length > 0;
}
