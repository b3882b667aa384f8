import type { Progress, Rounding } from '../bars/plan.ts';
import type { Length } from '../values/length.ts';
import type { CutDirection } from './job.ts';

/** `panel` is a position in the job's panels. A turned panel has its length across the sheet. */
export interface OrientedPanel {
  panel: number;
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

/** `count` sheets of one stock row, all sawn alike. */
export interface SheetLayout {
  /** A position in the job's sheets. */
  sheet: number;
  count: number;
  firstCut: CutDirection;
  /** The slices of the first stage, taken from the trimmed sheet. */
  strips: Slice[];
  /** Belongs to the leftover plan. */
  leftover: boolean;
  /** The fractional usage that it was rounded from. */
  usage?: number;
}

export interface PanelCount {
  panel: number;
  quantity: number;
}

/**
 * `grain`: it would fit if it could be turned. `trim`: it would fit an untrimmed sheet. `grain-and-trim`: it needs both.
 * `undecided`: time ran out before a place for it was found or ruled out. `left-out`: left out by hand.
 */
export type UncutPanelReason =
  'too-large' | 'grain' | 'trim' | 'grain-and-trim' | 'no-stock' | 'undecided' | 'left-out';

export interface UncutPanel extends PanelCount {
  reason: UncutPanelReason;
}

export interface PanelPlan {
  rounding: Rounding;
  /** In sawing order. The leftover plan comes last. */
  layouts: SheetLayout[];
  uncut: UncutPanel[];
  /** No plan that cuts as much in the saw's stages costs less. See `sheetCosts`. */
  lowerBound: number;
  optimal: boolean;
  /** The bound and the proof hold only among the plans that buy as little. A plan that buys more may cost less. */
  rackFirst: boolean;
  /** Changed by hand. */
  edited: boolean;
}

/** All that one run finds for one job. */
export interface PanelSolution {
  plans: Record<Rounding, PanelPlan>;
  /** The fractional optimum, where it is proved. */
  relaxation: { cost: number; sheets: number } | null;
  seconds: number;
  secondsToPlan: number;
  secondsToProof: number | null;
}

export interface PanelProgress extends Omit<Progress, 'bars'> {
  sheets: number;
}
