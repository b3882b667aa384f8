import type { Length } from '../values/length.ts';
import type { Money } from '../values/money.ts';
import type { Job } from './job.ts';
import { piecesIn, planFigures } from './plan-figures.ts';
import type { Layout, Pieces } from './plan.ts';

/** What some plans take of today's stock. Offcuts that they leave and use again are not in it. */
export interface StockTaken {
  bars: number;
  /** Those of them that are no offcuts. */
  newBars: number;
  price: Money | null;
  stockLength: Length;
  /** Pieces for which the stock does not suffice. */
  uncut: number;
}

export function stockTaken(job: Job, layouts: readonly Layout[], uncut: readonly Pieces[]): StockTaken {
  const { bars, price, stockLength } = planFigures(job, layouts);
  const newBars = layouts.reduce((sum, { stock, count }) => sum + (job.stock[stock].offcut ? 0 : count), 0);
  return { bars, newBars, price, stockLength, uncut: piecesIn(uncut) };
}
