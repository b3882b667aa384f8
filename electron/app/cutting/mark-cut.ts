// Books layouts as cut, in one transaction: bars and shelved parts out, new offcuts and surplus parts in.
import { inTransaction } from '../../../db/database.ts';
import { insertCut, insertCutPieces } from '../../../db/tables/cuts.ts';
import { orderIdsOfPlan } from '../../../db/tables/plans.ts';
import { insertStock, type NewStockRecord } from '../../../db/tables/stock.ts';
import { replaceUsage } from '../../../db/tables/usage.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Context } from '../context.ts';
import { book } from '../inventory/ledger.ts';
import { availableTo } from '../model/availability.ts';
import { holds, isDone, progressOf, stockNeeds, type MaterialProgress } from '../model/progress.ts';
import { keptLength, tally, type CutTally } from '../model/tally.ts';
import { localMonth } from '../records/local-day.ts';
import { anyStock, required, requirePlan } from '../records/required.ts';
import { asStillWanted } from './still-wanted.ts';

export interface CutSelection {
  material: number;
  layouts?: readonly number[];
}

interface Booking {
  planId: number;
  cutId: number;
  /** As the snapshot's orders. */
  orderIds: number[];
}

/** Gives the cut's id, or null where all of it was cut already. */
export function markCut(context: Context, planId: number, only?: CutSelection): number | null {
  const { db } = context;
  return inTransaction(db, () => {
    const plan = requirePlan(db, planId);
    const { recut } = plan;
    const open = select(progressOf(db, planId), only);
    if (open.length === 0) return null;
    if (!holds(plan)) throw new Refusal('outOfDate.replaced');

    const now = context.now();
    const orderIds = orderIdsOfPlan(db, planId);
    const selected = recut ? open : asStillWanted(db, open, orderIds);
    const tallies = selected.map((material) => tally(material, material.openLayouts, orderIds, localMonth(now)));
    const cutId = insertCut(db, planId, {
      at: now.toISOString(),
      bars: selected
        .flatMap(({ plan, openLayouts }) => openLayouts.map((at) => plan.layouts[at].count))
        .reduce((sum, count) => sum + count, 0),
      portions: selected.map(({ position, openLayouts, openShelf }, at) => {
        return { material: position, layouts: openLayouts, shelf: openShelf.length > 0, ordered: tallies[at].ordered };
      }),
    });
    const booking = { planId, cutId, orderIds };
    selected.forEach((material, at) => {
      bookOut(context, booking, material);
      bookIn(context, booking, material, tallies[at]);
      // A recut makes good spoiled pieces, which the order has counted already.
      if (!recut) creditOrders(context, booking, material, tallies[at]);
    });
    replaceUsage(
      db,
      planId,
      cutId,
      tallies.flatMap(({ usage }) => usage),
    );
    return cutId;
  });
}

/** The materials with something to book, their open layouts narrowed to those that are meant. */
function select(materials: readonly MaterialProgress[], only?: CutSelection): MaterialProgress[] {
  const meant = only ? [required(materials[only.material], 'missing.inPlan')] : materials;
  if (!only?.layouts) return meant.filter((material) => !isDone(material));
  const [material] = meant;
  const layouts = new Set(only.layouts);
  for (const position of layouts) required(material.plan.layouts[position], 'missing.inPlan');
  const openLayouts = material.openLayouts.filter((position) => layouts.has(position));
  return openLayouts.length > 0 ? [{ ...material, openLayouts }] : [];
}

function bookOut(context: Context, { planId, cutId }: Booking, material: MaterialProgress): void {
  const layouts = material.openLayouts.map((position) => material.plan.layouts[position]);
  for (const [stockId, needed] of stockNeeds(material.job, layouts, material.openShelf)) {
    const stock = anyStock(context.db, stockId);
    const neverEntered = Math.max(0, needed - availableTo(context.db, stock, [planId]));
    if (neverEntered > 0 && stock.kind !== 'bar') {
      const code = stock.kind === 'offcut' ? 'booking.offcutGone' : 'booking.surplusGone';
      throw new Refusal(code, { material: material.name, number: String(stock.offcutNumber) });
    }
    book(context, { kind: 'delivery', stockId, cutId, change: neverEntered });
    book(context, { kind: 'cut', stockId, cutId, change: -needed });
  }
}

function bookIn(
  context: Context,
  { cutId, orderIds }: Booking,
  material: MaterialProgress,
  { surplus }: CutTally,
): void {
  const { job, plan, materialId, newOffcutNumbers } = material;
  const shelve = (stock: Omit<NewStockRecord, 'materialId'>, count: number): void => {
    const stockId = insertStock(context.db, { ...stock, materialId, cutId });
    book(context, { kind: 'cut', stockId, cutId, change: count });
  };
  for (const [offcutNumber, positions] of Map.groupBy(material.openLayouts, (position) => newOffcutNumbers[position])) {
    if (offcutNumber === null) continue;
    const layouts = positions.map((position) => plan.layouts[position]);
    const orderId = orderIds[job.parts[layouts[0].cuts[0].part].order];
    const count = layouts.reduce((sum, layout) => sum + layout.count, 0);
    shelve({ kind: 'offcut', length: keptLength(job, layouts[0]), offcutNumber, orderId }, count);
  }
  for (const { part, quantity } of surplus) {
    const { length, angleStart, angleEnd, label, order } = job.parts[part];
    shelve({ kind: 'surplus', length, angleStart, angleEnd, label, orderId: orderIds[order] }, quantity);
  }
}

function creditOrders(
  { db }: Context,
  { cutId, orderIds }: Booking,
  material: MaterialProgress,
  { ordered }: CutTally,
): void {
  const sawn = ordered.map(({ part, quantity }) => ({ ...material.job.parts[part], quantity }));
  for (const pieces of [...sawn, ...material.openShelf].filter(({ quantity }) => quantity > 0)) {
    insertCutPieces(db, cutId, orderIds[pieces.order], { ...pieces, materialId: material.materialId });
  }
}
