import type { Length, Unit } from '../values/length.ts';
import type { Money } from '../values/money.ts';

/** How pieces may be turned: `any` way for a symmetric section, `flat` with the good face up, `none` for a moulding. */
export const TURNINGS = ['any', 'flat', 'none'] as const;
export type Turning = (typeof TURNINGS)[number];

export interface Saw {
  kerf: Length;
  trimStart: Length;
  trimEnd: Length;
  /** The shortest remainder that goes back to the rack; 0 keeps none. */
  minOffcut: Length;
  /** For saws with few stops: the most different lengths on one bar. */
  maxLengthsPerBar: number | null;
  /** The size of the section across which a mitre runs. Without it, or at 0, nothing is nested. */
  depth?: Length;
  /** `any` unless given. It counts only with a depth. */
  turning?: Turning;
  /** What the clamp needs at the far end of every bar, offcuts included. It is not sawn off. */
  grip?: Length;
}

/** Uncounted stock is `onHand: 0, canBuy: true`. */
export interface Stock {
  length: Length;
  price: Money | null;
  onHand: number;
  canBuy: boolean;
  offcut: boolean;
}

export interface Part {
  length: Length;
  quantity: number;
  /** Degrees off square. */
  angleStart: number;
  angleEnd: number;
}

/** What is to be cut from one material. */
export interface Job {
  /** A bar without a price costs its length in this unit. */
  unit: Unit;
  saw: Saw;
  stock: Stock[];
  parts: Part[];
  /** Minimise the price of what must be bought before the total price. */
  rackFirst: boolean;
}
