// From a material's settings to what the cutting rules are told.
import type { Saw } from '../bars/job.ts';
import type { Edging } from '../panels/edging.ts';
import type { Edgebanding, Panel, PanelSaw } from '../panels/job.ts';
import type { Length } from '../values/length.ts';

/**
 * An edging is not cut: it has one stock row, of one metre, and is used up by the panels that name it. Nor is a
 * bought-in item, whose one row counts pieces.
 */
export const MATERIAL_KINDS = ['bars', 'panels', 'edging', 'item'] as const;
export type MaterialKind = (typeof MATERIAL_KINDS)[number];

/** Every stock row has a length. An item's means nothing, and is never shown. */
export const ITEM_LENGTH = 1;

interface BarSettings extends Omit<Saw, 'depth'> {
  depth?: Length | null;
}

interface SheetSettings extends Pick<PanelSaw, 'kerf' | 'stages' | 'firstCut'> {
  sheetTrim: Length;
  /** The least offcut's length and width. One that is 0 follows the other, and with both 0 none is kept. */
  minOffcut: Length;
  minOffcutWidth: Length;
  deductEdging: boolean;
  preMilling: Length;
}

/** The saw settings alone. Those of mitres and the clamp are left out unless they are set, as in older plans. */
export function sawOf({
  kerf,
  trimStart,
  trimEnd,
  minOffcut,
  maxLengthsPerBar,
  depth,
  turning,
  grip,
}: BarSettings): Saw {
  return {
    kerf,
    trimStart,
    trimEnd,
    minOffcut,
    maxLengthsPerBar,
    ...(depth && { depth, turning }),
    ...(grip && { grip }),
  };
}

export function panelSawOf({ kerf, sheetTrim, stages, firstCut, minOffcut, minOffcutWidth }: SheetSettings): PanelSaw {
  const least = { length: minOffcut || minOffcutWidth, width: minOffcutWidth || minOffcut };
  return { kerf, trim: sheetTrim, stages, firstCut, minOffcut: least.length > 0 ? least : null };
}

export function bandingOf({ deductEdging, preMilling }: SheetSettings): Edgebanding {
  return { deductThickness: deductEdging, preMilling };
}

export function edgesOf(
  edging: Edging,
  thicknessOf: (materialId: number) => Length | null | undefined,
): Panel['edges'] {
  const [a, b, c, d] = edging.map((materialId) => (materialId === null ? 0 : (thicknessOf(materialId) ?? 0)));
  return [a, b, c, d];
}
