// Reservations are never stored: they are the count on hand, shared out among the claims of the open plans.
// So none can exceed the count, and a delivery goes at once to the plan that has waited longest.
import { oncePerView, type Database } from '../../../db/database.ts';
import { reservationsByPlan, reservationsOnStock, type StockReservation } from '../../../db/tables/reservations.ts';
import { stockOfMaterial, type StockRecord } from '../../../db/tables/stock.ts';
import { anyStock } from '../records/required.ts';
import { serve, type Lot, type Serving } from './demand.ts';

interface Reservation extends StockReservation {
  /** Of `needed`, what the rack holds for it. */
  held: number;
}

/** By plan, and only those that hold something. */
function reservationsOf(db: Database, stock: StockRecord): Map<number, Reservation> {
  // A workshop that marks nothing as cut gathers claims for years.
  if (stock.onHand === 0) return new Map();
  return oncePerView(db, `reservations of ${stock.id}`, () =>
    shareOut(stock.onHand, reservationsOnStock(db, stock.id)),
  );
}

/** First each plan gets what it expects on the rack, then what it meant to buy. */
function shareOut(onHand: number, claims: readonly StockReservation[]): Map<number, Reservation> {
  const reservations = claims.map((claim) => ({ ...claim, held: 0 }));
  let free = onHand;
  for (const wish of ['expected', 'needed'] as const) {
    for (const reservation of reservations) {
      const more = Math.min(free, reservation[wish] - reservation.held);
      reservation.held += more;
      free -= more;
    }
  }
  return new Map(reservations.filter(({ held }) => held > 0).map((reservation) => [reservation.planId, reservation]));
}

export function reservationsBesides(db: Database, stock: StockRecord, ownPlanIds: readonly number[]): Reservation[] {
  return [...reservationsOf(db, stock).values()].filter(({ planId }) => !ownPlanIds.includes(planId));
}

/** What is free, or held by one of these plans. */
export function availableTo(db: Database, stock: StockRecord, ownPlanIds: readonly number[]): number {
  return reservationsBesides(db, stock, ownPlanIds).reduce((left, { held }) => left - held, stock.onHand);
}

export function reservationsOfPlan(db: Database, planId: number): (Reservation & { stock: StockRecord })[] {
  return reservationsByPlan(db, planId).map((claim) => {
    const stock = anyStock(db, claim.stockId);
    const held = reservationsOf(db, stock).get(planId)?.held ?? 0;
    return { ...claim, held, stock };
  });
}

export function hasLostStock(db: Database, planId: number): boolean {
  return reservationsOfPlan(db, planId).some(({ stock, held, needed, expected }) => {
    const restCanBeBought = stock.canBuy && stock.status === 'active';
    return held < (restCanBeBought ? expected : needed);
  });
}

export function activeStock(db: Database, materialId: number): StockRecord[] {
  return stockOfMaterial(db, materialId).filter((row) => row.status === 'active');
}

/** Which of these pieces the surplus shelf can give, the oldest surplus first. Nothing is booked. */
export function takeFromShelf<Wanted extends Lot>(
  db: Database,
  lots: readonly Wanted[],
  ownPlanIds: readonly number[],
): Serving<Wanted, Lot & { id: number }> {
  const shelf = [...new Set(lots.map((lot) => lot.materialId))]
    .flatMap((materialId) => activeStock(db, materialId))
    .filter((stock) => stock.kind === 'surplus')
    .map((stock) => ({ ...stock, quantity: availableTo(db, stock, ownPlanIds) }));
  return serve(lots, shelf);
}
