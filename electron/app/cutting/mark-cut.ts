// Books bars as cut, in one transaction: bars and shelved parts out, new offcuts and surplus parts in.
import { inOneView, inTransaction, type Database } from '../../../db/database.ts';
import { insertCut, insertCutPieces, type BarsCut, type Portion } from '../../../db/tables/cuts.ts';
import { orderIdsOfPlan } from '../../../db/tables/plans.ts';
import { promise } from '../../../db/tables/reservations.ts';
import { insertStock, takeOffcutNumber } from '../../../db/tables/stock.ts';
import type { CutSelection, TakenStock } from '../../../shared/api/cutting.ts';
import { Refusal } from '../../../shared/failure.ts';
import { layoutFits, withStockSize } from '../../../shared/kinds/any-job.ts';
import { shapeOf, sizeKey, sizeOf } from '../../../shared/kinds/shape.ts';
import type { Context } from '../context.ts';
import { book } from '../inventory/ledger.ts';
import { asOrderShares, availableTo, currentRow, displacedBy } from '../model/availability.ts';
import { ownGroupName } from '../model/demand.ts';
import { offcutsLeftBy, plannedBars } from '../model/planned-bars.ts';
import {
  holds,
  isDone,
  openEdging,
  openLayouts,
  progressOf,
  stockNeeds,
  type MaterialProgress,
} from '../model/progress.ts';
import { tally, type SawnLot } from '../model/tally.ts';
import { localDay } from '../records/local-day.ts';
import { anyMaterial, anyStock, required, requirePlan } from '../records/required.ts';
import { asStillWanted } from './still-wanted.ts';

export interface MarkOptions {
  only?: CutSelection;
  /** The day on which it was cut; today unless given. */
  day?: string;
  /** Bars that other orders hold stay on the rack, and a delivery is assumed in their place. */
  keepReserved?: boolean;
}

/** One material's part of a booking. `takes` has the count for each stock row. */
interface Selected extends Pick<Portion, 'bars' | 'shelf' | 'edging'> {
  material: MaterialProgress;
  takes: Map<number, number>;
}

interface Booking {
  planId: number;
  cutId: number;
  at: string;
  /** As the snapshot's orders. */
  orderIds: number[];
}

/** Gives the cut's id, or null where all of it was cut already. */
export function markCut(
  context: Context,
  planId: number,
  { only, day, keepReserved = false }: MarkOptions = {},
): number | null {
  const { db } = context;
  return inTransaction(db, () => {
    const selected = select(db, planId, only);
    if (selected.length === 0) return null;
    const at = momentOf(context.now(), day);
    const all = selected.flatMap(({ bars }) => bars);
    for (const offcut of all.flatMap(({ offcuts }) => offcuts)) offcut.number ??= takeOffcutNumber(db);
    const tallies = selected.map((each) => tally(db, each.material, each, each.material.owed));
    const cutId = insertCut(db, planId, {
      at,
      bars: all.reduce((sum, { count, width }) => sum + (width ? 0 : count), 0),
      sheets: all.reduce((sum, { count, width }) => sum + (width ? count : 0), 0),
      portions: selected.map(({ material, bars, shelf, edging }, position) => {
        return { material: material.position, bars, shelf, edging, ordered: tallies[position].ordered };
      }),
    });
    const booking = { planId, cutId, at, orderIds: orderIdsOfPlan(db, planId) };
    selected.forEach((each, position) => {
      bookOut(context, booking, each, keepReserved);
      bookIn(context, booking, each.material, tallies[position].lots);
    });
    return cutId;
  });
}

/** Whose bars a booking would take. Nothing is booked. */
export function previewCut(db: Database, planId: number, only?: CutSelection): TakenStock[] {
  return inOneView(db, () =>
    select(db, planId, only).flatMap(({ takes }) =>
      [...takes].flatMap(([stockId, count]) => {
        const stock = anyStock(db, stockId);
        const displaced = displacedBy(db, stock, [planId], count);
        const from = asOrderShares(
          db,
          displaced.map(({ planId, lost }) => ({ planId, quantity: lost })),
        );
        const { name, kind: materialKind } = anyMaterial(db, stock.materialId);
        const { kind, length, width } = stock;
        return from.length > 0 ? { material: name, materialKind, kind, length, width, from } : [];
      }),
    ),
  );
}

function momentOf(now: Date, day = localDay(now)): string {
  if (day > localDay(now)) throw new Refusal('booking.futureDay');
  return (day === localDay(now) ? now : new Date(`${day}T12:00:00`)).toISOString();
}

/** The materials with something to book, narrowed to the bars that are meant. */
function select(db: Database, planId: number, only?: CutSelection): Selected[] {
  const plan = requirePlan(db, planId);
  const all = progressOf(db, planId);
  const meant = only ? [narrowed(required(all[only.material], 'missing.inPlan'), only)] : all;
  const open = meant.filter((material) => (only?.layouts ? openLayouts(material).length > 0 : !isDone(material)));
  if (open.length === 0) return [];
  if (!holds(plan)) throw new Refusal('outOfDate.replaced');

  return (plan.recut ? open : asStillWanted(db, open, orderIdsOfPlan(db, planId))).map((material) => {
    const takes = new Map<number, number>();
    for (const [stockId, count] of stockNeeds([material])) {
      const { id } = currentRow(db, anyStock(db, stockId));
      takes.set(id, (takes.get(id) ?? 0) + count);
    }
    const bars = plannedBars(material).map((planned) => asOnRack(db, material, planned));
    const shelf = material.openShelf.map(({ quantity }) => quantity);
    return { material, takes, bars, shelf, ...(material.kind === 'panels' && { edging: openEdging(material) }) };
  });
}

/** `upTo` is a total, so that a booking which arrives twice books once. */
function narrowed(material: MaterialProgress, { layouts, upTo = Infinity }: CutSelection): MaterialProgress {
  if (!layouts) return material;
  const meant = [...new Set(layouts)].map((at) => ({ at, ...required(material.plan.layouts[at], 'missing.inPlan') }));
  let left = upTo - meant.reduce((sum, { at, count }) => sum + count - material.openBars[at], 0);
  const openBars = material.openBars.map(() => 0);
  for (const { at } of meant) {
    openBars[at] = Math.max(0, Math.min(left, material.openBars[at]));
    left -= openBars[at];
  }
  return { ...material, openBars };
}

/** A bar or sheet whose size was corrected after planning leaves other offcuts, or does not hold its layout at all. */
function asOnRack(db: Database, { kind, job, plan, name }: MaterialProgress, planned: BarsCut): BarsCut {
  const layout = plan.layouts[planned.layout];
  const size = sizeOf(currentRow(db, anyStock(db, job.stock[layout.stock].stockId)));
  if (sizeKey(size) === sizeKey(planned)) return planned;
  const corrected = withStockSize(job, layout.stock, size);
  if (!layoutFits(corrected, layout)) {
    throw new Refusal(kind === 'bars' ? 'booking.barTooShort' : 'booking.sheetTooSmall', { material: name });
  }
  const offcuts = offcutsLeftBy(corrected, layout).map((offcut, at) => {
    return { ...offcut, number: planned.offcuts.at(at)?.number ?? null };
  });
  return { ...planned, ...size, offcuts };
}

/** Cutting takes what lies on the rack, whoever has reserved it. Only bars that are not there count as delivered. */
function bookOut(
  context: Context,
  { planId, cutId, at, orderIds }: Booking,
  { material, takes }: Selected,
  keepReserved: boolean,
): void {
  const { db } = context;
  for (const [stockId, needed] of takes) {
    const stock = anyStock(db, stockId);
    const spares = keepReserved && stock.kind === 'bar';
    const neverEntered = Math.max(0, needed - (spares ? availableTo(db, stock, [planId]) : stock.onHand));
    if (neverEntered > 0 && stock.kind !== 'bar') {
      const code = stock.kind === 'offcut' ? 'booking.offcutGone' : 'booking.surplusGone';
      throw new Refusal(code, { material: material.name, number: String(stock.offcutNumber) });
    }
    for (const other of spares ? [] : displacedBy(db, stock, [planId], needed)) {
      if (other.lost > 0) promise(db, other, Math.min(other.promised, other.held), `cut ${cutId}`);
    }
    book(context, { kind: 'delivery', stockId, cutId, at, change: neverEntered, orderIds });
    book(context, { kind: 'cut', stockId, cutId, at, change: -needed });
  }
}

/** Pieces from bars of different prices get rows of their own, so that each keeps its book value. */
function bookIn(
  context: Context,
  { cutId, at, orderIds }: Booking,
  material: MaterialProgress,
  lots: readonly SawnLot[],
): void {
  const { db } = context;
  const { materialId, recut } = material;
  const groups = Map.groupBy(lots, (lot) =>
    [
      lot.kind,
      lot.kind === 'offcut' ? lot.offcutNumber : lot.part.mark,
      sizeKey(lot.size),
      lot.kind !== 'part' && lot.unitValue,
    ].join(),
  );
  const offcutsFirst = [...groups.values()].sort(([a], [b]) => a.kind.localeCompare(b.kind));
  for (const alike of offcutsFirst) {
    const [{ kind, part, size, unitValue, offcutNumber }] = alike;
    const count = Math.round(alike.reduce((sum, lot) => sum + lot.count, 0));
    const orderId = orderIds[part.order];
    if (kind === 'part') {
      // A recut makes good spoiled pieces, which the order has counted already.
      const group = orderIds.length > 1 ? ownGroupName(part.group) : part.group;
      if (!recut) insertCutPieces(db, cutId, orderId, { ...part, materialId, group, quantity: count });
      continue;
    }
    const shape = kind === 'offcut' ? { ...sizeOf(size), offcutNumber } : { ...shapeOf(part), label: part.label };
    const stockId = insertStock(db, { ...shape, kind, unitValue, materialId, orderId, cutId });
    book(context, { kind: 'cut', stockId, cutId, at, change: count });
  }
}
