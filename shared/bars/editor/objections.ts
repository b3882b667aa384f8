// Why an edit is refused. The screen words it, since only it knows the unit and the parts' names.
import type { Length } from '../../values/length.ts';
import { LIMITS } from '../../values/limits.ts';
import { differentLengths } from '../check-plan.ts';
import { roomLeft, stockLimit } from '../cutting-rules.ts';
import type { Job } from '../job.ts';
import type { Layout } from '../plan.ts';

export type Objection =
  | { kind: 'does-not-fit'; missing: Length }
  | { kind: 'too-many-lengths'; most: number }
  | { kind: 'beyond-order'; part: number }
  | { kind: 'no-stock'; stock: number; missing: number }
  | { kind: 'too-many-bars' }
  | { kind: 'locked'; layout: number }
  | { kind: 'not-there' };

/** Against one bar on its own. Each part stands once in its cuts. */
export function objectionToBar(job: Job, { stock, cuts }: Pick<Layout, 'stock' | 'cuts'>): Objection | null {
  const room = roomLeft(job, job.stock[stock], cuts);
  if (room < 0) return { kind: 'does-not-fit', missing: -room };
  const most = job.saw.maxLengthsPerBar;
  if (most !== null && differentLengths(job, cuts) > most) return { kind: 'too-many-lengths', most };
  const beyond = cuts.find(({ part, quantity }) => quantity > job.parts[part].quantity);
  return beyond ? { kind: 'beyond-order', part: beyond.part } : null;
}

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
