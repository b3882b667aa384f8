// What cutting some bars yields, and whose it is. Pieces go to their order until it has enough; the rest are surplus.
import type { Database } from '../../../db/database.ts';
import type { Portion } from '../../../db/tables/cuts.ts';
import type { UsageFigures } from '../../../db/tables/usage.ts';
import type { Stock } from '../../../shared/bars/job.ts';
import { positivePieces } from '../../../shared/bars/plan-figures.ts';
import type { Pieces } from '../../../shared/bars/plan.ts';
import { measureOf, type PieceShape, type Size } from '../../../shared/kinds/shape.ts';
import { edgingOn } from '../../../shared/panels/edging.ts';
import type { LabelledPanel, LabelledPart, PanelMaterial } from '../../../shared/snapshot/plan-snapshot.ts';
import { UNIT_LENGTH } from '../../../shared/values/length.ts';
import { anyStock } from '../records/required.ts';
import type { MaterialProgress } from './progress.ts';

/** Material on its way through the saw, all at one value. What is not in the other lengths is scrap. For sheets they are areas. */
export interface Flow extends Pick<
  UsageFigures,
  'bars' | 'stockLength' | 'partsLength' | 'surplusLength' | 'offcutLength'
> {
  /** A position in the snapshot's orders. */
  order: number;
  materialId: number;
  /** Money for each step of `measureOf`; null without a price. */
  unitValue: number | null;
}

/** So many equal things that leave the saw: an order's pieces, surplus parts or offcuts. */
export interface SawnLot {
  kind: 'part' | 'surplus' | 'offcut';
  /** The part that it is. For an offcut, a part beside it: `count` is then that part's share of the bars. */
  part: LabelledPart & PieceShape & { group?: string };
  size: Size;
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

/** `owed` is by part. Pieces share a bar or sheet, its waste and its value by their length or area. */
export function tally(
  db: Database,
  material: MaterialProgress,
  { bars, shelf, edging = [] }: Pick<Portion, 'bars' | 'shelf' | 'edging'>,
  owed: readonly number[],
): CutTally {
  const { job, plan, fromShelf, recut, materialId } = material;
  const parts = job.parts.map(asCut);
  const [ordered, made] = [parts.map(() => 0), parts.map(() => 0)];
  const lots: SawnLot[] = [];
  const flows: Flow[] = [];
  const bookValue = (stockId: number): number | null => anyStock(db, stockId).unitValue ?? usualUnitValue(job.stock);
  // A recut adds nothing to the order: it turns as many spoiled pieces into scrap.
  const gain = recut ? 0 : 1;
  const nested = material.kind === 'bars' ? material.setups.filter(({ balance }) => balance.overlap) : [];
  const overlaps = new Map(
    nested.flatMap(({ layouts, balance }) => layouts.map((layout) => [layout, balance.overlap])),
  );

  for (const { layout, count, offcuts, ...size } of bars) {
    const { stock, cuts } = plan.layouts[layout];
    const { stockId, price, offcut: isOffcut } = job.stock[stock];
    const bar = measureOf(size);
    const unitValue = isOffcut ? bookValue(stockId) : price === null ? null : price / bar;
    const onBar = cuts.reduce((sum, { part, quantity }) => sum + quantity * measureOf(parts[part]), 0);
    // What nested neighbours have in common counts once, or a bar could give more than its length.
    const overlap = overlaps.get(layout) ?? 0;
    const kept = offcuts.reduce((sum, offcut) => sum + offcut.quantity * measureOf(offcut), 0);
    for (const { part: position, quantity } of cuts) {
      const part = parts[position];
      const measure = measureOf(part);
      const pieces = count * quantity;
      const wanted = Math.min(pieces, owed[position] - ordered[position]);
      ordered[position] += wanted;
      made[position] += pieces;
      const share = (pieces * measure) / onBar;
      const lot = { part, size: part, unitValue, offcutNumber: null };
      lots.push({ ...lot, kind: 'part', count: wanted }, { ...lot, kind: 'surplus', count: pieces - wanted });
      for (const offcut of offcuts) {
        lots.push({
          ...lot,
          kind: 'offcut',
          size: offcut,
          count: share * offcut.quantity,
          offcutNumber: offcut.number,
        });
      }
      flows.push({
        order: part.order,
        materialId,
        unitValue,
        bars: isOffcut ? 0 : share,
        stockLength: isOffcut ? 0 : share * bar,
        partsLength: gain * (wanted * measure - share * overlap),
        surplusLength: (pieces - wanted) * measure,
        offcutLength: share * (isOffcut ? kept - bar : kept),
      });
    }
  }
  shelf.forEach((count, at) => {
    const { stockId, order } = fromShelf[at];
    // It keeps the area that it was cut at, whatever its edging takes off today.
    const part = { ...fromShelf[at], cutArea: anyStock(db, stockId).cutArea };
    const [unitValue, taken] = [bookValue(stockId), count * measureOf(part)];
    lots.push({ kind: 'part', part, size: part, count, unitValue, offcutNumber: null });
    flows.push({ ...NO_FLOW, order, materialId, unitValue, partsLength: gain * taken, surplusLength: -taken });
  });
  if (material.kind === 'panels') {
    flows.push(...edgingFlows(material, edging, made, recut ? ordered.map(() => 0) : ordered));
  }
  return { ordered: positivePieces(ordered), lots: lots.filter(({ count }) => count > 0), flows };
}

function asCut(part: LabelledPart | LabelledPanel): LabelledPart & PieceShape {
  return 'cut' in part ? { ...part, cutArea: measureOf(part.cut) } : part;
}

/**
 * Orders share the metres by what their panels take. Only the finished edges of ordered panels are no scrap: a panel
 * on the shelf has the book value of its area alone. `made` and `ordered` are by part.
 */
function edgingFlows(
  { job, edgings }: PanelMaterial,
  metres: readonly number[],
  made: readonly number[],
  ordered: readonly number[],
): Flow[] {
  return edgings.flatMap((edging, at) => {
    const { materialId, price } = edging;
    const taken = job.parts.map((part, position) => made[position] * edgingOn(part, edging));
    const total = taken.reduce((sum, length) => sum + length, 0);
    const unitValue = price === null ? null : price / UNIT_LENGTH.m;
    return job.parts.flatMap((part, position) => {
      if (taken[position] === 0) return [];
      const stockLength = (metres[at] * UNIT_LENGTH.m * taken[position]) / total;
      const partsLength = ordered[position] * edgingOn(part, { materialId, overlength: 0 });
      return { ...NO_FLOW, order: part.order, materialId, unitValue, stockLength, partsLength };
    });
  });
}

/** For a piece whose bar is not known: the value of the material's largest bar with a price, else its own price. */
export function usualUnitValue(stock: readonly (Size & Pick<Stock, 'price' | 'offcut'>)[]): number | null {
  const priced = stock.flatMap(({ price, offcut, ...size }) =>
    price === null ? [] : { measure: measureOf(size), price, offcut },
  );
  const [largest] = priced.sort((a, b) => Number(a.offcut) - Number(b.offcut) || b.measure - a.measure);
  return largest ? largest.price / largest.measure : null;
}
