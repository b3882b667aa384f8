// Changing who gets the bars of a stock row: a delivery for one order, and a rush order that takes another's.
import type { Database } from '../../../db/database.ts';
import { once } from '../../../db/tables/actions.ts';
import { plansOfOrder } from '../../../db/tables/plans.ts';
import { promise, reverseTransfers, type TransferCause } from '../../../db/tables/reservations.ts';
import type { StockRecord } from '../../../db/tables/stock.ts';
import type { OrderShare } from '../../../shared/api/stock.ts';
import type { Context } from '../context.ts';
import { displacedBy, holdingsOfPlan, type Holding } from '../model/availability.ts';
import { requireActiveStock, requireOrder } from '../records/required.ts';
import { deliver } from './ledger.ts';

type OrderHolding = Holding & { stock: StockRecord };

function holdingsOfOrder(db: Database, orderId: number, stockId: number): OrderHolding[] {
  const plans = plansOfOrder(db, orderId).toReversed();
  return plans.flatMap(({ id }) => holdingsOfPlan(db, id)).filter((holding) => holding.stockId === stockId);
}

/** Promises an order what it holds, and up to `more` of what it lacks. */
function promiseMore(db: Database, holdings: readonly Holding[], more: number, cause: TransferCause): void {
  let left = more;
  for (const holding of holdings) {
    const gain = Math.min(left, holding.needed - holding.held);
    promise(db, holding, holding.held + gain, cause);
    left -= gain;
  }
}

/** Gives the ledger's entry. */
export function deliverFor(context: Context, stockId: number, count: number, note: string, orderId?: number): number {
  const { db } = context;
  if (orderId === undefined) return deliver(context, stockId, count, note);
  const holdings = holdingsOfOrder(db, requireOrder(db, orderId).id, stockId);
  const entryId = deliver(context, stockId, count, note, [orderId]);
  promiseMore(db, holdings, count, `entry ${entryId}`);
  return entryId;
}

/** Who holds more of a row than they did `before`. */
export function gainsSince(before: readonly OrderShare[], after: readonly OrderShare[]): OrderShare[] {
  // Orders that share a plan hold their items apart.
  const keyOf = ({ planId, orders }: OrderShare): string => `${planId} ${orders[0].id}`;
  const held = new Map(before.map((share) => [keyOf(share), share.quantity]));
  return after
    .map((share) => ({ ...share, quantity: share.quantity - (held.get(keyOf(share)) ?? 0) }))
    .filter(({ quantity }) => quantity > 0);
}

/** The other plans as they would stand if this order had all that it needs of a row. */
export function displacedByOrder(db: Database, orderId: number, stock: StockRecord): ReturnType<typeof displacedBy> {
  const own = holdingsOfOrder(db, orderId, stock.id);
  const needed = own.reduce((sum, holding) => sum + holding.needed, 0);
  return displacedBy(
    db,
    stock,
    own.map(({ planId }) => planId),
    needed,
  );
}

export function takeReservations(db: Database, actionId: string, orderId: number, stockId: number): void {
  once(db, 'reservation/take', actionId, () => {
    const cause = `action ${actionId}` as const;
    const own = holdingsOfOrder(db, requireOrder(db, orderId).id, stockId);
    const others = displacedByOrder(db, orderId, requireActiveStock(db, stockId));
    // A promise to a plan that is short already would otherwise come before this order's.
    for (const other of others) promise(db, other, Math.min(other.promised, other.held), cause);
    promiseMore(
      db,
      own,
      others.reduce((sum, { lost }) => sum + lost, 0),
      cause,
    );
    return null;
  });
}

export function giveReservationsBack(db: Database, actionId: string): void {
  once(db, 'reservation/giveBack', actionId, () => {
    reverseTransfers(db, `action ${actionId}`, `undo of ${actionId}`);
    return null;
  });
}
