// A job reduced to whole numbers. Kerf and trims are folded in, and every pattern has Σ size·quantity ≤ capacity.

export interface Item {
  size: number;
  demand: number;
  /** What is lost when one piece stays uncut: its length or area, in any common step. */
  worth: number;
}

export interface StockType {
  capacity: number;
  cost: number;
  onHand: number;
  canBuy: boolean;
}

export interface Problem {
  /** The largest size first. Each fits some stock. */
  items: Item[];
  stocks: StockType[];
  /** The most different items in one pattern; Infinity for no limit. */
  maxItemTypes: number;
  /** Minimise the cost of the stock beyond that on hand before the total cost. */
  rackFirst: boolean;
}

/** A layout in the solver's terms. `items` ascend, and `quantities` runs beside it. */
export interface Pattern {
  stock: number;
  items: number[];
  quantities: number[];
}

/** A pattern and how often it is cut; a fraction in a fractional solution. */
export interface PatternUsage {
  pattern: Pattern;
  count: number;
}

/** The solver has no clock or stop signal of its own. */
export interface SearchControl {
  /** Seconds since the job was read. */
  seconds(): number;
  /** True once time is up or the user has stopped the search. Cheap enough to ask thousands of times a second. */
  mustStop(): boolean;
}
