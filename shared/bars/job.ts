import type { Length, Unit } from '../values/length.ts';
import type { Money } from '../values/money.ts';

export interface Saw {
  kerf: Length;
  trimStart: Length;
  trimEnd: Length;
  /** The shortest remainder that goes back to the rack; 0 keeps none. */
  minOffcut: Length;
  /** For saws with few stops: the most different lengths on one bar. */
  maxLengthsPerBar: number | null;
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
