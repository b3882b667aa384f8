import type { Length, Unit } from '../values/length.ts';
import type { Money } from '../values/money.ts';

/** A rip runs along the sheet's length, and a crosscut across it. */
export type CutDirection = 'rip' | 'cross';

export const FIRST_CUTS = ['rip', 'cross', 'any'] as const;

export interface Dimensions {
  length: Length;
  width: Length;
}

export interface PanelSaw {
  kerf: Length;
  /** Comes off all four edges of a new sheet, and includes its own cut. */
  trim: Length;
  /** Sets of parallel cuts that leave each panel alone on its piece. One more cut may then take waste off it. */
  stages: 2 | 3;
  firstCut: (typeof FIRST_CUTS)[number];
  /** The least remainder that goes back to the rack; null keeps none. */
  minOffcut: Dimensions | null;
}

export interface Edgebanding {
  /** Whether the saw cuts a panel smaller by the thickness of its edging. */
  deductThickness: boolean;
  /** What the bander mills off each banded edge, and the saw therefore adds. */
  preMilling: Length;
}

/** The grain runs along the length. Uncounted stock is `onHand: 0, canBuy: true`. */
export interface Sheet extends Dimensions {
  price: Money | null;
  onHand: number;
  canBuy: boolean;
  offcut: boolean;
}

/** Thicknesses of edging: the two edges along the length, then the two along the width. 0 is a bare edge. */
type EdgeThicknesses = [Length, Length, Length, Length];

/** At its finished size. */
export interface Panel extends Dimensions {
  quantity: number;
  /** Its length must lie along the sheet's length. */
  grain: boolean;
  edges: EdgeThicknesses;
  /** Panels with the same text here lie together in the order of their rows, so that the grain runs on across them. */
  group?: string;
  /** On any row of a group: its fronts lie side by side, whatever their sizes. */
  sideBySide?: boolean;
  /** In a group of this row alone: its pieces in one set, such as the fronts of one chest. Otherwise all are one set. */
  perSet?: number;
}

/** What is to be cut from one sheet material. */
export interface PanelJob {
  /** A sheet without a price costs its area in this unit. */
  unit: Unit;
  saw: PanelSaw;
  banding: Edgebanding;
  stock: Sheet[];
  parts: Panel[];
  /** Minimise the price of what must be bought before the total price. */
  rackFirst: boolean;
}
