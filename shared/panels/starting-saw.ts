import { lengthOfNumber, type Length, type Unit } from '../values/length.ts';

export type SheetSaw = Record<'kerf' | 'sheetTrim' | 'minOffcut' | 'minOffcutWidth', Length>;

/** For a new sheet material: as the workshop's one with the widest kerf, or else what is usual on a panel saw. */
export function startingSheetSaw(others: readonly SheetSaw[], unit: Unit): SheetSaw {
  const [usual, usualUnit] = unit === 'in' ? ([[1 / 8, 0, 16, 8], 'in'] as const) : ([[4, 0, 400, 200], 'mm'] as const);
  const [kerf, sheetTrim, minOffcut, minOffcutWidth] = usual.map((value) => lengthOfNumber(value, usualUnit));
  const like = others.toSorted((a, b) => b.kerf - a.kerf).at(0) ?? { kerf, sheetTrim, minOffcut, minOffcutWidth };
  return {
    kerf: like.kerf || kerf,
    sheetTrim: like.sheetTrim,
    minOffcut: like.minOffcut,
    minOffcutWidth: like.minOffcutWidth,
  };
}
