import { countsOf, overLayouts, piecesIn } from '../bars/plan-figures.ts';
import type { Layout, Pieces } from '../bars/plan.ts';
import type { Length } from '../values/length.ts';
import type { Money } from '../values/money.ts';
import { isPanelJob, stockCosts, type AnyJob } from './any-job.ts';
import { measureOf } from './shape.ts';

/** What some plans take of today's stock. Offcuts that they leave and use again are not in it. */
export interface StockTaken {
  bars: number;
  /** Those of them that are no offcuts. */
  newBars: number;
  price: Money | null;
  /** One of these two is 0. */
  stockLength: Length;
  sheetArea: number;
  /** Pieces for which the stock does not suffice. */
  uncut: number;
}

export function stockTaken(job: AnyJob, layouts: readonly Layout[], uncut: readonly Pieces[]): StockTaken {
  const { bars, price } = countsOf(job, layouts, stockCosts(job));
  const measure = overLayouts(layouts, ({ stock }) => measureOf(job.stock[stock]));
  const [stockLength, sheetArea] = isPanelJob(job) ? [0, measure] : [measure, 0];
  const newBars = layouts.reduce((sum, { stock, count }) => sum + (job.stock[stock].offcut ? 0 : count), 0);
  return { bars, newBars, price, stockLength, sheetArea, uncut: piecesIn(uncut) };
}
