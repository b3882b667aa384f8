import type { Layout, Plan } from '../bars/plan.ts';
import type { Length } from '../values/length.ts';
import type { CutDirection } from './job.ts';

/** `part` is a position in the job's parts. A turned panel has its length across the sheet. */
export interface OrientedPanel {
  part: number;
  turned: boolean;
}

/**
 * A node of the cut tree: `repeat` equal pieces, sawn one after another off the near edge of the piece in hand.
 * What lies beyond the last slice of a piece is a remainder.
 */
export interface Slice {
  /** The fence setting. */
  size: Length;
  repeat: number;
  /** The slices of the next stage, whose cuts turn by 90°; or one panel, as wide as the slice and perhaps shorter. */
  content: Slice[] | OrientedPanel;
}

/** `count` sheets of one stock row, all sawn alike. Its `cuts` are what the tree gives: see `sheetLayout`. */
export interface SheetLayout extends Layout {
  firstCut: CutDirection;
  /** The slices of the first stage, taken from the trimmed sheet. */
  strips: Slice[];
}

/** Its bound and proof hold for the saw's stages, and are in the terms of `sheetCosts`. */
export type PanelPlan = Plan<SheetLayout>;
