// A job reduced to whole numbers. Kerf and trims are folded in, and every pattern has Σ size·quantity ≤ capacity.
import type { Nesting } from './nesting.ts';
import { rectangleFits, type Placement, type Rectangle } from './rectangles.ts';

export interface Item {
  size: number;
  demand: number;
  /** What is lost when one piece stays uncut: its length or area, in any common step. */
  worth: number;
  rectangle?: Rectangle;
  /** In a problem with nesting: its edge there, and the capacity that one piece needs alone. */
  nested?: { edge: number; alone: number };
  /** In a problem with mitres that do not nest: equal for items that are cut at the same angles. */
  angles?: number;
}

export interface StockType {
  capacity: number;
  cost: number;
  onHand: number;
  canBuy: boolean;
  rectangle?: Rectangle;
}

export interface Problem {
  /** The largest size first. Each fits some stock. */
  items: Item[];
  stocks: StockType[];
  /** The most different items in one pattern; Infinity for no limit. */
  maxItemTypes: number;
  /** Minimise the cost of the stock beyond that on hand before the total cost. */
  rackFirst: boolean;
  /** With it, a pattern within the capacity may still not fit. */
  nesting?: Nesting;
}

/** A layout in the solver's terms. `items` ascend, and `quantities` runs beside it. */
export interface Pattern {
  stock: number;
  items: number[];
  quantities: number[];
  /** Where the pieces lie on a sheet. It may hold more pieces than the pattern, which are then left out. */
  placement?: Placement;
}

/** A pattern and how often it is cut; a fraction in a fractional solution. */
export interface PatternUsage {
  pattern: Pattern;
  count: number;
}

/** Whether one piece fits alone. */
export function fits(item: Item, stock: StockType): boolean {
  return item.rectangle && stock.rectangle
    ? rectangleFits(item.rectangle, stock.rectangle)
    : (item.nested?.alone ?? item.size) <= stock.capacity;
}

/** Such an item is never left uncut. */
export function fitsStockToBuy({ stocks }: Problem, item: Item): boolean {
  return stocks.some((stock) => stock.canBuy && fits(item, stock));
}

/** The solver has no clock or stop signal of its own. */
export interface SearchControl {
  /** Seconds since the job was read. */
  seconds(): number;
  /** True once time is up or the user has stopped the search. Cheap enough to ask thousands of times a second. */
  mustStop(): boolean;
}
