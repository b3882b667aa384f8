import { inTransaction } from '../../../db/database.ts';
import { once } from '../../../db/tables/actions.ts';
import { noteRepricings } from '../../../db/tables/ledger.ts';
import { setCancelled } from '../../../db/tables/purchases.ts';
import type { StockRecord } from '../../../db/tables/stock.ts';
import type { Handlers } from '../../../shared/api/call.ts';
import type { ledgerCalls } from '../../../shared/api/ledger.ts';
import type { Context } from '../context.ts';
import { refuseIfStale } from '../records/edits.ts';
import { requireActiveStock } from '../records/required.ts';
import { correct, listLedger, reverseEntry } from './ledger.ts';
import { markOrdered } from './mark-ordered.ts';
import { deliverFor, gainsSince, giveReservationsBack, takeReservations } from './move-reservations.ts';
import { setPrice } from './prices.ts';
import { purchaseList } from './purchase-list.ts';
import { readStockRow } from './stock-rows.ts';

export function ledgerHandlers(context: Context): Handlers<typeof ledgerCalls> {
  // Two windows that book the same delivery saw the same revision, so the second is told of the first.
  const stockAsSeen = (id: number, revision: number): StockRecord => {
    const stock = requireActiveStock(context.db, id);
    refuseIfStale(stock, revision);
    return stock;
  };
  return {
    'stock/deliver': ({ actionId, id, revision, count, note, orderId, price }) => {
      const { db } = context;
      return inTransaction(db, () => {
        const before = readStockRow(db, id).reservations;
        const entryId = once(db, 'stock/deliver', actionId, () => {
          const seen = stockAsSeen(id, revision);
          const delivery = deliverFor(context, id, count, note, orderId);
          if (price) noteRepricings(db, delivery, setPrice(db, seen, price));
          return delivery;
        });
        const stock = readStockRow(db, id);
        return { entryId, stock, heldFor: gainsSince(before, stock.reservations) };
      });
    },
    'stock/correct': ({ actionId, id, revision, onHand, note }) => ({
      entryId: once(context.db, 'stock/correct', actionId, () =>
        correct(context, stockAsSeen(id, revision), onHand, note),
      ),
      stock: readStockRow(context.db, id),
    }),
    'ledger/list': (query) => listLedger(context.db, query),
    'ledger/reverse': (reversed) => {
      const { entryId, stockId } = reverseEntry(context, reversed.entryId);
      return { entryId, stock: readStockRow(context.db, stockId) };
    },
    'reservation/take': ({ actionId, orderId, stockId }) => {
      takeReservations(context.db, actionId, orderId, stockId);
      return null;
    },
    'reservation/giveBack': ({ actionId }) => {
      giveReservationsBack(context.db, actionId);
      return null;
    },
    'purchase/list': ({ orderId }) => purchaseList(context.db, orderId),
    'purchase/mark': (marking) => markOrdered(context, marking),
    'purchase/cancel': ({ ids, cancelled }) => {
      inTransaction(context.db, () => ids.forEach((id) => setCancelled(context.db, id, cancelled)));
      return null;
    },
  };
}
