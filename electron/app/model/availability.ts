// Who holds what is never stored: it is the count on hand, shared out among the reservations of the standing plans.
// So no holding can exceed the count, and a delivery goes at once to the plan that has waited longest.
import { oncePerView, type Database } from '../../../db/database.ts';
import { orderRefsOfPlan } from '../../../db/tables/plans.ts';
import { reservationsByPlan, reservationsOnStock, type QueuedReservation } from '../../../db/tables/reservations.ts';
import { activeRowsInLine, stockOfMaterial, type StockRecord } from '../../../db/tables/stock.ts';
import type { OrderShare } from '../../../shared/api/stock.ts';
import { anyStock } from '../records/required.ts';
import { serve, type Demand, type Lot, type Serving } from './demand.ts';

export interface Holding extends QueuedReservation {
  /** Of `needed`, what the rack holds for it. */
  held: number;
}

/** By plan, and only those that hold something. */
function holdingsOf(db: Database, stock: StockRecord): Map<number, Holding> {
  // A workshop that marks nothing as cut gathers reservations for years.
  if (stock.onHand === 0) return new Map();
  return oncePerView(db, `holdings of ${stock.id}`, () => {
    const holdings = shareOut(stock.onHand, reservationsOnStock(db, stock.id)).filter(({ held }) => held > 0);
    return new Map(holdings.map((holding) => [holding.planId, holding]));
  });
}

/** First each plan gets what it was promised, and then the rest goes down the queue. */
export function shareOut<Need extends Pick<QueuedReservation, 'needed' | 'promised' | 'rank'>>(
  onHand: number,
  queue: readonly Need[],
): (Need & { held: number })[] {
  const holdings = queue.map((reservation) => ({ ...reservation, held: 0 }));
  let free = onHand;
  const give = (holding: { held: number }, upTo: number): void => {
    const more = Math.max(0, Math.min(free, upTo - holding.held));
    holding.held += more;
    free -= more;
  };
  for (const holding of holdings.toSorted((a, b) => a.rank - b.rank))
    give(holding, Math.min(holding.promised, holding.needed));
  for (const holding of holdings) give(holding, holding.needed);
  return holdings;
}

export function holdingsBesides(db: Database, stock: StockRecord, ownPlanIds: readonly number[]): Holding[] {
  return [...holdingsOf(db, stock).values()].filter(({ planId }) => !ownPlanIds.includes(planId));
}

/** The other plans' holdings, and what each would lose if these plans had `count` of the row. */
export function displacedBy(
  db: Database,
  stock: StockRecord,
  ownPlanIds: readonly number[],
  count: number,
): (Holding & { lost: number })[] {
  if (count <= availableTo(db, stock, ownPlanIds)) return [];
  const others = reservationsOnStock(db, stock.id).filter(({ planId }) => !ownPlanIds.includes(planId));
  const before = holdingsOf(db, stock);
  return shareOut(Math.max(0, stock.onHand - count), others).map((after) => {
    return { ...after, lost: (before.get(after.planId)?.held ?? 0) - after.held };
  });
}

/** For the screen: the orders of each plan that gains or loses bars. */
export function asOrderShares(db: Database, shares: readonly { planId: number; quantity: number }[]): OrderShare[] {
  return shares
    .filter(({ quantity }) => quantity > 0)
    .map(({ planId, quantity }) => ({ planId, orders: orderRefsOfPlan(db, planId), quantity }));
}

/** What is free, or held by one of these plans. */
export function availableTo(db: Database, stock: StockRecord, ownPlanIds: readonly number[]): number {
  return holdingsBesides(db, stock, ownPlanIds).reduce((left, { held }) => left - held, stock.onHand);
}

export function holdingsOfPlan(db: Database, planId: number): (Holding & { stock: StockRecord })[] {
  return reservationsByPlan(db, planId).map((reservation) => {
    const stock = oncePerView(db, `stock ${reservation.stockId}`, () => anyStock(db, reservation.stockId));
    return { ...reservation, held: holdingsOf(db, stock).get(planId)?.held ?? 0, stock };
  });
}

/** The rows of which the rack holds too little for a plan's layouts. The stock for its uncut parts does not count. */
export function shortHoldings(db: Database, planId: number): (Holding & { stock: StockRecord; lacking: number })[] {
  return holdingsOfPlan(db, planId)
    .map((holding) => ({ ...holding, lacking: holding.needed - holding.forUncut - holding.held }))
    .filter(({ lacking }) => lacking > 0);
}

export function hasLostStock(db: Database, planId: number): boolean {
  return holdingsOfPlan(db, planId).some(({ stock, held, needed, forUncut, expected, reshaped }) => {
    const restCanBeBought = stock.canBuy && stock.status === 'active';
    return reshaped || held < (restCanBeBought ? expected : needed - forUncut);
  });
}

/** Bars and offcuts whose size was corrected are still the same ones. A surplus part of another shape is not. */
export function currentRow(db: Database, planned: StockRecord): StockRecord {
  if (planned.status === 'active' || planned.kind === 'surplus') return planned;
  return activeRowsInLine(db, planned).find(({ kind }) => kind === planned.kind) ?? planned;
}

export function activeStock(db: Database, materialId: number): StockRecord[] {
  return stockOfMaterial(db, materialId).filter((row) => row.status === 'active');
}

/** Which of these pieces the shelf can give, the oldest first. None of a group, whose grain must match. Nothing is booked. */
export function takeFromShelf<Wanted extends Demand>(
  db: Database,
  lots: readonly Wanted[],
  ownPlanIds: readonly number[],
): Serving<Wanted, Lot & { id: number }> {
  const shelf = [...new Set(lots.map((lot) => lot.materialId))]
    .flatMap((materialId) => activeStock(db, materialId))
    .filter((stock) => stock.kind === 'surplus')
    .map((stock) => ({ ...stock, quantity: availableTo(db, stock, ownPlanIds) }));
  const { served, unserved } = serve(
    lots.filter(({ group }) => !group),
    shelf,
  );
  return { served, unserved: [...unserved, ...lots.filter(({ group }) => group)] };
}
