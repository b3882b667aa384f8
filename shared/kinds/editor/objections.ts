// Why an edit is refused. The screen words it, since only it knows the unit and the parts' names.
import { stockLimit } from '../../bars/cutting-rules.ts';
import type { BarObjection } from '../../bars/editor/edit-bar.ts';
import type { Job } from '../../bars/job.ts';
import type { Layout } from '../../bars/plan.ts';
import type { SheetObjection } from '../../panels/editor/open-sheet.ts';
import { LIMITS } from '../../values/limits.ts';

export type Objection =
  | BarObjection
  | SheetObjection
  | { kind: 'beyond-order'; part: number }
  | { kind: 'no-stock'; stock: number; missing: number }
  | { kind: 'too-many-bars' }
  | { kind: 'locked'; layout: number }
  | { kind: 'not-there' };

/** By stock row, how many more bars may be used: Infinity where they can be bought, negative where overdrawn. */
export function barsFree(job: Pick<Job, 'stock'>, layouts: readonly Layout[]): number[] {
  const free = job.stock.map(stockLimit);
  for (const { stock, count } of layouts) free[stock] -= count;
  return free;
}

/** Against the bars of all layouts together. */
export function objectionToCounts(job: Pick<Job, 'stock'>, layouts: readonly Layout[]): Objection | null {
  const free = barsFree(job, layouts);
  const overdrawn = free.findIndex((bars) => bars < 0);
  if (overdrawn >= 0) return { kind: 'no-stock', stock: overdrawn, missing: -free[overdrawn] };
  const length = layouts.reduce((sum, { stock, count }) => sum + count * job.stock[stock].length, 0);
  const tooMany = length > LIMITS.totalLength || layouts.some(({ count }) => count > LIMITS.pieces);
  return tooMany ? { kind: 'too-many-bars' } : null;
}
