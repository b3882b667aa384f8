import { inTransaction, type Database } from '../../../db/database.ts';
import { findCut, markCutUndone } from '../../../db/tables/cuts.ts';
import { entriesOfCut, markAllReversed, plansThatCut } from '../../../db/tables/ledger.ts';
import { orderRefsOfPlan, plansOfOrder } from '../../../db/tables/plans.ts';
import { reservationsOnStock } from '../../../db/tables/reservations.ts';
import { stockLeftByCut, updateStock, type StockRecord } from '../../../db/tables/stock.ts';
import { replaceUsage } from '../../../db/tables/usage.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { Context } from '../context.ts';
import { book } from '../inventory/ledger.ts';
import { anyStock, required, requirePlan } from '../records/required.ts';

/** Reverses what a cut has booked, and gives the id of its plan. */
export function undoCut(context: Context, cutId: number): number {
  const { db } = context;
  return inTransaction(db, () => {
    const { planId, undone } = required(findCut(db, cutId), 'missing.booking');
    if (undone) return planId;
    refuseIfRecutGoesOn(db, planId);
    const left = stockLeftByCut(db, cutId);
    refuseIfWanted(db, left);

    const leftIds = new Set(left.map(({ id }) => id));
    const taken = entriesOfCut(db, cutId).filter(({ stockId }) => !leftIds.has(stockId));
    for (const { stockId, change } of taken.toReversed())
      book(context, { kind: 'reversal', stockId, cutId, change: -change });
    for (const { stockId } of taken) reviveIfOnHand(db, anyStock(db, stockId));
    // However they were corrected since, what the cut left was never there.
    for (const { id: stockId, onHand } of left) {
      book(context, { kind: 'reversal', stockId, cutId, change: -onHand });
      updateStock(db, stockId, { status: 'deleted', removedCount: 0 });
      markAllReversed(db, stockId);
    }
    markCutUndone(db, cutId);
    replaceUsage(db, planId, cutId, []);
    return planId;
  });
}

/** A recut that was planned again has left this cut's pieces out, so nothing would ask for them any more. */
function refuseIfRecutGoesOn(db: Database, planId: number): void {
  const { recut, state } = requirePlan(db, planId);
  if (!recut || state !== 'withdrawn') return;
  const later = orderRefsOfPlan(db, planId)
    .flatMap(({ id }) => plansOfOrder(db, id))
    .find((plan) => plan.id > planId && plan.recut && plan.state !== 'withdrawn');
  if (later) throw new Refusal('booking.recutGoesOn', { number: later.number });
}

function refuseIfWanted(db: Database, left: readonly StockRecord[]): void {
  const named = (planIds: readonly number[]): { order: string } => {
    const numbers = planIds.flatMap((planId) => orderRefsOfPlan(db, planId).map((order) => order.number));
    return { order: [...new Set(numbers)].join(', ') };
  };
  const users = left.flatMap(({ id }) => plansThatCut(db, id));
  if (users.length > 0) throw new Refusal('booking.leftoversUsed', named(users));
  const claimants = left.flatMap(({ id }) => reservationsOnStock(db, id).map((claim) => claim.planId));
  if (claimants.length > 0) throw new Refusal('booking.leftoversReserved', named(claimants));
}

/** Bars that come back to a stock type that was archived since must not be hidden with it. */
function reviveIfOnHand(db: Database, { id, status, onHand }: StockRecord): void {
  if (status !== 'active' && onHand > 0) updateStock(db, id, { status: 'active', removedCount: 0 });
}
