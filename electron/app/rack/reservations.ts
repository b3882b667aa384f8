// Reservations are never stored: they are the count on hand, shared out among the claims of the open plans.
// So none can exceed the count, and a delivery goes at once to the plan that has waited longest.
import { claimsOfPlan, claimsOnStock, type Claim } from '../../../db/claims.ts';
import type { Database } from '../../../db/database.ts';
import type { StockRecord } from '../../../db/stock.ts';
import { anyStock } from '../records/required.ts';

interface Reservation extends Claim {
  /** Of `needed`, what the rack holds for it. */
  held: number;
}

/** First each plan gets what it expects on the rack, then what it meant to buy. */
function reservationsOf(db: Database, stock: StockRecord): Reservation[] {
  // A workshop that counts nothing and marks nothing as cut gathers claims for years.
  if (stock.onHand === 0) return [];
  const reservations = claimsOnStock(db, stock.id).map((claim) => ({ ...claim, held: 0 }));
  let free = stock.onHand;
  for (const wish of ['expected', 'needed'] as const) {
    for (const reservation of reservations) {
      const more = Math.min(free, reservation[wish] - reservation.held);
      reservation.held += more;
      free -= more;
    }
  }
  return reservations;
}

export function reservationsBesides(db: Database, stock: StockRecord, ownPlanIds: readonly number[]): Reservation[] {
  return reservationsOf(db, stock).filter(({ planId, held }) => held > 0 && !ownPlanIds.includes(planId));
}

/** What is free, or held by one of these plans. */
export function availableTo(db: Database, stock: StockRecord, ownPlanIds: readonly number[]): number {
  return reservationsBesides(db, stock, ownPlanIds).reduce((left, { held }) => left - held, stock.onHand);
}

export function reservationsOfPlan(db: Database, planId: number): (Reservation & { stock: StockRecord })[] {
  return claimsOfPlan(db, planId).map((claim) => {
    const stock = anyStock(db, claim.stockId);
    const held = reservationsOf(db, stock).find((reservation) => reservation.planId === planId)?.held ?? 0;
    return { ...claim, held, stock };
  });
}

export function hasLostStock(db: Database, planId: number): boolean {
  return reservationsOfPlan(db, planId).some(({ stock, held, needed, expected }) => {
    const restCanBeBought = stock.canBuy && stock.status === 'active';
    return held < (restCanBeBought ? expected : needed);
  });
}
