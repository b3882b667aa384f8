import { inTransaction, type Database } from '../../../db/database.ts';
import { findCut, markCutUndone } from '../../../db/tables/cuts.ts';
import { entriesOfCut, markAllReversed, plansThatCut } from '../../../db/tables/ledger.ts';
import { orderRefsOfPlan, plansOfOrder } from '../../../db/tables/plans.ts';
import { reservationsOnStock, reverseTransfers } from '../../../db/tables/reservations.ts';
import { NOT_REMOVED, stockLeftByCut, updateStock, type StockRecord } from '../../../db/tables/stock.ts';
import { Refusal } from '../../../shared/failure.ts';
import type { MessageCode } from '../../../shared/messages/catalogue.ts';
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
    for (const { id, stockId, change } of taken.toReversed())
      book(context, { kind: 'reversal', stockId, cutId, change: -change, reverses: id });
    for (const { stockId } of taken) reviveIfOnHand(db, anyStock(db, stockId));
    // However they were corrected since, what the cut left was never there.
    for (const { id: stockId, onHand } of left) {
      book(context, { kind: 'reversal', stockId, cutId, change: -onHand });
      updateStock(db, stockId, { status: 'deleted', ...NOT_REMOVED });
      markAllReversed(db, stockId);
    }
    markCutUndone(db, cutId);
    reverseTransfers(db, `cut ${cutId}`, `undo of cut ${cutId}`);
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
  const refuse = (planIds: readonly number[], byOrder: MessageCode, byRecut: MessageCode): void => {
    if (planIds.length === 0) return;
    const numbersOf = (ids: readonly number[]): string =>
      [...new Set(ids.flatMap((id) => orderRefsOfPlan(db, id).map((order) => order.number)))].join(', ');
    const recut = planIds.map((id) => requirePlan(db, id)).find((plan) => plan.recut);
    if (recut) throw new Refusal(byRecut, { number: recut.number, order: numbersOf([recut.id]) });
    throw new Refusal(byOrder, { order: numbersOf(planIds) });
  };
  const users = left.flatMap(({ id }) => plansThatCut(db, id));
  refuse(users, 'booking.leftoversUsed', 'booking.leftoversUsedByRecut');
  const holders = left.flatMap(({ id }) => reservationsOnStock(db, id).map(({ planId }) => planId));
  refuse(holders, 'booking.leftoversReserved', 'booking.leftoversReservedByRecut');
}

/** Bars that come back to a stock type that was archived since must not be hidden with it. */
function reviveIfOnHand(db: Database, { id, status, onHand }: StockRecord): void {
  if (status !== 'active' && onHand > 0) updateStock(db, id, { status: 'active', ...NOT_REMOVED });
}
