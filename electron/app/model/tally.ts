// What cutting some bars yields, and whose it is. Pieces go to their order until it has enough; the rest are surplus.
import type { Database } from '../../../db/database.ts';
import type { BarsCut, Portion } from '../../../db/tables/cuts.ts';
import type { UsageFigures } from '../../../db/tables/usage.ts';
import type { Job, Stock } from '../../../shared/bars/job.ts';
import { hasSlantedEnds, measurableLength } from '../../../shared/bars/measurable-length.ts';
import { positivePieces } from '../../../shared/bars/plan-figures.ts';
import type { Layout, Pieces } from '../../../shared/bars/plan.ts';
import type { LabelledPart } from '../../../shared/snapshot/plan-snapshot.ts';
import type { Length } from '../../../shared/values/length.ts';
import { anyStock } from '../records/required.ts';
import type { MaterialProgress } from './progress.ts';

/** Material on its way through the saw, all at one value. What is not in the other lengths is scrap. */
export interface Flow extends Pick<
  UsageFigures,
  'bars' | 'stockLength' | 'partsLength' | 'surplusLength' | 'offcutLength'
> {
  /** A position in the snapshot's orders. */
  order: number;
  /** Money for each step of length; null without a price. */
  unitValue: number | null;
}

/** So many equal things that leave the saw: an order's pieces, surplus parts or offcuts. */
export interface SawnLot {
  kind: 'part' | 'surplus' | 'offcut';
  /** The part that it is. For an offcut, a part beside it: `count` is then that part's share of the bars. */
  part: LabelledPart;
  length: Length;
  count: number;
  unitValue: number | null;
  offcutNumber: number | null;
}

export interface CutTally {
  ordered: Pieces[];
  lots: SawnLot[];
  flows: Flow[];
}

export const NO_FLOW = { bars: 0, stockLength: 0, partsLength: 0, surplusLength: 0, offcutLength: 0 };

/** `owed` is by part. Pieces share a bar, its waste and its value by their length. */
export function tally(
  db: Database,
  { job, plan, fromShelf, recut }: MaterialProgress,
  { bars, shelf }: Pick<Portion, 'bars' | 'shelf'>,
  owed: readonly number[],
): CutTally {
  const ordered = job.parts.map(() => 0);
  const lots: SawnLot[] = [];
  const flows: Flow[] = [];
  const bookValue = (stockId: number): number | null => anyStock(db, stockId).unitValue ?? usualUnitValue(job.stock);
  // A recut adds nothing to the order: it turns as many spoiled pieces into scrap.
  const gain = recut ? 0 : 1;

  for (const { layout, count, length: bar, offcut, offcutNumber } of bars) {
    const { stock, cuts } = plan.layouts[layout];
    const { stockId, price, offcut: isOffcut } = job.stock[stock];
    const unitValue = isOffcut ? bookValue(stockId) : price === null ? null : price / bar;
    const onBar = cuts.reduce((sum, { part, quantity }) => sum + quantity * job.parts[part].length, 0);
    for (const { part: position, quantity } of cuts) {
      const part = job.parts[position];
      const { length, order } = part;
      const made = count * quantity;
      const wanted = Math.min(made, owed[position] - ordered[position]);
      ordered[position] += wanted;
      const share = (made * length) / onBar;
      lots.push(
        { kind: 'part', part, length, count: wanted, unitValue, offcutNumber: null },
        { kind: 'surplus', part, length, count: made - wanted, unitValue, offcutNumber: null },
        { kind: 'offcut', part, length: offcut, count: offcut && share, unitValue, offcutNumber },
      );
      flows.push({
        order,
        unitValue,
        bars: isOffcut ? 0 : share,
        stockLength: isOffcut ? 0 : share * bar,
        partsLength: gain * wanted * length,
        surplusLength: (made - wanted) * length,
        offcutLength: share * (isOffcut ? offcut - bar : offcut),
      });
    }
  }
  shelf.forEach((count, at) => {
    const part = fromShelf[at];
    const { length, order } = part;
    const unitValue = bookValue(part.stockId);
    lots.push({ kind: 'part', part, length, count, unitValue, offcutNumber: null });
    flows.push({ ...NO_FLOW, order, unitValue, partsLength: gain * count * length, surplusLength: -count * length });
  });
  return { ordered: positivePieces(ordered), lots: lots.filter(({ count }) => count > 0), flows };
}

/** For a piece whose bar is not known: the value of the material's longest bar with a price, else its own price. */
export function usualUnitValue(stock: readonly Pick<Stock, 'length' | 'price' | 'offcut'>[]): number | null {
  const priced = stock.flatMap(({ length, price, offcut }) => (price === null ? [] : { length, price, offcut }));
  const [longest] = priced.sort((a, b) => Number(a.offcut) - Number(b.offcut) || b.length - a.length);
  return longest ? longest.price / longest.length : null;
}

/** A material's bars that are not yet cut, as the plan has them. */
export function plannedBars({ job, plan, setups, openBars, newOffcutNumbers }: MaterialProgress): BarsCut[] {
  return setups
    .flatMap(({ layouts, balance }) =>
      layouts.map((layout) => ({
        layout,
        count: openBars[layout],
        length: job.stock[plan.layouts[layout].stock].length,
        offcut: keptLength(job, plan.layouts[layout], balance.offcut),
        offcutNumber: newOffcutNumbers[layout],
      })),
    )
    .filter(({ count }) => count > 0)
    .sort((a, b) => a.layout - b.layout);
}

/** A layout's offcut as its label gives it. What slanted cuts leave beyond a measurable length counts as scrap. */
export function keptLength(job: Job, layout: Layout, offcut: Length): Length {
  const slanted = hasSlantedEnds(layout.cuts.map(({ part }) => job.parts[part]));
  return (slanted && measurableLength(offcut, job.unit, 'down')) || offcut;
}
